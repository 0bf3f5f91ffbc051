import { Buffer } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { rdjson } from '../../src/report/rdjson.js';
import { failedOutcome } from '../../src/run/outcome.js';
import { BODY, fence, PACKAGE } from '../support/renames.js';
import { Sandbox, STALE } from '../support/sandbox.js';

interface Range {
  start: { line: number; column: number };
  end: { line: number; column: number };
}
interface Diagnostic {
  message: string;
  severity: string;
  location: { path: string; range: Range };
  suggestions?: { range: Range; text: string }[];
}

const diagnosticsOf = (box: Sandbox, ...words: string[]): Diagnostic[] =>
  JSON.parse(box.run('--format', 'rdjson', ...words).stdout).diagnostics;
const code = (name: string) => ({ 'index.js': `export function ${name}${BODY}\n` });
const renamed = (files: Record<string, string>) =>
  Sandbox.committed({ ...PACKAGE, ...code('heatLoaf'), ...files }).write(code('bakeLoaf'));

/** The bytes that a diagnostic marks. */
function markedBy(box: Sandbox, { location: { path, range } }: Diagnostic) {
  const line = box.bytes(path).toString('latin1').split('\n')[range.start.line - 1]!;
  return line.slice(range.start.column - 1, range.end.column - 1);
}

/** The file after a click on the one suggestion of a diagnostic, which has to be on that diagnostic's lines. */
function clicked(box: Sandbox, { location, suggestions }: Diagnostic) {
  expect(suggestions).toHaveLength(1);
  const { range, text } = suggestions![0]!;
  expect(range).toEqual({ start: { line: location.range.start.line }, end: { line: location.range.end.line } });
  const lines = box.read(location.path).split('\n');
  lines.splice(range.start.line - 1, range.end.line - range.start.line + 1, text);
  return lines.join('\n');
}

test('a finding has its place, its rule, the code, and its fix as whole lines', () => {
  const place = (line: number, from: number, to: number) => ({
    path: 'a b.js',
    range: { start: { line, column: from }, end: { line, column: to } },
  });
  expect(JSON.parse(Sandbox.with({ 'a b.js': STALE }).run('-f', 'rdjson').stdout)).toEqual({
    source: { name: 'jsdoclint' },
    diagnostics: [
      {
        message: '`@function` says `old`, but the code is named `fresh`. Rename it to `fresh` in the comment.',
        location: place(1, 15, 18),
        severity: 'ERROR',
        code: { value: 'name_mismatch' },
        suggestions: [{ range: { start: { line: 1 }, end: { line: 1 } }, text: '/** @function fresh */' }],
        related_locations: [{ message: 'The code.', location: place(2, 10, 15) }],
      },
    ],
  });
});

test('a leftover has the lowest severity and no suggestion, and a failure is an error', () => {
  const oven = (name: string) => ({ 'oven.js': `export class Oven { ${name}${BODY} }\n` });
  const box = Sandbox.committed({ ...oven('load'), 'a.md': 'Wait for `load`.\n' }).write(oven('fill'));
  const diagnostics = diagnosticsOf(box, '--since', 'HEAD', '.', 'absent.js');
  expect(diagnostics).toMatchObject([
    { severity: 'ERROR', code: { value: 'failure' }, location: { path: 'absent.js', range: { start: { line: 1 } } } },
    { severity: 'INFO', code: { value: 'leftover' } },
  ]);
  expect(diagnostics[1]).not.toHaveProperty('suggestions');
});

test('a name that is not UTF-8 leaves no lone surrogate', () => {
  const outcome = failedOutcome({ file: 'a\udce9.js', message: 'No \udce9.' });
  const [{ message, location }] = JSON.parse(
    rdjson(outcome, { rules: [], version: '', colour: false, columns: 80 }),
  ).diagnostics;
  expect(message + location.path).not.toMatch(/\p{Surrogate}/u);
});

