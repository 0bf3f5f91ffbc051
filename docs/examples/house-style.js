// A plugin that enforces a house style, in the manner of CKEditor 4's guide.
import { definePlugin, defineRule, isClassLevel, lineBreakOf, replace, typeNamesOf } from 'jsdoclint';

// These are the tags' proper names: `mixes` is also `@mixins`, and `function` is also `@method`.
const CLASS_ORDER = ['since', 'private', 'class', 'extends', 'mixes', 'constructor', 'param', 'see'];
const MEMBER_ORDER = ['private', 'readonly', 'static', 'function property', 'member', 'param', 'returns', 'see'];
const PRIMITIVES = new Set(['boolean', 'number', 'string', 'object', 'function', 'array']);

const suggest = (...edits) => ({ kind: 'suggestion', edits });
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

const tagOrder = defineRule({
  name: 'tag_order',
  summary: 'Tags are out of order.',
  comment({ kind, comment }, context) {
    const order = isClassLevel(kind) ? CLASS_ORDER : MEMBER_ORDER;
    const rankOf = (tag) => order.findIndex((names) => names.split(' ').includes(tag.name));
    let latest;
    for (const tag of comment.tags.filter((each) => rankOf(each) >= 0)) {
      if (!latest || rankOf(tag) >= rankOf(latest)) latest = tag;
      else context.report({ at: tag.keyword, message: `@${tag.written} goes before @${latest.written}.` });
    }
  },
});

const returns = defineRule({
  name: 'returns',
  summary: 'A result is documented with @return, or on an event.',
  fix: 'suggestion',
  comment({ kind, comment }, context) {
    for (const { keyword: at, written } of comment.tags.filter(({ name }) => name === 'returns')) {
      if (kind === 'event') context.report({ at, message: 'An event returns nothing.' });
      else if (written === 'return') {
        context.report({ at, message: 'Write @returns.', fix: suggest(replace(at, '@returns')) });
      }
    }
  },
});

const blankLine = defineRule({
  name: 'blank_line',
  summary: 'No blank line stands between the description and the tags.',
  fix: 'suggestion',
  comment({ file, comment }, context) {
    const [first] = comment.tags;
    if (first?.placement !== 'line' || comment.description === '') return;
    const { line } = file.lines.positionOf(first.start);
    const [above, own] = [file.lines.spanOf(line - 1), file.lines.spanOf(line)];
    if (!/[^\s*]/.test(file.text.slice(above.start, above.end))) return;
    const text = file.text.slice(own.start, first.start).trimEnd() + lineBreakOf(file.text);
    const fix = suggest({ start: own.start, end: own.start, text });
    context.report({ at: first.keyword, message: 'Leave a blank line before the first tag.', fix });
  },
});

const sentences = defineRule({
  name: 'sentences',
  summary: 'A description does not start with a capital letter, or does not end with a dot.',
  comment({ comment }, context) {
    const described = comment.tags.filter(({ name }) => name === 'param' || name === 'returns');
    for (const { keyword: at, text } of [{ keyword: comment.opening, text: comment.description }, ...described]) {
      const [paragraph] = text.split('\n\n'); // What follows may be a list, or code.
      if (/^\p{Ll}/u.test(paragraph)) context.report({ at, message: 'Start the sentence with a capital letter.' });
      if (/[^.:!?]$/.test(paragraph)) context.report({ at, message: 'End the sentence with a dot.' });
    }
  },
});

const typeCase = defineRule({
  name: 'type_case',
  summary: 'A built-in type is written in lower case.',
  fix: 'suggestion',
  comment({ comment }, context) {
    const names = comment.tags.flatMap(({ type }) => (type ? typeNamesOf(type) : []));
    for (const name of names.filter(({ text }) => PRIMITIVES.has(text))) {
      context.report({
        at: name,
        message: `Write ${capitalised(name.text)}.`,
        fix: suggest(replace(name, capitalised(name.text))),
      });
    }
  },
});

export default definePlugin({ name: 'house-style', rules: [tagOrder, returns, blankLine, sentences, typeCase] });
