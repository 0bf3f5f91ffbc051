// Finds, for each declaration from before a change, the declaration that it is afterwards.
import { joinPath, splitPath } from '../doc/name-path.js';
import type { SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { memoised } from '../source/memoised.js';
import { appendTo, groupedBy } from '../source/multimap.js';
import { declaredByOwner, hasPrivateName, isDeprecated, type Declared } from './declared.js';
import type { FileChange, Proof } from './departure.js';
import { replacementNamedBy } from './deprecations.js';
import { Bag } from './likeness.js';
import { pairUp } from './pairing.js';
import type { Substitution, Substitutions } from './substitutions.js';

const MOST_NAMESAKES = 8;

/** All that one owner declares under one name: overloads, or a class with its interface. */
export type Namesakes = readonly [Declared, ...Declared[]];

/** A name from before the change, and what it is now. */
export interface Match {
  readonly was: Namesakes;
  /** Absent if it was deleted. */
  readonly is: Namesakes | undefined;
  readonly proof: Proof | undefined;
  /** The file in which the old name would stand now, had it stayed. */
  readonly file: SourceFile;
  /** What a path from the file that it was in is called now. */
  readonly pathNow: (path: string) => string;
}

/** A name that only one side has, in the form that is paired. */
type Loose = Declared & { readonly slot: string; readonly namesakes: Namesakes };
type Outcome = Pick<Match, 'is' | 'proof'>;

/** Goes from the top level down, so that the members of a renamed class are compared with those of its successor. */
export function matchDeclarations(changes: readonly FileChange[], substitutions: Substitutions): Match[] {
  const matcher = new Matcher(substitutions);
  matcher.matchTopLevels(changes);
  return changes.flatMap(({ before, after }) => (before ? matcher.matchFile(before, after) : []));
}

class Matcher {
  private readonly outcomes = new Map<Declared, Outcome>();
  private readonly taken = new Set<Declared>();

  constructor(private readonly substitutions: Substitutions) {}

  /** A top-level name may have left its file. A plain move comes first, and then a rename, in the file or out of it. */
  matchTopLevels(changes: readonly FileChange[]): void {
    const files = changes.map(({ before, after }) => this.matchByName(declaredIn(before, ''), declaredIn(after, '')));
    const [gone, arrived] = [files.flatMap((file) => file.gone), files.flatMap((file) => file.arrived)];
    const arrivals = new Map<string, Loose[]>();
    for (const each of arrived) appendTo(arrivals, each.name, each);
    for (const one of gone) {
      const namesakes = arrivals.get(one.name)?.slice(0, MOST_NAMESAKES) ?? [];
      const [moved, rival] = namesakes.filter((other) => isAlike(one, other));
      if (moved) this.settle(one, moved, rival ? undefined : 'declaration');
    }
    for (const file of files) this.pair(file.gone, file.arrived, true);
    const placeless = (each: Loose): Loose => ({ ...each, slot: each.file.path + each.slot });
    if (changes.length > 1) this.pair(gone.map(placeless), arrived.map(placeless), false);
  }

  matchFile(before: SourceFile, after: SourceFile | undefined): Match[] {
    const moves = new Map([[exportsPathOf(before), { path: exportsPathOf(after ?? before), file: after }]]);
    const placeNow = (path: string): { path: string; file: SourceFile | undefined } => {
      const [owner, name] = splitPath(path);
      const outer = moves.has(path) || owner === '' ? undefined : placeNow(owner);
      return moves.get(path) ?? { path: joinPath(outer?.path ?? '', name), file: outer ? outer.file : after };
    };
    const pathNow = (path: string): string => placeNow(path).path;

    const matches: Match[] = [];
    for (const [owner, declared] of [...declaredByOwner(before)].sort(([a], [b]) => a.length - b.length)) {
      const place = placeNow(owner);
      if (owner !== '') {
        const { gone, arrived } = this.matchByName(declared, declaredIn(place.file, place.path));
        this.pair(gone, arrived, true);
      }
      for (const was of byName(declared).values()) {
        const { is, proof } = this.outcomes.get(was[0]) ?? { is: undefined, proof: undefined };
        if (is && was[0].path !== '') moves.set(was[0].path, is[0]);
        matches.push({ was, is, proof, file: place.file ?? before, pathNow });
      }
    }
    return matches;
  }

  /** Matches the names that both sides have. One that has just been deprecated may yet turn out to be renamed. */
  private matchByName(before: readonly Declared[], after: readonly Declared[]): { gone: Loose[]; arrived: Loose[] } {
    const [was, is] = [byName(before), byName(after)];
    const kept = new Set<string>();
    // A deprecated alias may give its name to what it stood for.
    const revived = new Set<string>();
    for (const [name, [old]] of was) {
      const now = is.get(name);
      if (now) this.outcomes.set(old, { is: now, proof: 'declaration' });
      if (now && (isDeprecated(old) || !now.every(isDeprecated))) kept.add(name);
      const target = now && !now.some(isDeprecated) ? replacementNamedBy(old) : undefined;
      if (target !== undefined && !is.has(target)) revived.add(name);
    }
    return {
      gone: looseAmong(was, kept),
      arrived: looseAmong(
        new Map([...is].filter(([name]) => kept.has(name) || !was.has(name))),
        new Set([...kept].filter((name) => !revived.has(name))),
      ),
    };
  }

  /** Between files, much is alike by chance, so only a sure pair or one that its users vouch for counts. */
  private pair(gone: readonly Loose[], arrived: readonly Loose[], isOneOwner: boolean): void {
    const pairs = pairUp(
      gone.filter(({ namesakes }) => !this.taken.has(namesakes[0])),
      arrived.filter(({ namesakes }) => !this.taken.has(namesakes[0])),
      (one) => this.replacementsOf(one),
    );
    for (const { gone: one, arrived: other, proof } of pairs) {
      const alias = this.outcomes.get(one.namesakes[0])?.is?.[0];
      const isPlausible = alias
        ? `${alias.code} ${alias.comment}`.includes(other.name)
        : isOneOwner || proof !== undefined || this.replacementsOf(one).has(other.name);
      if (isPlausible) this.settle(one, other, proof);
    }
  }

  private settle(gone: Loose, arrived: Loose, proof: Proof | undefined): void {
    this.outcomes.set(gone.namesakes[0], { is: arrived.namesakes, proof });
    this.taken.add(gone.namesakes[0]).add(arrived.namesakes[0]);
  }

  /** A line that declares or lists a name changes with any replacement. Only a line that uses it shows a rename, and no test's. */
  private replacementsOf({ name, file, namesakes }: Loose): Set<string> {
    const isOwn = (line: string): boolean =>
      namesakes.some(({ code }) => code.includes(line) || line.includes(code.split('\n', 1)[0]!.trim()));
    const uses = this.substitutions.usesFor(name, file.path);
    const isOthers = (at: number): boolean => !(uses[at]!.file === file && isOwn(uses[at]!.line));
    const firsts = uses.length > 0 ? placesBySuccessor(uses).flatMap((places) => places.find(isOthers) ?? []) : [];
    return new Set(firsts.sort((a, b) => a - b).map((at) => uses[at]!.to));
  }
}

const placesBySuccessor = memoised((uses: readonly Substitution[]) => [
  ...groupedBy(uses.keys(), (at) => uses[at]!.to).values(),
]);

function declaredIn(file: SourceFile | undefined, owner: string): readonly Declared[] {
  return (file && declaredByOwner(file).get(owner)) ?? [];
}

function byName(declarations: readonly Declared[]): Map<string, Namesakes> {
  const named = new Map<string, [Declared, ...Declared[]]>();
  for (const declared of declarations) {
    const key = declared.entities.some(hasPrivateName) ? `#${declared.name}` : declared.name;
    if (!named.get(key)?.push(declared)) named.set(key, [declared]);
  }
  return named;
}

/** The names of one side that are not kept, each marked with the kept neighbour that it stands after. */
function looseAmong(side: ReadonlyMap<string, Namesakes>, kept: ReadonlySet<string>): Loose[] {
  const loose: Loose[] = [];
  let [anchor, distance] = ['', 0];
  for (const [name, namesakes] of side) {
    if (kept.has(name)) [anchor, distance] = [name, 0];
    else loose.push({ ...namesakes[0], namesakes, slot: `${anchor}+${distance++}` });
  }
  return loose;
}

/** A name that turns up in another file has moved, unless it is a namesake or a deprecated alias. */
function isAlike(one: Declared, other: Declared): boolean {
  if (isDeprecated(other) && !isDeprecated(one)) return false;
  const [before, after] = [one, other].map(({ code, comment, name }) => Bag.of(code || comment, name));
  return one.family !== other.family || before!.likenessTo(after!) >= 0.3;
}
