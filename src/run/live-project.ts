import { concernedBy } from '../change/concerned.js';
import type { Renames } from '../change/renames.js';
import type { Workspace } from '../config/workspace.js';
import type { Tree, TreeOptions } from '../files/tree.js';
import { beyondBaseline, type BaselineEntry } from '../lint/baseline.js';
import type { Report } from '../lint/finding.js';
import { lint, type LintExtras, type LintResult } from '../lint/lint.js';
import { FileSet, memoisedByState } from '../project/file-set.js';
import { passingOverFaults } from '../source/input-error.js';
import { isLintedPath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { overlay, viewOf } from '../source/text-source.js';
import { readBaseline } from './baseline-file.js';
import { LiveDisk } from './live-disk.js';
import { openTree } from './open-tree.js';
import { Uncommitted, type Draft } from './uncommitted.js';

/**
 * A project that stays open: the files on disk, with any number of unsaved texts laid over them. After any series of
 * edits it answers as a fresh run would, and reads again only the files that have changed. Paths are from its root.
 */
export class LiveProject {
  readonly files: FileSet;
  readonly disk: LiveDisk;
  private readonly unsaved = new Map<string, string>();
  private readonly named = new Set<string>();
  private readEntries: ReadonlyMap<string, BaselineEntry[]> | undefined;
  private asked: { readonly uncommitted: Uncommitted | undefined } | undefined;

  constructor(
    readonly workspace: Workspace,
    private readonly options: Pick<TreeOptions, 'includeGenerated'> = {},
    tree: Tree = openTree(workspace, options),
  ) {
    this.disk = new LiveDisk(tree);
    const texts = overlay(this.disk, this.unsaved);
    const whyForeign = (path: string, text?: string): string | undefined =>
      this.tree.provenance.whyForeign(path, () => text ?? texts.read(path));
    this.files = new FileSet(viewOf(texts, { whyForeign }), workspace.settings);
  }

  get tree(): Tree {
    return this.disk.tree;
  }

  /** Whether a file is of a kind that is linted, and the user has not left it out. */
  isWanted(path: string): boolean {
    return isLintedPath(path) && !this.tree.isIgnored(this.tree.absolute(path));
  }

  /**
   * Gives a file an unsaved text, or with none takes it back to what the disk has.
   *
   * @param isNamed Whether a person asked for this very file, which is then checked even if it is generated.
   */
  edit(path: string, text: string | undefined, isNamed = false): void {
    const former = this.unsaved.get(path);
    if (former === text) return;
    if (former === undefined || text === undefined) this.catchUp(path);
    const saved = (): string | undefined => passingOverFaults(() => this.disk.read(path));
    const isSame = (former ?? saved()) === (text ?? saved());
    const comesOrGoes = (former === undefined || text === undefined) && this.disk.listing?.has(path) === false;
    if (text === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, text);
    if (isNamed) this.named.add(path);
    else this.named.delete(path);
    this.reconsider(path);
    if (comesOrGoes || !isSame) this.files.replace(path, comesOrGoes ? 'added or removed' : 'edited');
  }

  /** Does something as if some files had other texts. */
  supposing<Result>(texts: ReadonlyMap<string, string>, act: () => Result): Result {
    const former = [...texts.keys()].map((path) => [path, this.unsaved.get(path), this.named.has(path)] as const);
    for (const [path, , isNamed] of former) this.edit(path, texts.get(path), isNamed);
    try {
      return act();
    } finally {
      for (const [path, text, isNamed] of former) this.edit(path, text, isNamed);
    }
  }

  /** Lints some files, and leaves out what the baseline accepts. */
  lint(paths: readonly string[], extras?: LintExtras): LintResult {
    const { baseline } = this;
    const wanted = paths.filter((path) => this.isWanted(path));
    const result = lint(this.files, wanted, this.workspace.settings, extras);
    const entries = wanted.flatMap((path) => baseline.get(path) ?? []);
    const beyond = (reports: readonly Report[]): Report[] => beyondBaseline(entries, reports);
    return { ...result, reports: beyond(result.reports), leftovers: beyond(result.leftovers) };
  }

  /** What has gone since HEAD, from the disk or from an unsaved text. Without git, nothing can be told. */
  get renames(): Renames | undefined {
    return this.renamesIn(this.files);
  }

  /** What git says of the files on disk. */
  get uncommitted(): Uncommitted | undefined {
    return (this.asked ??= { uncommitted: Uncommitted.in(this.workspace, this.disk) }).uncommitted;
  }

  /** The texts that differ from HEAD, saved or not. */
  get draft(): Draft {
    return this.draftOf(this.files);
  }

  /** The files that may spell a name which has gone. */
  get concerned(): readonly string[] {
    return this.concernedIn(this.files);
  }

  /** Catches up with the disk and with git. Of the files that were read, only those that have changed are read again. */
  refresh(): void {
    this.readEntries = this.asked = undefined;
    const changed = this.disk.renew(openTree(this.workspace, this.options));
    this.tree.provenance.claim(this.named);
    this.files.replaceAll(changed);
  }

  /** Catches up with one file, and tells whether it had changed. It must not have been added or removed. */
  catchUp(path: string, isKnownToDiffer = false): boolean {
    if (!this.disk.takeChange(path) && !isKnownToDiffer) return false;
    if (!this.asked?.uncommitted?.covers(path)) this.asked = undefined;
    this.reconsider(path);
    this.files.replace(path);
    return true;
  }

  private readonly renamesIn = memoisedByState((files) => this.uncommitted?.renamesIn(files, this.unsaved.keys()));

  private readonly draftOf = memoisedByState(
    (files): Draft => this.uncommitted?.draftOf(files, this.unsaved.keys()) ?? new Map(),
  );

  private readonly concernedIn = memoisedByState((files) =>
    this.renames ? concernedBy(this.renames, files).filter((path) => this.isWanted(path)) : [],
  );

  /** A file's text has a say in whether it is generated. */
  private reconsider(path: string): void {
    this.tree.provenance.forget(path);
    if (this.named.has(path)) this.tree.provenance.claim([path]);
  }

  private get baseline(): ReadonlyMap<string, BaselineEntry[]> {
    if (this.readEntries) return this.readEntries;
    const byFile = new Map<string, BaselineEntry[]>();
    for (const entry of readBaseline(this.workspace)) appendTo(byFile, entry.file, entry);
    return (this.readEntries = byFile);
  }
}
