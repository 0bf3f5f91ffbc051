import { isNamePath, joinPath } from '../doc/name-path.js';
import type { Entity } from '../doclet/model.js';
import { starExportFinder } from '../project/barrels.js';
import { searchByFileName, searchByVocabulary } from '../project/file-search.js';
import type { FileSet } from '../project/file-set.js';
import { plainExportFinder } from '../project/plain-exports.js';
import { ProjectIndex } from '../project/project-index.js';
import { isCapitalised } from '../source/identifier.js';
import { isFileOrHost } from '../source/file-names.js';
import type { Excerpt } from '../source/span.js';
import { judgeMissingMember, judgeOpenHolder, judgeUnknownRoot, unknown } from './absence.js';
import { isKnownGlobal } from './known-globals.js';
import { Lookup } from './lookup.js';
import type { Missing, Origin, Resolution, Unknown } from './resolution.js';
import { isLocalName, readingsOf, type Query, type Reading } from './scopes.js';
import { fileOf, isOfKind, parseTarget, type Segment } from './target.js';

const AN_ADDRESS = unknown([], 'it is an address, not a name');
/** `tracker#123`. */
const ISSUE_NUMBER = /#\d+$/;

/** Tells what a name from a comment stands for, or why nobody can tell. */
export class Resolver {
  /** Follows names through the whole project. */
  readonly lookup: Lookup;
  /** Follows them only through imports, and through files that are named after them. What it finds is there. */
  readonly nearby: Lookup;
  /** Whether a module's text plainly shows an export. Where it does not, a lookup decides. */
  readonly plainlyExports: (module: string, name: string) => boolean;

  /** @param ghosts Entities that no file declares any longer, and that are to be found all the same. */
  constructor(files: FileSet, ghosts: readonly Entity[] = []) {
    this.plainlyExports = plainExportFinder(files);
    const starExportsOf = starExportFinder(files);
    this.lookup = new Lookup(new ProjectIndex(files, searchByVocabulary(files), ghosts), starExportsOf);
    this.nearby = new Lookup(new ProjectIndex(files, searchByFileName(files), ghosts), starExportsOf);
  }

  /** @param isIgnored Picks entities to treat as if they did not exist. */
  resolve(target: Excerpt, origin: Origin, isIgnored?: (entity: Entity) => boolean): Resolution {
    const query = queryOf(target, origin);
    if (!query) return AN_ADDRESS;
    const [root] = query.segments as [Segment];
    if (isLocal(target, query)) return { status: 'found', steps: [{ segment: root, entities: [] }], isInScope: true };
    const lookup = isIgnored ? new Lookup(this.lookup.index, this.lookup.starExportsOf, isIgnored) : this.lookup;
    const readings = readUntilFound(lookup, query);
    const last = readings.at(-1);
    if (last && isWhole(last, query)) return { status: 'found', steps: last.steps, isInScope: last.isInScope };
    return isAddress(target.text) ? AN_ADDRESS : judge(lookup, query, readings);
  }

  /** Why a name is not found, or nothing if it is. Most names are settled without asking the whole project. */
  check(target: Excerpt, origin: Origin): Missing | Unknown | undefined {
    const query = target.text.startsWith('http') && target.text.includes(':') ? undefined : queryOf(target, origin);
    if (!query) return AN_ADDRESS;
    if (this.isPlainlyThere(query) || isLocal(target, query)) return undefined;
    const readings = readUntilFound(this.nearby, query);
    if (readings.some((reading) => isWhole(reading, query))) return undefined;
    if (isAddress(target.text)) return AN_ADDRESS;
    const verdict = this.verdictFromNearby(query, readings);
    if (verdict || this.isDeclaredElsewhere(query, readings)) return verdict;
    const resolution = this.resolve(target, origin);
    return resolution.status === 'found' ? undefined : resolution;
  }

  /**
   * Whether some file declares the name under its whole path, or adds it to a class that was found nearby. That asks the
   * project for one rare word, where resolving `Shop.ui.Cart#add` from the left asks for four, and for every parent.
   */
  private isDeclaredElsewhere({ segments, origin, isRelative }: Query, readings: readonly Reading[]): boolean {
    const { lookup, nearby } = this;
    const { text, kind } = segments.at(-1)!;
    const isDeclaredAt = (path: string): boolean =>
      lookup.index.named(path).some((each) => !kind || isOfKind(each, kind));
    const isBound = !isRelative && nearby.inFile(fileOf(origin), segments[0]!.text).length > 0;
    if (!isRelative && !isBound && segments.length > 1 && isDeclaredAt(segments.map((each) => each.text).join('.'))) {
      return true;
    }
    return readings.some(
      ({ steps, holder }) =>
        steps.length === segments.length - 1 &&
        nearby.lineageOf(holder).places.some((place) => lookup.inPlace(place, text, kind).length > 0),
    );
  }

