// The addresses of a repository that has got another owner or another name.
import { manifestsOf, repositoryOf } from '../links/target.js';
import { folderOf } from '../modules/paths.js';
import { excerptAt } from '../source/span.js';
import { isWithinReach } from './names/reach.js';
import { bound, occurrenceAt, unbound, type Occurrence, type Search } from './occurrence.js';
import { Prose } from './prose.js';

/** Each `owner/name` in an address. The pairs overlap. */
const PAIR = /(?<![\w.-])[\w.-]+(?=\/([\w-]+(?:\.(?!git\b|svg\b|png\b)[\w-]+)*))/g;
const ON_GITHUB = /\b(?:github|gitlab|githubusercontent)\.com[/:]$/;
const IN_A_URL = /https?:\/\/\S*[/=]$/;
/** A fork has neither the issues nor the releases of its origin. */
const STAYS_WITH_THE_ORIGIN =
  /^(?:#\d|@|\/(?:(?:issues|pull|discussions)\/\d|commit\/|releases\/\w|(?:blob|tree)\/(?!main\b|master\b)))/;
const SPEAKS_OF_AN_ORIGIN = /\b(?:fork|upstream|original|based on|inspired)/i;

/** The occurrences of the repository's old name. */
export function* repositoryOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { renames, project } = search;
  if (!renames.texts.mayHave('repository')) return;
  for (const { start, end } of prose.regions) {
    for (const { 0: owner, 1: name, index } of prose.text.slice(start, end).matchAll(PAIR)) {
      const at = excerptAt(start + index, `${owner}/${name}`);
      const rename = renames.texts.find('repository', at.text).find((each) => isWithinReach(prose.path, each, search));
      // In a monorepo, one package may have been corrected while the others still name this repository.
      if (
        !rename ||
        manifestsOf(project.symbols.files).some(
          ({ fields, folder }) => folder === '.' && repositoryOf(fields).name === at.text,
        )
      ) {
        continue;
      }
      const { before, after, passage } = prose.siteOf(at);
      const isAnAddress = (ON_GITHUB.test(before) || IN_A_URL.test(before)) && !STAYS_WITH_THE_ORIGIN.test(after);
      const isItsOwn =
        rename.proof !== undefined &&
        (folderOf(rename.path) === '.' || prose.path.startsWith(`${folderOf(rename.path)}/`));
      const binding =
        isAnAddress && isItsOwn
          ? bound('It is an address of the repository.')
          : unbound('The old repository may still be meant.');
      yield {
        ...occurrenceAt(at, rename, binding),
        guess: SPEAKS_OF_AN_ORIGIN.test(passage.content.text)
          ? 'The text may be about the origin of a fork.'
          : undefined,
      };
    }
  }
}
