import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { Rename } from '../change/departure.js';
import type { ProjectPlaces } from '../config/project-root.js';
import { openWorkspace, type Workspace, type WorkspaceOptions } from '../config/workspace.js';
import { isInside } from '../files/paths.js';
import { readIfPossible, readSource } from '../files/read-source.js';
import type { TreeOptions } from '../files/tree.js';
import { isProjectFile } from '../git/git-index.js';
import { withoutEchoes } from '../lint/echoes.js';
import { compareFindings, type Report } from '../lint/finding.js';
import type { LintExtras } from '../lint/lint.js';
import { memoisedByState } from '../project/file-set.js';
import { LiveProject } from '../run/live-project.js';
import { refusalOfLink } from '../run/subject.js';
import { passingOverFaults } from '../source/input-error.js';
import type { OpenBuffer } from './buffer.js';
import { DiskWatch } from './disk-watch.js';
import { InterimNames } from './interim-names.js';
import { TextView } from './text-view.js';

/** What the command line says beside `--lsp`. */
export type ServerOptions = WorkspaceOptions & Pick<TreeOptions, 'includeGenerated'>;

/** Tells the user of a fault, unless one of the same cause has been told. */
export type Complain = (cause: string, message: string) => void;

/** A live project with the editor's texts in it. Opening one throws if its configuration is bad. */
export class ServedProject {
  readonly live: LiveProject;
  private readonly interim: InterimNames;
  private watch: DiskWatch;
  /** The open files, by their paths from the root. */
  private views = new Map<string, TextView>();

  constructor(
    readonly places: ProjectPlaces,
    private readonly options: ServerOptions,
    private readonly complain: Complain,
  ) {
    const readAt = Date.now();
    this.live = new LiveProject(this.openWorkspace(), options);
    this.live.lint([]); // A damaged baseline throws here.
    this.watch = new DiskWatch(this.live, readAt);
    this.interim = new InterimNames(this.live);
  }

  /** The names that have gone since HEAD, and those that came and went since then. */
  get renames(): Rename[] {
    return [...(this.live.renames?.all ?? []), ...this.interim.sequels.flatMap(({ own }) => [...own])];
  }

  /** The files that may spell one of those. */
  get concerned(): string[] {
    return [...new Set([...this.live.concerned, ...this.interim.sequels.flatMap(({ paths }) => [...paths])])];
  }

  /** Catches up with the disk and with git. A project whose configuration has changed is `outdated`. */
  look(reported: readonly string[]): 'same' | 'edited' | 'refreshed' | 'outdated' {
    const changes = this.watch.look(reported);
    if (changes !== 'more') {
      for (const path of changes) this.live.catchUp(path, true);
      return changes.length > 0 ? 'edited' : 'same';
    }
    const readAt = Date.now();
    const isCurrent = passingOverFaults(() => {
      if (!isDeepStrictEqual(this.openWorkspace().configuration, this.live.workspace.configuration)) return false;
      this.live.refresh();
      return this.live.lint([]);
    });
    if (isCurrent) this.watch = new DiskWatch(this.live, readAt);
    return isCurrent ? 'refreshed' : 'outdated';
  }

  /** Takes in the texts of the open files that belong to it, and lets go of those that were closed. */
  takeIn(buffers: Iterable<OpenBuffer>): void {
    const former = this.views;
    this.views = new Map();
    for (const buffer of buffers) {
      if (!buffer.isUntitled && this.has(buffer.file)) this.views.set(this.pathOf(buffer), this.viewOfBuffer(buffer));
    }
    for (const path of former.keys()) if (!this.views.has(path)) this.live.edit(path, undefined);
    for (const [path, { text }] of this.views) this.live.edit(path, text);
    this.interim.observe();
  }

  /** Whether a file is part of the project, or will be once it is saved. */
  has(file: string): boolean {
    const { tree, disk } = this.live;
    const path = tree.pathOf(file);
    if (!isInside(this.places.root, file) || !isProjectFile(path)) return false;
    return disk.listing?.has(path) === true || !tree.isGitIgnored(path);
  }