describe('columns count bytes', () => {
  const source = (words: string) => `/** ${words} @retruns */\n`.replace(' @', ' */ /** @');
  test.for<[string, string | Uint8Array, boolean]>([
    ['after wide characters', source('é 漢 🥖'), true],
    ['in a line that is longer than a snippet', source('é'.repeat(500)), true],
    ['after a byte-order mark', `\ufeff${source('é')}`, false],
    ['below a byte-order mark', `\ufeff\n${source('é')}`, true],
    ['with CRLF', `// é\r\n${source('é').replace('\n', '\r\n')}`, true],
    ['after a lone carriage return', `// é\r${source('é')}`, false],
    ['in a legacy code page', Buffer.from(source('é'), 'latin1'), false],
  ])('%s', ([, content, hasSuggestion]) => {
    const box = Sandbox.with({ 'a.js': content });
    const diagnostic = diagnosticsOf(box)[0]!;
    expect(markedBy(box, diagnostic)).toMatch(/^@?retruns$/);
    expect(diagnostic.suggestions?.[0]!.text).toBe(
      hasSuggestion ? box.read('a.js').trimEnd().split('\n').at(-1)!.replace('retruns', 'returns') : undefined,
    );
  });

  test('of the fixed text after --fix, and from another folder', () => {
    const box = Sandbox.with({
      ...PACKAGE,
      'src/a.js': '/** é @retruns */\n/** @function é */ function fresh() {} /** @retruns */',
    });
    const diagnostics = diagnosticsOf(box.in('src'), '--fix');
    expect(box.read('src/a.js')).toContain('@function fresh');
    expect(markedBy(box.in('src'), diagnostics.at(-1)!)).toMatch(/^@?retruns$/);
  });
});

describe('one click does all that --fix does', () => {
  test.for([
    ['to an example', fence("import { heatLoaf } from 'bakery';", '', 'heatLoaf(dough);')],
    ['to a line with two mentions', 'Call `heatLoaf()`, and `heatLoaf()` again.\n'],
    ['to a heading and the link above it', 'See [it](#heatloaf).\n\n## `heatLoaf`\n'],
  ])('%s', ([, page]) => {
    const box = renamed({ 'a.md': page! });
    const offered = diagnosticsOf(box, '--since', 'HEAD').filter(({ suggestions }) => suggestions);
    expect(offered).toHaveLength(1);
    const result = clicked(box, offered[0]!);
    box.run('--since', 'HEAD', '--fix');
    expect(result).toBe(box.read('a.md'));
    expect(result).not.toMatch(/heatLoaf/i);
  });

  test('to a run of line comments', () => {
    const box = renamed({ 'a.js': '// Call `heatLoaf()`,\n// and `heatLoaf()` again.\n' });
    expect(clicked(box, diagnosticsOf(box, '--since', 'HEAD')[0]!)).not.toContain('heatLoaf');
  });

  test('to a tag and the link to it, from another folder', () => {
    const box = Sandbox.with({
      ...PACKAGE,
      'src/a.js': `${STALE}/** See {@link old}. */\nlet a;\n`,
      'src/z.js': '',
    }).in('src');
    const result = clicked(box, diagnosticsOf(box)[0]!);
    expect(result).toBe(box.read('a.js').replaceAll('old', 'fresh'));
  });
});

describe('there is no suggestion', () => {
  test.for<[string, Record<string, string>, string]>([
    [
      'for a heading that another page links to',
      { 'a.md': '## `heatLoaf`\n', 'b.md': '[It](a.md#heatloaf)\n' },
      '--fix',
    ],
    ['for a heading far from its link', { 'a.md': `[It](#heatloaf)${'\n'.repeat(40)}## \`heatLoaf\`\n` }, '--fix'],
    ['for headings with one title', { 'a.md': '## `heatLoaf`\n\n## `heatLoaf`\n\n[It](#heatloaf-1)\n' }, '--fix'],
    [
      'for a heading whose link cannot follow',
      { 'a.md': '## `heatLoaf`\n', 'sidebar.js': "export default ['/a.md#heatloaf'];\n" },
      '--fix-suggestions',
    ],
    ['for a tag that another file links to', { 'a.js': STALE, 'b.js': '/** See {@link old}. */\nlet a;\n' }, '--fix'],
  ])('%s', ([, files, flag]) => {
    const box = 'a.js' in files ? Sandbox.with(files) : renamed(files);
    const diagnostics = diagnosticsOf(box, ...('a.js' in files ? [] : ['--since', 'HEAD']));
    expect(diagnostics[0]!.message).toContain(`\`${flag}\``);
    expect(diagnostics.filter(({ suggestions }) => suggestions)).toEqual([]);
  });

  test.for([
    ['in code', '{ start: 11, end: 12, text: "b" }'],
    ['that ends its comment', '{ start: 3, end: 6, text: "*" }'],
  ])("for a plugin's edit %s", ([, edit]) => {
    const plugin = `module.exports = { rules: [{ name: 'mine', file: (file, { report }) => report({
      at: { start: 3, end: 6 }, message: 'No.', fix: { kind: 'safe', edits: [${edit}] } }) }] };`;
    const box = Sandbox.with({ 'p.cjs': plugin, 'a.js': '/* old/ */ a;' });
    const diagnostics = diagnosticsOf(box, '--plugin', './p.cjs', 'a.js');
    expect(diagnostics).toMatchObject([{ code: { value: 'mine' } }]);
    expect(diagnostics[0]).not.toHaveProperty('suggestions');
  });
});
