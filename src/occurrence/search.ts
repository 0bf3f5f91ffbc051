// The search: every place in a file, outside its code, that spells a name which has gone.
import { isRecord } from '../conventions/records.js';
import type { SourceFile } from '../doclet/model.js';
import { addressesIn } from '../links/address.js';
import { Page, scriptsOf } from '../markdown/page.js';
import { spanAt } from '../source/span.js';
import { fragmentOccurrenceAt } from './fragments.js';
import { moduleOccurrencesIn } from './modules.js';
import { nameOccurrencesIn } from './names/bind.js';
import { signatureOccurrencesIn } from './names/signature.js';
import { unbound, unrelated, type Occurrence, type Search } from './occurrence.js';
import { packageOccurrencesIn } from './packages.js';
import { pathOccurrenceAt } from './paths.js';
import { Prose } from './prose.js';
import { repositoryOccurrencesIn } from './repository.js';
import { stringOccurrencesIn } from './strings.js';
import { wordOccurrencesIn } from './words.js';

/** The occurrences in a page or in the comments of a source file, in order. No two overlap. */
export function occurrencesIn(file: SourceFile | Page, search: Search): Occurrence[] {
  const { renames, project } = search;
  const doclets = file instanceof Page || renames.isEmpty ? [] : file.doclets;
  const inSignatures = doclets.flatMap((doclet) => signatureOccurrencesIn(doclet, search));
  const hasMoved = renames.texts.formerPathOf(file.path) !== file.path;
  const text =
    file instanceof Page
      ? file.text
      : file.scan.commentSpans.map(({ start, end }) => file.text.slice(start, end)).join('\n');
  if (!renames.history && !hasMoved && !renames.mayTouch(text) && !renames.moves.mayConcern(file.path, text)) {
    return withoutOverlaps(inSignatures, file.text);
  }

  const prose = new Prose(file);
  const addresses = prose.regions.flatMap((region) => [...addressesIn(prose.text, region)]);
  const found = withoutOverlaps(
    [
      ...inSignatures,
      ...packageOccurrencesIn(prose, search),
      ...repositoryOccurrencesIn(prose, search),
      ...moduleOccurrencesIn(prose, search),
      ...(renames.texts.mayHave('file') ? addresses : []).flatMap(
        (address) => pathOccurrenceAt(address, prose, search) ?? [],
      ),
      ...addresses.flatMap((address) => fragmentOccurrenceAt(address, prose, search) ?? []),
      ...nameOccurrencesIn(prose, search),
      ...stringOccurrencesIn(prose, search),
      ...wordOccurrencesIn(prose, search),
    ],
    file.text,
  );
  if (!(file instanceof Page) || found.length === 0) return found;
  if (isRecord(file.path, project.symbols.files.modules.packageOf(file.path)?.manifests[0]?.version)) {
    return found.map((each) => ({
      ...each,
      binding: unrelated('The page is a record, which keeps the names of its time.'),
    }));
  }
  const scripts = scriptsOf(file);
  const isLive = ({ at }: Occurrence): boolean => spanAt(scripts, at.start) !== undefined;
  return found.map((each) =>
    isLive(each) && each.binding.to !== 'other'
      ? { ...each, edits: [], binding: unbound('It is code that the page runs, and no fix touches code.') }
      : each,
  );
}

/** Where two readers explain one place, a binding to the rename counts most, and then the earlier reader. */
function withoutOverlaps(all: readonly Occurrence[], text: string): Occurrence[] {
  if (all.length < 2) return [...all];
  const taken = new Uint8Array(text.length);
  return (['rename', 'unknown', 'other'] as const)
    .flatMap((to) => all.filter(({ binding }) => binding.to === to))
    .filter(({ at: { start, end } }) => !taken.subarray(start, end).includes(1) && taken.fill(1, start, end))
    .sort((a, b) => a.at.start - b.at.start);
}