  pathOf({ file }: OpenBuffer): string {
    return this.live.tree.pathOf(file);
  }

  /** Does something with a buffer. An untitled one is part of the project only for that long. */
  about<Result>(buffer: OpenBuffer, act: (path: string, view: TextView) => Result): Result {
    const path = this.pathOf(buffer);
    if (!buffer.isUntitled) return act(path, this.viewOf(path));
    const view = this.viewOfBuffer(buffer);
    this.views.set(path, view);
    try {
      return this.live.supposing(new Map([[path, view.text]]), () => act(path, view));
    } finally {
      this.views.delete(path);
    }
  }

  /** A file as the editor has it, or would show it. */
  viewOf(path: string): TextView {
    const { tree, files } = this.live;
    return this.views.get(path) ?? new TextView(pathToFileURL(tree.absolute(path)).href, files.peek(path));
  }

  isOpen(path: string): boolean {
    return this.views.has(path);
  }

  /** The findings and the leftovers in a file. */
  reportsIn(path: string): readonly Report[] {
    const known = this.reports(this.live.files);
    if (!known.has(path)) known.set(path, this.lint([path]));
    return known.get(path)!;
  }

  /** The places in some files that spell a name which has gone. */
  staleIn(paths: readonly string[]): Report[] {
    const known = this.stale(this.live.files);
    const unknown = paths.filter((path) => !known.has(path));
    const found = unknown.length > 0 ? this.lint(unknown, 'renamed') : [];
    for (const path of unknown) known.set(path, []);
    for (const report of found) known.get(report.finding.file)!.push(report);
    return paths.flatMap((path) => known.get(path)!);
  }

  /** Whether an edit may be offered in a file. An editor would spoil a closed one that is in a code page. */
  mayEdit(path: string): boolean {
    const { tree, files } = this.live;
    if (files.isForeign(path) || tree.isIgnored(tree.absolute(path))) return false;
    if (this.isOpen(path)) return true;
    const saved = passingOverFaults(() => readSource(tree.absolute(path)));
    return saved !== undefined && saved.encoding.name !== 'legacy' && !refusalOfLink(tree, path, []);
  }

  private readonly reports = memoisedByState(() => new Map<string, readonly Report[]>());
  private readonly stale = memoisedByState(() => new Map<string, Report[]>());

  private lint(paths: readonly string[], only?: string): Report[] {
    const all = this.lintWith(paths, { renames: this.live.renames, only });
    const { sequels } = this.interim;
    if (sequels.length === 0) return all;
    const placeOf = ({ finding }: Report): string => `${finding.line} ${finding.column} ${finding.file}`;
    const taken = new Set(all.filter(({ about }) => about).map(placeOf));
    for (const { renames, own, paths: holders } of sequels) {
      const due = paths.filter((path) => holders.has(path));
      for (const report of due.length > 0 ? this.lintWith(due, { renames, only: 'renamed' }) : []) {
        if (!report.about || !own.has(report.about.rename) || taken.has(placeOf(report))) continue;
        taken.add(placeOf(report));
        all.push(report);
      }
    }
    return withoutEchoes(all).sort((a, b) => compareFindings(a.finding, b.finding));
  }

  private lintWith(paths: readonly string[], extras: LintExtras): Report[] {
    const { reports, leftovers, failures } = this.live.lint(paths, extras);
    for (const { file, message } of failures) {
      // `The plugin "house" threw in the rule tone: …` is one fault, in however many files.
      this.complain(message.split(': ', 1)[0]!, file ? `${file}: ${message}` : message);
    }
    return [...reports, ...leftovers];
  }

  private viewOfBuffer(buffer: OpenBuffer): TextView {
    return buffer.view(buffer.isUntitled ? undefined : readIfPossible(buffer.file), this.live.workspace.settings);
  }

  private openWorkspace(): Workspace {
    return openWorkspace(this.options, this.places);
  }
}
