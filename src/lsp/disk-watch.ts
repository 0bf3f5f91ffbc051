// Notices what happens on disk and in git. Not every editor reports that, and none reports a commit.
import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { repositoryTopOf } from '../files/folders.js';
import { Stamps } from '../files/stamps.js';
import { Repository } from '../git/repository.js';
import type { LiveProject } from '../run/live-project.js';
import { passingOverFaults } from '../source/input-error.js';

/** One look takes in this many files, and the next look goes on from there. */
const FILES_AT_A_LOOK = 2000;
/** `.gitignore`, `eslint.config.js` and `LICENSE` have a say in which files are linted, and a configuration in how. */
const MAY_BE_A_SETTING = /^\.|^licen[cs]e|^(?:eslint|jsdoclint)\.config\.|^package\.json$|\.ya?ml$/i;

/** What has changed: the texts of some of a project's files, or more than that. */
export type Changes = readonly string[] | 'more';

/** The state of a project's files, folders, configuration and repository at one time. */
export class DiskWatch {
  private readonly stamps = new Stamps();
  private readonly folders: ReadonlyMap<string, readonly string[]>;
  /** Those that are looked at every time. */
  private readonly urgent: readonly string[];
  private readonly others: readonly string[];
  /** Whether it has all of the project's files. */
  private readonly isComplete: boolean;
  private next = 0;

  /** @param readAt When the project began to read the disk. */
  constructor(
    private readonly live: LiveProject,
    readAt: number,
  ) {
    const { tree, workspace } = live;
    const { root, configFile, baselineFile } = workspace;
    // A lone file's folder may be a whole home, which is listed only if a link asks for it.
    const paths = repositoryTopOf(root) || live.disk.listing ? live.disk.allPaths() : [];
    this.folders = new Map(tree.listedFolders);
    this.urgent = [...(configFile ? [configFile] : []), baselineFile, ...gitFilesOf(root)];
    this.others = [
      ...paths.filter((path) => live.disk.has(path) || isSetting(path)).map((path) => tree.absolute(path)),
      ...this.folders.keys(),
    ];
    for (const file of [...this.urgent, ...this.others]) this.stamps.note(file, readAt);
    this.isComplete = live.disk.listing !== undefined;
  }

  /** @param reported Files that the editor says have changed. */
  look(reported: readonly string[]): Changes {
    const { live, others, stamps } = this;
    if (!this.isComplete && (live.disk.listing || reported.length > 0)) return 'more';
    const turn = others.slice(this.next, (this.next += FILES_AT_A_LOOK));
    if (this.next >= others.length) this.next = 0;
    const edited: string[] = [];
    for (const file of new Set([...this.urgent, ...reported, ...reported.map((file) => dirname(file)), ...turn])) {
      if (!stamps.mayHaveChanged(file)) continue;
      stamps.note(file);
      const names = this.folders.get(file);
      // An editor that saves through a second file touches the folder, and leaves the same names in it.
      if (names && hasSameNames(file, names)) continue;
      const path = live.tree.pathOf(file);
      if (names || this.urgent.includes(file) || isSetting(file) || !stamps.exists(file)) return 'more';
      edited.push(path);
    }
    return edited;
  }
}

function isSetting(path: string): boolean {
  return MAY_BE_A_SETTING.test(basename(path));
}

function hasSameNames(folder: string, names: readonly string[]): boolean {
  try {
    return readdirSync(folder).join('/') === names.join('/');
  } catch {
    return false;
  }
}

/** The files that a commit, a checkout or a reset writes. */
function gitFilesOf(root: string): string[] {
  const files = (): string[] => {
    const repository = new Repository(root, root);
    const branch = repository.tryText('symbolic-ref', '--quiet', 'HEAD');
    return repository.ownPaths('HEAD', 'index', 'reftable', 'info/exclude', ...(branch ? [branch] : []));
  };
  return (repositoryTopOf(root) && passingOverFaults(files)) || [resolve(root, '.git')];
}
