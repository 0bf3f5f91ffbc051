const START = 0;
const END = 1;
const PARENT = 2;
const FOLLOWER = 3;
const FIELDS = 4;

/** The group that stands for the whole file. */
export const ROOT = 0;

/** The number of every group that is a leaf, and so is not recorded. */
export const LEAF = -1;

/**
 * Every bracket pair that is no leaf, and every template, regular expression and JSX element of a file, numbered in the order they open.
 * With it a reader steps over any of them at once, and nothing inside is looked at twice.
 */
export class Groups {
  readonly count: number;

  /** @param table The numbers that a {@link GroupRecorder} has collected. */
  constructor(private readonly table: readonly number[]) {
    this.count = table.length / FIELDS;
  }

  /** The offset of the opening character, or -1 past the last group. */
  start(group: number): number {
    return group < this.count ? this.table[group * FIELDS + START]! : -1;
  }

  /** The offset after the closing character. */
  end(group: number): number {
    return this.table[group * FIELDS + END]!;
  }

  parent(group: number): number {
    return this.table[group * FIELDS + PARENT]!;
  }

  /** The first group that opens after this one has closed. */
  follower(group: number): number {
    return this.table[group * FIELDS + FOLLOWER]!;
  }
}

/** Collects a file's groups as they open and close. */
export class GroupRecorder {
  readonly table = [-1, 0, ROOT, 0];
  /** The innermost group that is open. */
  current = ROOT;

  /** The offset at which the current group opened. */
  get currentStart(): number {
    return this.table[this.current * FIELDS + START]!;
  }

  open(start: number): void {
    const parent = this.current;
    this.current = this.table.length / FIELDS;
    this.table.push(start, 0, parent, 0);
  }

  close(end: number): void {
    const at = this.current * FIELDS;
    this.table[at + END] = end;
    this.table[at + FOLLOWER] = this.table.length / FIELDS;
    this.current = this.table[at + PARENT]!;
  }
}
