const START = 0;
const END = 1;
const PARENT = 2;
const FOLLOWER = 3;
const FIELDS = 4;

/** The group that stands for the whole file. */
export const ROOT = 0;

/**
 * Every bracket pair, template, regular expression and JSX element of a file, numbered in the order they open.
 * With it a reader steps over any of them at once, and nothing inside is looked at twice.
 */
export class Groups {
  count = 0;
  private table: Int32Array;

  constructor(textLength: number) {
    this.table = new Int32Array(FIELDS * (16 + (textLength >> 6)));
    this.open(-1, ROOT);
  }

  open(start: number, parent: number): number {
    const at = this.count * FIELDS;
    if (at + FIELDS >= this.table.length) {
      const larger = new Int32Array(this.table.length * 2);
      larger.set(this.table);
      this.table = larger;
    }
    this.table[at + START] = start;
    this.table[at + PARENT] = parent;
    return this.count++;
  }

  close(group: number, end: number): void {
    this.table[group * FIELDS + END] = end;
    this.table[group * FIELDS + FOLLOWER] = this.count;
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
