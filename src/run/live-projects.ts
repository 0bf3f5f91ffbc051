// ESLint hands over one text at a time, and says nothing of where a run starts. In an editor the process lasts for days.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ConfigFiles } from '../config/find-config.js';
import { locateProject, type ProjectPlaces } from '../config/project-root.js';
import { openWorkspace, type WorkspaceOptions } from '../config/workspace.js';
import type { LintResult } from '../lint/lint.js';
import { LiveProject } from './live-project.js';

/** Within one run, ESLint goes from file to file faster than this. */
const PAUSE_MS = 1000;

/** The options of ESLint's rule, with ESLint's working folder. */
type RuleOptions = WorkspaceOptions & { readonly cwd: string };

/** What was found in one text. */
export interface TextResult extends LintResult {
  /** From the project root. */
  readonly path: string;
}

/** What is known until the next run of ESLint starts. */
class Run {
  readonly files = new Set<string>();
  readonly configFiles: ConfigFiles = new Map();
  readonly places = new Map<string, ProjectPlaces>();
  /** The projects that have caught up with the disk. */
  readonly projects = new Set<LiveProject>();
}

/** The projects that a process has linted texts of. Each is checked against the disk once in every run. */
export class LiveProjects {
  private readonly projects = new Map<string, LiveProject>();
  /** ESLint never says that a file was closed, so a project keeps only the text that it was given last. */
  private readonly unsaved = new WeakMap<LiveProject, string>();
  private run = new Run();
  private latest = { file: '', text: '', finishedAt: 0 };

  lint(file: string, text: string, options: RuleOptions): TextResult {
    if (this.startsNewRun(file, text)) this.run = new Run();
    this.run.files.add(file);
    try {
      const project = this.projectOf(file, options);
      const [former, path] = [this.unsaved.get(project), project.tree.pathOf(file)];
      if (project.isWanted(path)) {
        if (former !== undefined && former !== path) project.edit(former, undefined);
        project.edit(path, text, true);
        this.unsaved.set(project, path);
      }
      return { path, ...project.lint([path]) };
    } finally {
      this.latest = { file, text, finishedAt: Date.now() };
    }
  }

  /** A run has each file once, except that `--fix` and typing bring the same file again with another text. */
  private startsNewRun(file: string, text: string): boolean {
    const { latest } = this;
    const isRevision = file === latest.file && text !== latest.text;
    return Date.now() - latest.finishedAt > PAUSE_MS || (this.run.files.has(file) && !isRevision);
  }

  private projectOf(file: string, options: RuleOptions): LiveProject {
    const places = this.placesOf(file, options);
    const key = JSON.stringify([places, options]);
    let project = this.projects.get(key);
    if (project && this.run.projects.has(project)) return project;
    const workspace = openWorkspace(options, places);
    if (project && isDeepStrictEqual(project.workspace.configuration, workspace.configuration)) project.refresh();
    else this.projects.set(key, (project = new LiveProject(workspace)));
    this.run.projects.add(project);
    return project;
  }

  private placesOf(file: string, { cwd, config }: RuleOptions): ProjectPlaces {
    const folder = config ? cwd : dirname(file);
    const key = `${folder}\0${config}`;
    if (!this.run.places.has(key)) this.run.places.set(key, locateProject(folder, config, this.run.configFiles));
    return this.run.places.get(key)!;
  }
}
