// What an editor has open: its folders, its buffers, and the projects that those belong to.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { locateProject, type ProjectPlaces } from '../config/project-root.js';
import { repositoryTopOf } from '../files/folders.js';
import { isInside } from '../files/paths.js';
import { Stamps } from '../files/stamps.js';
import { failureOf } from '../lint/file-check.js';
import { cached } from '../source/cached.js';
import { isProjectPath } from '../source/language.js';
import { OpenBuffer } from './buffer.js';
import { ServedProject, type ServerOptions } from './served-project.js';

const EXTENSION_OF_LANGUAGE = new Map([
  ['javascript', 'js'],
  ['javascriptreact', 'jsx'],
  ['typescript', 'ts'],
  ['typescriptreact', 'tsx'],
  ['markdown', 'md'],
  ...['mdx', 'vue', 'svelte', 'html'].map((name) => [name, name] as const),
]);

/** The absolute path in a `file:` URI. */
export function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Keeps the projects in step with the editor and the disk. */
export class Session {
  readonly buffers = new Map<string, OpenBuffer>();
  private folders: readonly string[] = [];
  /** A project that could not be opened has only the stamps of its settings, and is tried again when they change. */
  private readonly opened = new Map<string, ServedProject | Stamps>();
  private readonly told = new Map<string, Set<string>>();
  private reported: string[] = [];
  private placesIn = this.newLocator();

  constructor(
    private readonly options: ServerOptions,
    private readonly tell: (message: string) => void,
  ) {}

  get projects(): ServedProject[] {
    return [...this.opened.values()].filter((each) => each instanceof ServedProject);
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    const gone = removed.map(fileOf);
    this.folders = [
      ...this.folders.filter((each) => !gone.includes(each)),
      ...added.flatMap((uri) => fileOf(uri) ?? []),
    ];
    this.placesIn = this.newLocator();
    this.opened.clear();
  }

  open(document: TextDocument): void {
    const { uri, languageId } = document;
    const isUntitled = uri.startsWith('untitled:');
    const extension = EXTENSION_OF_LANGUAGE.get(languageId);
    const folder = this.folders[0] ?? process.cwd();
    const file = isUntitled ? extension && join(folder, `${uri.replace(/\W/g, '-')}.${extension}`) : fileOf(uri);
    if (!file || !isProjectPath(file)) return;
    this.buffers.set(uri, new OpenBuffer(document, file, isUntitled));
    if (!isUntitled) this.reported.push(file);
  }

  /** Takes note of files that may have changed on disk. */
  report(uris: readonly string[]): void {
    for (const uri of uris) this.reported.push(fileOf(uri) ?? '');
  }

  /** Catches up with the disk, and tells whether anything had changed there. */
  look(): boolean {
    const reported = this.reported.splice(0).filter(Boolean);
    const results = [...this.opened].map(([key, project]) => {
      const result =
        project instanceof ServedProject
          ? project.look(reported)
          : reported.length > 0 || [...project.files].some((file) => project.mayHaveChanged(file))
            ? 'outdated'
            : 'same';
      if (result === 'outdated') this.opened.delete(key);
      return result;
    });
    // A configuration may have come or gone.
    if (results.some((each) => each === 'refreshed' || each === 'outdated')) this.placesIn = this.newLocator();
    return results.some((each) => each !== 'same');
  }

  /** Opens the project of each folder and each buffer, closes the others, and gives all their unsaved texts. */
  settle(): void {
    const folders = [...this.folders, ...[...this.buffers.values()].map(({ file }) => dirname(file))];
    const wanted = new Map(folders.flatMap((each) => this.placesIn(each) ?? []).map((each) => [keyOf(each), each]));
    for (const key of this.opened.keys()) if (!wanted.has(key)) this.opened.delete(key);
    for (const places of wanted.values()) this.projectAt(places);
    for (const project of this.projects) project.takeIn(this.buffers.values());
  }

  /** The project whose settings hold for a file. */
  projectOf(file: string): ServedProject | undefined {
    const places = this.placesIn(dirname(file));
    return places && this.projectAt(places);
  }

  /** Whether a project's settings are those that hold for one of its files. */
  isOwner(project: ServedProject, path: string): boolean {
    const places = this.placesIn(dirname(project.live.tree.absolute(path)));
    return places !== undefined && keyOf(places) === keyOf(project.places);
  }

  private projectAt(places: ProjectPlaces): ServedProject | undefined {
    const key = keyOf(places);
    if (!this.opened.has(key)) this.opened.set(key, this.openProject(places, key));
    const project = this.opened.get(key);
    return project instanceof ServedProject ? project : undefined;
  }

  private openProject(places: ProjectPlaces, key: string): ServedProject | Stamps {
    const complain = (cause: string, message: string): void => {
      const causes = this.told.get(key) ?? new Set();
      if (!causes.has(cause)) this.tell(message);
      this.told.set(key, causes.add(cause));
    };
    const settings = new Stamps();
    for (const file of [places.configFile ?? places.root, places.baselineFile]) settings.note(file);
    try {
      const project = new ServedProject(places, { ...this.options, cwd: places.root }, complain);
      this.told.delete(key);
      project.takeIn(this.buffers.values());
      return project;
    } catch (error) {
      const { message } = failureOf(undefined, error, 'to open the project');
      const sentence = /[.?!]$/.test(message) ? message : `${message}.`;
      complain(message, `${sentence} Nothing in ${places.root} is checked until that is mended.`);
      return settings;
    }
  }

  private newLocator(): (folder: string) => ProjectPlaces | undefined {
    const locate = cached((folder: string) => locateProject(folder, this.options.config));
    return cached((folder: string) => {
      const opened = this.folders.filter((each) => isInside(locate(each).root, folder) || isInside(each, folder));
      // A configuration is code, and the user has vouched only for what is in the workspace.
      if (opened.length === 0 && this.folders.length > 0) return undefined;
      const starts = [repositoryTopOf(folder) ?? [], opened.map((each) => locate(each).root)].flat();
      const outer = locate(starts.sort((a, b) => b.length - a.length)[0] ?? folder);
      const nearest = locate(folder);
      const hasOwnSettings = nearest.configFile !== outer.configFile || existsSync(nearest.baselineFile);
      return hasOwnSettings ? nearest : outer;
    });
  }
}

function keyOf({ root, configFile, baselineFile }: ProjectPlaces): string {
  return [root, configFile, baselineFile].join('\0');
}
