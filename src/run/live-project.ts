import { statSync } from 'node:fs';
import type { Workspace } from '../config/workspace.js';
import { readSource } from '../files/read-source.js';
import type { Tree } from '../files/tree.js';
import { beyondBaseline, type BaselineEntry } from '../lint/baseline.js';
import type { Failure, Report } from '../lint/finding.js';
import { lint } from '../lint/lint.js';
import { FileSet } from '../project/file-set.js';
import { isLintedPath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { readBaseline } from './baseline-file.js';
import { openTree } from './open-tree.js';

/** What was found in one text. */
export interface TextResult {
  /** From the project root. */
  readonly path: string;
  readonly reports: readonly Report[];
  readonly failures: readonly Failure[];
}

/** A project whose index lasts from one text to the next, and takes in only the files that have changed. */
export class LiveProject {
  private readonly files: FileSet;
  private tree: Tree;
  private baseline: ReadonlyMap<string, BaselineEntry[]>;
  private listing: ReadonlySet<string> | undefined;
  /** For each file that was read, its size and time of change just before. */
  private readonly stamps = new Map<string, string>();
  /** The file that is being linted. It is part of the project even if git ignores it. */
  private current = '';
  /** The text that is being linted, if the disk has another or none. */
  private unsaved: { readonly path: string; readonly text: string } | undefined;

  constructor(readonly workspace: Workspace) {
    this.tree = openTree(workspace);
    this.baseline = baselineByFile(workspace);
    this.files = new FileSet(
      {
        paths: () => [...new Set((this.listing ??= new Set(this.tree.paths()))).add(this.current)],
        read: (path) => (path === this.unsaved?.path ? this.unsaved.text : this.readFromDisk(path)),
        whyForeign: (path, text) => this.tree.whyForeign(path, text),
        whyForeignPath: (path) => this.tree.whyForeignPath(path),
      },
      workspace.settings,
    );
  }

  /** Lints a text as if it were this file. Like any file that is named, it is checked even if it is generated. */
  lint(file: string, text: string): TextResult {
    const path = this.tree.pathOf(file);
    if (!isLintedPath(path) || this.tree.isIgnored(file)) return { path, reports: [], failures: [] };
    this.tree.provenance.claim([path]);
    this.current = path;
    this.takeIn(path, text);
    const { reports, failures } = lint(this.files, [path], this.workspace.settings);
    return { path, reports: beyondBaseline(this.baseline.get(path) ?? [], reports), failures };
  }

  /** Catches up with the disk. Only the files that were read are looked at, and only those that changed are read. */
  refresh(): void {
    this.baseline = baselineByFile(this.workspace);
    this.tree = openTree(this.workspace);
    const was = this.listing;
    if (was) {
      const is = (this.listing = new Set(this.tree.paths()));
      for (const path of [...was, ...is]) {
        if (was.has(path) !== is.has(path)) this.files.replace(path, 'added or removed');
      }
    }
    for (const path of [...this.stamps.keys()]) this.catchUp(path);
  }

  private takeIn(path: string, text: string): void {
    const was = this.unsaved;
    if (was?.path === path && was.text === text) return;
    this.catchUp(path);
    const isSaved = (this.listing?.has(path) ?? true) && this.isOnDisk(path, text);
    this.unsaved = isSaved ? undefined : { path, text };
    for (const each of new Set([was?.path, this.unsaved?.path])) {
      if (each !== undefined) this.files.replace(each, this.listing?.has(each) ? 'edited' : 'added or removed');
    }
  }

  private catchUp(path: string): void {
    const stamp = this.stamps.get(path);
    if (stamp === undefined || stamp === this.stampOf(path)) return;
    this.stamps.delete(path);
    this.files.replace(path);
  }

  private isOnDisk(path: string, text: string): boolean {
    try {
      return this.readFromDisk(path) === text;
    } catch {
      return false;
    }
  }

  private readFromDisk(path: string): string | undefined {
    if (!this.stamps.has(path)) this.stamps.set(path, this.stampOf(path));
    return readSource(this.tree.absolute(path))?.text;
  }

  private stampOf(path: string): string {
    try {
      const { size, ctimeMs, ino } = statSync(this.tree.absolute(path));
      return `${size} ${ctimeMs} ${ino}`;
    } catch {
      return 'absent';
    }
  }
}

function baselineByFile(workspace: Workspace): Map<string, BaselineEntry[]> {
  const byFile = new Map<string, BaselineEntry[]>();
  for (const entry of readBaseline(workspace)) appendTo(byFile, entry.file, entry);
  return byFile;
}
