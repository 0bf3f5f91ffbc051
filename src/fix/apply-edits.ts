import type { Rename } from '../change/departure.js';
import type { Edit } from '../rule/rule.js';
import { InputError } from '../source/input-error.js';
import { Lines } from '../source/lines.js';
import { excerptAt, withEdits } from '../source/span.js';
import { areSame, guardOf, type Guard } from './guards.js';

/** One edit that a fix has made. */
export interface MadeEdit {
  readonly line: number;
  readonly column: number;
  readonly old: string;
  readonly new: string;
  /** The rename that it followed. */
  readonly rename?: Rename;
}

/** Collects edits to one text. It takes only those that its guard allows and that clash with no other. */
export class EditPlan {
  private readonly edits = new Map<number, Edit>();
  private readonly renames = new Map<number, Rename>();
  private readonly claimed: Uint8Array;
  private readonly guard: Guard;

  constructor(
    private readonly path: string,
    private readonly text: string,
  ) {
    this.guard = guardOf(path, text);
    this.claimed = new Uint8Array(text.length + 1);
  }

  /** Whether {@link add} would take these edits. An edit that it already has is no clash. */
  fits(edits: readonly Edit[]): boolean {
    const fresh = edits.filter((edit) => !this.has(edit)).sort((a, b) => a.start - b.start);
    const isFree = (edit: Edit, index: number): boolean =>
      this.guard.allows(edit) &&
      !this.claimed.subarray(edit.start, endOfClaim(edit)).includes(1) &&
      (index === 0 || endOfClaim(fresh[index - 1]!) <= edit.start);
    return edits.length > 0 && fresh.every(isFree);
  }

  /** Takes all of the edits or none, and returns which it was. */
  add(edits: readonly Edit[], rename?: Rename): boolean {
    if (!this.fits(edits)) return false;
    for (const edit of edits) {
      this.edits.set(edit.start, edit);
      if (rename && !this.renames.has(edit.start)) this.renames.set(edit.start, rename);
      this.claimed.fill(1, edit.start, endOfClaim(edit));
    }
    return true;
  }

  /** The edited text. As a last check it is read again, and refused if any of its code differs. */
  apply(): string {
    const result = withEdits(excerptAt(0, this.text), this.inOrder());
    if (result !== this.text && !areSame(this.guard.code, guardOf(this.path, result).code)) {
      throw new InputError('it was not fixed, because a fix would have changed its code');
    }
    return result;
  }

  /** The edits, in order, by line and column. */
  made(): MadeEdit[] {
    const lines = new Lines(this.text);
    return this.inOrder().map(({ start, end, text }) => ({
      ...lines.positionOf(start),
      old: this.text.slice(start, end),
      new: text,
      rename: this.renames.get(start),
    }));
  }

  inOrder(): Edit[] {
    return [...this.edits.values()].sort((a, b) => a.start - b.start);
  }

  private has({ start, end, text }: Edit): boolean {
    const known = this.edits.get(start);
    return known?.end === end && known.text === text;
  }
}

/** An insertion claims the character after it, so that two insertions at one place clash. */
function endOfClaim({ start, end }: Edit): number {
  return Math.max(end, start + 1);
}
