import { isNamePath } from '../doc/name-path.js';
import type { Excerpt } from '../source/span.js';
import { judgeMissingMember, judgeUnknownRoot, unknown } from './absence.js';
import type { Entity } from './entity.js';
import { Lookup } from './lookup.js';
import type { ProjectIndex } from './project-index.js';
import type { Missing, Origin, Resolution } from './resolution.js';
import { attemptsAt, holdersAround, localNamesOf, parseTarget, type Attempt, type Segment } from './resolve.js';

const FILE_OR_HOST = /^www\.|\.(?:[cm]?[jt]sx?|json|html?|md|s?css|txt|com|org|net|io)(?:#|$)/;

/**
 * Resolves names against the whole project while reading as little of it as it can. Finding a name needs only the
 * file that declares it, but missing one needs every file that could, so the index grows until the answer holds.
 */
export class Resolver {
  readonly lookup: Lookup;

  constructor(
    private readonly index: ProjectIndex,
    ignored?: ReadonlySet<Entity>,
  ) {
    this.lookup = new Lookup(index, ignored);
  }

  /** @param isEager Whether to search the project even for a name that would not be reported if it were absent. */
  resolve(target: Excerpt, origin: Origin, isEager: boolean): Resolution {
    const segments = isNamePath(target.text) ? parseTarget(target) : [];
    const root = segments[0];
    if (!root) return unknown([], 'it is an address, not a name');
    const isRelative = root.start > target.start;
    if (!isRelative && localNamesOf(origin).includes(root.text) && !target.text.includes('#')) {
      return { status: 'found', steps: [{ segment: root, entities: [] }], isInScope: true };
    }
    for (;;) {
      const attempts: Attempt[] = [];
      for (const attempt of attemptsAt(this.lookup, target, segments, origin)) {
        if (attempt.steps.length === segments.length) return { status: 'found', steps: attempt.steps, isInScope: attempt.isInScope };
        attempts.push(attempt);
      }
      if (FILE_OR_HOST.test(target.text)) return unknown([], 'it is an address, not a name');
      const words = this.wordsBehind(attempts, segments, origin);
      if (this.index.includeNamed([...words, ...segments.map(({ text }) => text)])) continue;
      const couldBeReported = isEager || isRelative || segments.length > 1 || this.mayBeMisspelt(segments, origin);
      if (!couldBeReported || !this.index.includeHolding(words)) {
        const verdict = this.judge(attempts, segments, origin, isRelative);
        // Whether a namespace is the project's own depends on all that is said of it.
        const rootStep = verdict.status === 'missing' || attempts.some(({ steps }) => steps.length > 0);
        if (!rootStep || isRelative || !this.index.includeHolding([wordOf(root.text)])) return verdict;
      }
    }
  }

  /** Grows the index until nothing more can be learnt about a class and its ancestors. */
  completeLineage(findHolder: () => readonly Entity[], word: string, isEnough: () => boolean): void {
    while (!isEnough()) {
      const words = [word, ...this.lookup.lineageOf(findHolder()).words];
      if (!this.index.includeNamed(words) && !this.index.includeHolding(words)) return;
    }
  }

  private mayBeMisspelt(segments: readonly Segment[], origin: Origin): boolean {
    const hasUnreadParents = holdersAround(this.lookup, origin).some((holder) => this.lookup.lineageOf(holder).words.size > 1);
    return hasUnreadParents || judgeUnknownRoot(this.lookup, segments, origin).status === 'missing';
  }

  private wordsBehind(attempts: readonly Attempt[], segments: readonly Segment[], origin: Origin): Set<string> {
    const hasRoot = attempts.some(({ steps }) => steps.length > 0);
    const holders = [...attempts.map(({ holder }) => holder), ...(hasRoot ? [] : holdersAround(this.lookup, origin))];
    const words = new Set(hasRoot ? attempts.map(({ steps }) => wordOf(segments[steps.length]!.text)) : [wordOf(segments[0]!.text)]);
    for (const holder of holders) for (const word of this.lookup.lineageOf(holder).words) words.add(word);
    return words;
  }

  /** A name is missing only if every reading that got as far as any other says so. */
  private judge(attempts: readonly Attempt[], segments: readonly Segment[], origin: Origin, isRelative: boolean): Resolution {
    const usable = attempts.filter(({ holder }) => holder.length > 0);
    if (usable.length === 0) {
      return isRelative ? unknown([], 'the comment belongs to no known class') : judgeUnknownRoot(this.lookup, segments, origin);
    }
    const furthest = Math.max(...usable.map(({ steps }) => steps.length));
    const best = usable.filter(({ steps }) => steps.length === furthest).slice(0, isRelative ? 1 : undefined);
    const verdicts = best.map((attempt) => judgeMissingMember(this.lookup, attempt, segments[furthest]!));
    return verdicts.find(({ status }) => status === 'unknown') ?? (verdicts[0] as Missing);
  }
}

/** The word that a file must hold to declare a name: `io` for `module:kit/io`. */
function wordOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':'), name.lastIndexOf('-')) + 1);
}
