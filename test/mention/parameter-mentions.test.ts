import { expect, test } from 'vitest';
import { parameterMentionsOf } from '../../src/mention/parameter-mentions.js';
import { fileOf } from '../support/in-memory.js';

/** Checks a comment in which a `§` stands before each word that names the parameter. */
function expectMarked(marked: string, name = 'size', code = '') {
  const comment = `/**\n * ${marked.replaceAll('\n', '\n * ')}\n * @param §${name}\n */\nfunction f(other) {}\n${code}`;
  const text = comment.replaceAll('§', '');
  const mentions = parameterMentionsOf(fileOf(text).doclets[0]!, name);
  expect(mentions.reduceRight((all, { start }) => `${all.slice(0, start)}§${all.slice(start)}`, text)).toBe(comment);
}

test.each([
  '@returns {§size is Large}',
  '@returns {asserts §size}',
  '@returns {Array<typeof §size>}',
  '@param {number} §size.width\n@param §size[].id',
  '@param [end=§size.max]',
  'If `§size` is 0, or `§size.width > 1`, or `f(...§size)`.',
  'Reads §size.width, <code>§size</code> and {@code §size}.',
  'See {@link §size} and {@link §size.width}.',
  '@throws If `typeof §size` is wrong.',
])('a parameter is named in %j', (marked) => expectMarked(marked));

test.each([
  'The size of the tray.',
  'Sets `this.size`, `--size`, `"size"`, `{ size: 1 }` and {@link Tray#size}.',
  'Emits `size`, and then the `size` event. Reads size.json.',
  'Run `npm run size`.',
  '@fires size',
  '@param other.size',
  '@returns {{ size: number }}',
  '@returns {(size: Size) => size is Large}',
  '@example\nconst size = 1; f(size.width); `size`',
  '```js\nf(size.width);\n```',
  'Like this:\n\n    f(size.width);\n',
])('only its spelling is shared in %j', (marked) => expectMarked(marked));

test('a name of several words needs no backticks', () => {
  expectMarked('Stops at §maxSize, unless another maxSize is set.', 'maxSize');
});

test('a link or a call is about the function of that name, if there is one', () => {
  expectMarked('Hands `§size` to {@link size}, as `size()` would.', 'size', 'function size() {}');
});
