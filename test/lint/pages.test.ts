import { expect, test } from 'vitest';
import { applyFixes, fixText, lintText, type Finding } from '../../src/index.js';
import { decode, encode } from '../../src/source/encoding.js';

const files = { 'kiln.js': 'export class Kiln {\n  fire() {}\n}' };
const linesIn = (text: string, filename = 'a.md', warnings = '') =>
  lintText(text, { filename, files, warnings }).map(({ line, rule }) => `${line} ${rule}`);

test.each([
  ['<!-- jsdoclint-disable-next -->\n`Kiln#cool`\n`Kiln#vent`\n\n`Kiln#load`', ['5 mention']],
  ['<!--jsdoclint-disable-next mention-->\n<!-- prettier-ignore -->\n```js\nnew Kiln().cool();\n```', []],
  ['<!-- jsdoclint-disable-next link -- not this rule -->\n`Kiln#cool`', ['2 mention']],
  ['<!-- jsdoclint-disable-next -->\n\n| `Kiln#cool` |\n| - |\n| `Kiln#vent` |\n\n`Kiln#load`', ['7 mention']],
  ['`Kiln#cool` <!-- jsdoclint-disable-next --> `Kiln#vent`', ['1 mention']],
  ['<!-- jsdoclint-disable -->\n`Kiln#cool`\n\n<!-- jsdoclint-enable -->\n`Kiln#vent`', ['5 mention']],
  ['```html\n<!-- jsdoclint-disable -->\n```\n`<!-- jsdoclint-disable -->` `Kiln#cool`', ['4 mention']],
])('the comments of %j leave %j', (text, left) => expect(linesIn(text)).toEqual(left));

test("MDX's own comment suppresses, and is reported where it suppresses nothing", () => {
  const text = '{/* jsdoclint-disable-next */}\n`Kiln#cool`\n\n{/* jsdoclint-disable-next */}\n\n`Kiln#fire`';
  expect(linesIn(text, 'a.mdx', '+unused_disable')).toEqual(['4 unused_disable']);
});

test("front matter, comments and MDX's own code are not judged", () => {
  const text = "---\nid: `Kiln#cool`\n---\nimport { Oven } from './kiln.js';\n\n{`Kiln#cool`} <!-- `Kiln#cool` -->";
  expect(linesIn(text, 'a.mdx')).toEqual([]);
});

test('a fence is found in a list in a quote, and in MDX at any indent', () => {
  expect(linesIn('> 1. ```js\n>    new Kiln().cool();\n>    ```')).toEqual(['2 mention']);
  expect(linesIn('<Tab>\n      ```js\n      new Kiln().cool();\n      ```\n</Tab>', 'a.mdx')).toEqual(['3 mention']);
});

test.each(['\n', '\r\n', '\r'])('a fix changes the name and no other byte, with the line end %j', (lineEnd) => {
  const page = (name: string) => `\ufeff# Kilns\n\n- é \`Kiln#${name}\`  \n\t\n`.replaceAll('\n', lineEnd);
  expect(fixText(page('fira'), { filename: 'a.md', files }).text).toBe(page('fira'));
  expect(fixText(page('fira'), { filename: 'a.md', files, suggestions: true }).text).toBe(page('fire'));
});

test('a page in UTF-16 gives the same findings', () => {
  const saved = encode({ text: 'é\n`Kiln#cool`', encoding: { name: 'utf16le', byteOrderMark: true } });
  expect(linesIn(decode(saved)!.text)).toEqual(['2 mention']);
});

test("an edit is refused in MDX's own code, and wherever it is more than a name", () => {
  const text = "import { glaze } from './a';\n\n{glaze} glaze, and `glaze`";
  const edited = (start: number, length: number, replacement: string) => {
    const finding = { fix: 'safe', edits: [{ start, end: start + length, text: replacement }] } as unknown as Finding;
    return applyFixes(text, [finding], { filename: 'a.mdx' }) !== text;
  };
  const starts = [...text.matchAll(/glaze/g)].map(({ index }) => index);
  expect(starts.map((start) => edited(start, 5, 'slip'))).toEqual([false, false, true, true]);
  expect([edited(starts[3]!, 6, 'slip'), edited(starts[3]!, 5, 'a\nb'), edited(starts[3]!, 5, '')]).toEqual([
    false,
    false,
    false,
  ]);
});

test("a plugin's functions are not called for a page", () => {
  const calls: unknown[] = [];
  const rule = {
    name: 'spy',
    summary: '',
    comment: () => calls.push('comment'),
    file: () => calls.push('file'),
    page: () => calls.push('page'),
    project: ({ project }) => calls.push(project.files),
  };
  lintText('/** A comment. */', { filename: 'a.md', plugins: [{ rules: [rule] }] });
  expect(calls).toEqual([[]]);
});

test("a plugin's rule takes the place of a built-in rule whose name is not reserved", () => {
  const rule = {
    name: 'mention',
    summary: '',
    file: (_, { report }) => report({ at: { start: 0, end: 1 }, message: 'Mine.' }),
  };
  const findings = lintText('/** `Kiln#cool` */', { files, plugins: [{ rules: [rule] }] });
  expect(findings.map(({ message }) => message)).toEqual(['Mine.']);
});
