import { failureOf } from '../lint/file-check.js';
import type { Failure, Report } from '../lint/finding.js';
import type { Edit, FixKind } from '../rule/rule.js';
import { InputError } from '../source/input-error.js';
import { overlay, type TextSource } from '../source/text-source.js';
import type { MadeEdit } from './apply-edits.js';
import { EditPlan } from './apply-edits.js';
import { Ties } from './ties.js';

/** One fix can uncover another, as a mended name lets its parameters be checked. Rules that undo each other stop here. */
const MOST_PASSES = 10;

/** What to fix, and how to find out what is left. */
export interface FixJob<Result extends { readonly reports: readonly Report[] }> {
  readonly source: TextSource;
  /** `suggestion` takes the safe fixes too. */
  readonly upTo: FixKind;
  /** Lints the source, which has these texts fixed so far. */
  readonly lint: (source: TextSource, texts: ReadonlyMap<string, string>) => Result;
  /** Is asked once, when nothing else is left to fix, for more reports whose fixes are to be applied. */
  readonly choose?: (result: Result) => readonly Report[];
  /** Whether this text may be written into this file. */
  readonly mayWrite: (path: string, text: string) => boolean;
}

/** The fixed texts, which nobody has written anywhere yet. */
export interface Fixed<Result> {
  readonly texts: Map<string, string>;
  /** How many findings were fixed in each file. */
  readonly counts: Map<string, number>;
  /** The edits to each file. Their places are those of the text that each was made in. */
  readonly edits: Map<string, MadeEdit[]>;
  /** The files, in groups that have to be written together. */
  readonly groups: string[][];
  readonly before: Result;
  readonly after: Result;
  readonly failures: Failure[];
}

/** Whether a fix of this kind is among those asked for. */
export function isWithin(kind: FixKind | undefined, upTo: FixKind): boolean {
  return kind === 'safe' || (kind === 'suggestion' && upTo === 'suggestion');
}

/** Fixes in memory until nothing is left to fix, so that a second run changes nothing. */
export function fixAll<Result extends { readonly reports: readonly Report[] }>(job: FixJob<Result>): Fixed<Result> {
  const texts = new Map<string, string>();
  const counts = new Map<string, number>();
  const refused = new Map<string, Failure>();
  const edits = new Map<string, MadeEdit[]>();
  const ties = new Ties();
  let { choose } = job;
  const before = job.lint(job.source, texts);
  let after = before;
  for (let pass = 0; pass <= MOST_PASSES; pass++) {
    const source = overlay(job.source, new Map(texts));
    let hasChanged = false;
    const due = after.reports.filter(({ fix }) => isWithin(fix?.kind, job.upTo));
    let plans = planFixes(due, source, job, refused, ties);
    if (choose && ![...plans.values()].some(({ count }) => count > 0)) {
      plans = planFixes(choose(after), source, job, refused, ties);
      choose = undefined;
    }
    for (const [path, { plan, count }] of plans) {
      try {
        const text = plan.apply();
        if (text === source.read(path)) continue;
        if (pass === MOST_PASSES) {
          hasChanged = texts.delete(path) || hasChanged;
          throw new InputError('it was not fixed, because its fixes never come to an end');
        }
        texts.set(path, text);
        edits.set(path, [...(edits.get(path) ?? []), ...plan.made()]);
        counts.set(path, (counts.get(path) ?? 0) + count);
        hasChanged = true;
      } catch (error) {
        refused.set(path, failureOf(path, error, 'to fix it'));
      }
    }
    if (!hasChanged) break;
    after = job.lint(overlay(job.source, new Map(texts)), texts);
  }
  return { texts, counts, edits, groups: ties.groupsOf(texts.keys()), before, after, failures: [...refused.values()] };
}

/** Plans one pass of fixes, file by file. A fix that clashes with an earlier one is left for the next. */
export function planFixes(
  reports: readonly Report[],
  source: TextSource,
  { mayWrite }: Pick<FixJob<never>, 'mayWrite'>,
  refused: ReadonlyMap<string, Failure> = new Map(),
  ties = new Ties(),
): Map<string, { plan: EditPlan; count: number }> {
  const plans = new Map<string, { plan: EditPlan; count: number }>();
  const fits = (path: string, edits: readonly Edit[]): boolean => {
    if (refused.has(path) || !edits.every(({ text }) => mayWrite(path, text))) return false;
    if (!plans.has(path)) plans.set(path, { plan: new EditPlan(path, source.read(path) ?? ''), count: 0 });
    return plans.get(path)!.plan.fits(edits);
  };
  for (const { finding, fix, about } of reports) {
    if (!fix || !fits(finding.file, fix.edits)) continue;
    const followers = fix.followers?.() ?? [];
    // A heading that changed without one of the links to it would break that link.
    if (fix.together !== undefined && !followers.every((edit) => fits(edit.path, [edit]))) continue;
    plans.get(finding.file)!.plan.add(fix.edits, about?.rename);
    plans.get(finding.file)!.count++;
    if (fix.together !== undefined) ties.tie(`\0${fix.together}`, finding.file);
    for (const edit of followers) {
      if (fits(edit.path, [edit]) && plans.get(edit.path)!.plan.add([edit], about?.rename)) {
        ties.tie(finding.file, edit.path);
      }
    }
  }
  return plans;
}
