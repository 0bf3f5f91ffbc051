// A staged fix changes the bytes of names and no others, in the index as on disk.
import { expect, test } from 'vitest';
import { seeded, seeds } from '../support/random.js';
import { FIXED, Sandbox, STALE } from '../support/sandbox.js';

const ATTRIBUTES = ['', 'text', 'text=auto', '-text', 'text eol=crlf', 'text=auto eol=lf', 'ident', 'filter=turn'];
const ROT13 = "tr 'a-zA-Z' 'n-za-mN-ZA-M'";

test.each(seeds(6))('whatever the line ends, the attributes and what is staged (seed %i)', (seed) => {
  const { pick, below } = seeded(seed);
  const files = seeds(10).map((at) => {
    const endings = pick([['\n'], ['\r\n'], ['\n', '\r\n']]);
    const lines = (...texts: string[]) => texts.map((text) => text + pick(endings)).join('');
    return {
      name: `f${at}.js`,
      first: pick(['', '\ufeff']) + lines('// $Id$', 'let é = 1;'),
      staged:
        lines(`/** @function stale${at} */`) + pick([lines(`function fresh${at}() {}`), `function fresh${at}() {}`]),
      unstaged: below(2) === 0 ? '' : lines('', 'unfinished();'),
      attributes: pick(ATTRIBUTES),
    };
  });
  const textsBy = (textOf: (file: (typeof files)[number]) => string) =>
    Object.fromEntries(files.map((file) => [file.name, textOf(file)]));

  // The attributes come after the first commit, as they do in a project that has committed CRLF.
  const box = Sandbox.committed(textsBy(({ first }) => first));
  box.git('config', 'core.autocrlf', pick(['true', 'input', 'false']));
  for (const way of ['clean', 'smudge']) box.git('config', `filter.turn.${way}`, ROT13);
  box.write({ '.gitattributes': files.map(({ name, attributes }) => `${name} ${attributes}\n`).join('') });
  box.write(textsBy(({ first, staged }) => first + staged)).stage();
  box.write(textsBy(({ first, staged, unstaged }) => first + staged + unstaged));

  const snapshot = () => textsBy(({ name }) => `${box.git('cat-file', 'blob', `:${name}`)}\0${box.read(name)}`);
  const before = snapshot();
  expect(box.run('--staged', '--fix')).toMatchObject({ status: 0, stderr: '' });
  // The last two are the same names behind the filter.
  expect(snapshot()).toEqual(
    textsBy(({ name }) => before[name]!.replaceAll('stale', 'fresh').replace('fgnyr', 'serfu')),
  );
});

test('a finding from before the change is recognised behind a filter', () => {
  const box = Sandbox.committed({ '.gitattributes': '*.js filter=turn' });
  for (const way of ['clean', 'smudge']) box.git('config', `filter.turn.${way}`, ROT13);
  box.write({ 'a.js': STALE }).commit();
  box.write({ 'a.js': `${STALE}let more;\n` }).stage();
  expect(box.findings('--staged')).toEqual([]);
});

test.each([
  ['UTF-16LE', (text: string) => Buffer.from(text, 'utf16le')],
  ['KOI8-R', (text: string) => Buffer.from(text.replace('ж', '\xd6'), 'latin1')],
])('a working-tree-encoding of %s stays on disk, and UTF-8 in the index', (encoding, bytesOf) => {
  const [stale, fixed] = [STALE, FIXED].map((text) => text.replace('*/', 'ж */')) as [string, string];
  const box = Sandbox.committed({ '.gitattributes': `*.js working-tree-encoding=${encoding}` });
  box.write({ 'a.js': bytesOf(stale) }).stage();
  expect(box.run('--staged', '--fix')).toMatchObject({ status: 0, stderr: '' });
  expect([box.git('show', ':a.js'), box.bytes('a.js')]).toEqual([fixed, bytesOf(fixed)]);
});
