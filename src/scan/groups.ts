import { countWhile } from '../source/span.js';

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
  constructor(private readonly table: Int32Array) {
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

  /** The innermost group that holds an offset, beside its own opening character. */
  around(offset: number): number {
    let group = Math.max(ROOT, countWhile(this.count, (index) => this.start(index) < offset) - 1);
    while (group !== ROOT && this.end(group) <= offset) group = this.parent(group);
    return group;
  }
}

/** Every file is recorded in the same memory, and then gets a copy of the right size. */
let scratch = new Int32Array(FIELDS << 10);

/** Collects a file's groups as they open and close. Only one can be at work at a time. */
export class GroupRecorder {
  /** The innermost group that is open. */
  current = ROOT;
  /** The offset at which that opened. */
  currentStart = -1;
  private count = 0;

  constructor() {
    this.open(-1);
  }

  get groups(): Groups {
    return new Groups(scratch.slice(0, this.count * FIELDS));
  }

  open(start: number): void {
    const at = this.count * FIELDS;
    if (at === scratch.length) {
      const full = scratch;
      (scratch = new Int32Array(at * 4)).set(full);
    }
    scratch[at + START] = this.currentStart = start;
    scratch[at + PARENT] = this.current;
    this.current = this.count++;
  }

  close(end: number): void {
    const at = this.current * FIELDS;
    scratch[at + END] = end;
    scratch[at + FOLLOWER] = this.count;
    this.current = scratch[at + PARENT]!;
    this.currentStart = scratch[this.current * FIELDS + START]!;
  }
}