  /** Whether a name can be confirmed without outlining the file that it is written in. */
  private isPlainlyThere({ segments, origin, isRelative }: Query): boolean {
    if (isRelative) return false;
    const file = fileOf(origin);
    if (file.scan.usesAlone(segments[0]!.text)) return segments.length === 1;
    const last = segments.at(-1)!;
    const owner = segments.slice(0, last.kind ? -1 : undefined).map(({ text }) => text);
    const found = owner.length > 0 ? this.nearby.atProjectPath(owner.join('.'), file) : [];
    return found.length > 0 && (!last.kind || this.nearby.member(found, last.text, last.kind).length > 0);
  }

  /** The verdict on a name that could not be reported whatever the other files declare. */
  private verdictFromNearby(query: Query, readings: readonly Reading[]): Unknown | undefined {
    const { segments, isRelative } = query;
    const [only, second] = readings;
    if (only) {
      return only.isInScope && !second ? judgeOpenHolder(this.nearby, only, segments[only.steps.length]!) : undefined;
    }
    if (isRelative) return undefined;
    if (isKnownGlobal(segments[0]!.text)) return unknown([], 'it is built in');
    const verdict = segments.length === 1 ? judgeUnknownRoot(query) : undefined;
    return verdict?.status === 'unknown' ? verdict : undefined;
  }
}

function queryOf(target: Excerpt, origin: Origin): Query | undefined {
  const segments = isNamePath(target.text) ? parseTarget(target) : [];
  return segments.length > 0 ? { segments, origin, isRelative: /^[#.~]/.test(target.text) } : undefined;
}

/** Whether the name starts with one of the comment's parameters, whose keys nobody knows. */
function isLocal({ text }: Excerpt, { segments, origin, isRelative }: Query): boolean {
  return !isRelative && !text.includes('#') && isLocalName(origin, segments[0]!.text);
}

function isWhole({ steps }: Reading, { segments }: Query): boolean {
  return steps.length === segments.length;
}

function readUntilFound(lookup: Lookup, query: Query): Reading[] {
  const readings: Reading[] = [];
  for (const reading of readingsOf(lookup, query)) {
    if (reading.holder.length > 0) readings.push(reading);
    if (isWhole(reading, query)) break;
  }
  return readings;
}

/** A name is missing only if every reading that got as far as any other says so. */
function judge(lookup: Lookup, query: Query, readings: readonly Reading[]): Missing | Unknown {
  const { segments, isRelative } = query;
  if (readings.length === 0) {
    return isRelative ? unknown([], 'the comment belongs to no known class') : judgeUnknownRoot(query);
  }
  const furthest = Math.max(...readings.map(({ steps }) => steps.length));
  const best = readings.filter(({ steps }) => steps.length === furthest).slice(0, isRelative ? 1 : undefined);
  const verdicts = best.map((reading) => judgeMissingMember(lookup, reading, segments[furthest]!));
  const verdict = verdicts.find(({ status }) => status === 'unknown') ?? verdicts[0]!;
  return verdict.status === 'missing' && isFoundWithoutItsRoot(lookup, query)
    ? unknown(verdict.steps, 'the rest of it names a class')
    : verdict;
}

/** In `Y.Plugin.Base`, `Y` may be only the object through which code reaches the documented `Plugin.Base`. */
function isFoundWithoutItsRoot(lookup: Lookup, { segments, origin }: Query): boolean {
  const [, first, second, ...others] = segments.map(({ text }) => text);
  if (first === undefined || second === undefined) return false;
  // Asking for a word such as `data` alone would look into much of the project.
  const mayBeThere = isCapitalised(first) || lookup.index.named(joinPath(first, second)).length > 0;
  return mayBeThere && lookup.atProjectPath([first, second, ...others].join('.'), fileOf(origin)).length > 0;
}

function isAddress(text: string): boolean {
  return isFileOrHost(text) || ISSUE_NUMBER.test(text);
}
