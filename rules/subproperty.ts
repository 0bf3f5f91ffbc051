import { countWhile, defineRule, memoised, nearestTo, replace } from '../src/rule/api.js';
import type { Context, Doclet, Excerpt, Section, SourceFile, Tag } from '../src/rule/api.js';
import { isKeyTag } from '../src/rule/internal.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import type { Documented } from './parameters/alignment.js';
import { areAkin } from './parameters/names.js';
import { documentedParameters, isKey, parametersOf, rootOf } from './parameters/signature.js';

/** A dotted tag whose root has no tag beside it. */
interface Orphan {
  readonly doclet: Doclet;
  readonly section: Section;
  readonly tag: Tag;
  readonly root: Excerpt;
  /** The tags of its kind that are not dotted. */
  readonly parents: readonly Documented[];
}

const MOST_CANDIDATES = 64;
const OBJECT_TYPE = /object/i;
const PLAIN_OBJECT_TYPE = /^[?!]?object(?:\[\])?=?$/i;

export const REASONS: readonly Evidence<Orphan>[] = [
  {
    text: 'The root may be a parameter that has no tag: one of that name, a pattern or a rest.',
    example: '/** @param options.heat */\nfunction bake(options) {}',
    holds: mayBeAParameter,
  },
  {
    text: 'The type has a name, so its parameters cannot be seen.',
    example: { 'a.ts': '/** @param options.heat */\ndeclare const bake: Baker;' },
    holds: ({ doclet, tag }) =>
      tag.name === 'param' && doclet.file.scan.typescript && !!doclet.code && !parametersOf(doclet),
  },
  {
    text: 'The root is what the comment documents, or a member that the file declares elsewhere.',
    example: '/**\n * @cfg {Function} format\n * @param {Date} format.date\n */',
    holds: ({ doclet, section, tag, root }) =>
      [section.opener?.subject?.text, doclet.name, ...doclet.codeNames.map(({ text }) => text)].includes(root.text) ||
      (tag.name !== 'param' && namesIn(doclet.file).has(root.text)),
  },
  {
    text: 'A `@cfg` or a `@property` follows no object and has no near namesake, so its parent was only left out.',
    example: '/**\n * @typedef {Object} Font\n * @property {string} image\n * @property {number} offset.x\n */',
    holds: followsNoLikelyParent,
  },
];

export default defineRule({
  name: 'subproperty',
  summary: 'A key such as a.b is documented, but there is no a.',
  description: `
The root of a dotted \`@param\` must have a tag in the same section, and that of a dotted \`@cfg\` or \`@property\` one in
the same comment. It needs none if the code shows it, as a parameter or as a declaration.`,
  example: {
    wrong: '/**\n * @param {Object} options\n * @param {number} settings.heat\n */\nfunction bake(options) {}',
    right: '/**\n * @param {Object} options\n * @param {number} options.heat\n */\nfunction bake(options) {}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (!doclet.comment.tags.some(isDotted)) return;
    const members = parentsOf(
      doclet.comment.tags.flatMap((tag) =>
        isMember(tag) && tag.subject && !isKey(tag) ? { tag, name: tag.subject } : [],
      ),
    );
    for (const section of doclet.sections) {
      const parameters = parentsOf(documentedParameters(section.tags));
      for (const tag of section.tags.filter(isDotted)) {
        const { parents, names, object } = tag.name === 'param' ? parameters : members;
        const root = rootOf(tag);
        if (root && !names.has(root.text)) checkOrphan({ doclet, section, tag, root, parents }, object, context);
      }
    }
  },
});

function isMember({ name }: Tag): boolean {
  return name === 'cfg' || name === 'property';
}

function isDotted(tag: Tag): boolean {
  return tag.placement !== 'prose' && (tag.name === 'param' ? isKey(tag) : isKeyTag(tag));
}

/** `object` is the name of the only one that is typed as an object. */
function parentsOf(parents: Documented[]): { parents: Documented[]; names: Set<string>; object: string | undefined } {
  const [object, another] = parents.filter(({ tag }) => OBJECT_TYPE.test(tag.type?.text ?? ''));
  return {
    parents,
    names: new Set(parents.map(({ name }) => name.text)),
    object: another ? undefined : object?.name.text,
  };
}

function checkOrphan(orphan: Orphan, onlyObject: string | undefined, context: Context): void {
  const { tag, root, parents } = orphan;
  const path = tag.subject!.text;
  const reason = firstThatHolds(REASONS, orphan);
  if (reason) return context.explain(`${path}: ${reason.text}`);
  const meant =
    onlyObject ??
    nearestTo(
      root.text,
      parents.slice(0, MOST_CANDIDATES).map(({ name }) => name.text),
    );
  const noun = tag.name === 'param' ? 'parameter' : tag.name === 'cfg' ? 'config' : 'property';
  context.report({
    at: root,
    documented: path,
    message: `"${path}" is a key of "${root.text}", but there is no such ${noun}.`,
    advice: meant && `Did you mean "${meant}"?`,
    fix: meant === undefined ? undefined : { kind: 'suggestion', edits: [replace(root, meant)] },
  });
}

const namesIn = memoised(
  ({ outline }: SourceFile) =>
    new Set([
      ...outline.imports.keys(),
      ...outline.entities.flatMap(({ name, origin }) => (origin === 'implied' ? [] : name)),
    ]),
);

function mayBeAParameter({ doclet, root, parents }: Orphan): boolean {
  return (parametersOf(doclet) ?? []).some(
    ({ names, kind, modifiers }, _, all) =>
      names.some(({ text }) => text === root.text) ||
      modifiers.includes('rest') ||
      (kind === 'pattern' && parents.length < all.length),
  );
}

function followsNoLikelyParent({ tag, root, parents }: Orphan): boolean {
  const previous = parents[countWhile(parents.length, (at) => parents[at]!.tag.start < tag.start) - 1];
  const isObject = PLAIN_OBJECT_TYPE.test(previous?.tag.type?.text ?? '');
  return tag.name !== 'param' && !isObject && !(previous && areAkin(root.text, previous.name.text));
}
