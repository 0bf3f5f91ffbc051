import { expect, test } from 'vitest';
import { REASONS } from '../../rules/underscores/reasons.js';
import { testReasons } from '../support/evidence.js';
import { lintProject, testerOf } from '../support/in-memory.js';

const inClass = (member: string) => `class A {\n${member}\n}`;

testReasons('private_missing', REASONS);

const tester = testerOf('private_missing');
test.each([
  ...[
    '@private',
    '@protected',
    '@internal',
    '@api private',
    '@access protected',
    '@public',
    '@override',
    '@function {private} _a',
  ].map((mark) => inClass(`/** Does it.\n * ${mark} */\n_a() {}`)),
  inClass('/** Kept. */\nprivate _a = 1;'),
  inClass('/** @type {number} */\n_a = 1;'),
  inClass('/** Odd. */\n__proto__() {}'),
  '/** A local. */\nfunction _a() {}',
  '/** A global. */\nwindow._a = 1;',
  'interface Row {\n/** Its key. */\n_id: string }',
  `/** @private */\n${inClass('/** Does it. */\n_a() {}')}`,
])('passes %j', (code) => tester.valid(code, { filename: 'a.ts' }));

test("suggests the tag in the comment's own layout", () => {
  tester.invalid(inClass('/** Does it. */\n_a() {}'), { suggested: inClass('/** Does it. @private */\n_a() {}') });
  tester.invalid(inClass('\t/**\r\n\t * Does it.\r\n\t */\r\n\t_a() {}').replace('{\n', '{\r\n'), {
    suggested: inClass('\t/**\r\n\t * Does it.\r\n\t * @private\r\n\t */\r\n\t_a() {}').replace('{\n', '{\r\n'),
  });
});

test.each([
  '/** @ignore */\nfunction Kiln() {}\n/** Heats it. */\nKiln.prototype._fire = function () {};',
  '/** @internal */\nexport class Kiln {\nconstructor() {\n/** How hot. */\nthis._heat = 0; } }',
  'class Kiln {\n/** @ignore */\nset _heat(to) {}\n/** How hot. */\nget _heat() {} }',
  'export function equip(kiln) {\n/** Heats it. */\nkiln._fire = () => {}; }',
  inClass('/** Does it. Not part of the public API. */\n_a() {}'),
  inClass('/** (Internal) Does it. */\n_a() {}'),
  inClass('/** Does it.\n * @ignore */\n_a() {}'),
  inClass('/** Does it. This method is private. */\n_a() {}'),
  inClass('/** {@inheritDoc kit!Base._a} */\n_a() {}'),
  inClass("/** Which class this is. */\nreadonly _type = 'A';"),
])('passes a member that needs no mark: %j', (code) => tester.valid(code, { filename: 'a.ts' }));

test.each([
  inClass('/** The internal buffer. */\n_a = null;'),
  inClass('/** One. @private */\n_a() {}\n/** Two. */\n_b() {}\n_c() {}\n_d() {}'),
  inClass('/** One. */\nprivate _a() {}\n/** Two. */\n_b() {}'),
  '(function (shop) {\n/** Counts. */\nshop.Till._count = 0;\n})(window.shop);',
])('reports the one unmarked underscore in %j', (code) => tester.invalid(code, { filename: 'a.ts' }));

test('holds a member that a tag names to its mark, whatever the habit and the package', () => {
  const { findings } = lintProject(
    {
      'package.json': '{ "name": "kiosk", "private": true }',
      'a.js': inClass('/** @method _a */\n_a() {}\n/** Two. */\n_b() {}\n/** @method _c */\n_c() {}'),
    },
    ['a.js'],
  );
  expect(findings.map(({ documented }) => documented)).toEqual(['_a', '_c']);
});

test('a member that other files of an application use needs no mark', () => {
  const namesIn = (manifest: object, other: string) =>
    lintProject(
      {
        'package.json': JSON.stringify({ name: 'kiosk', ...manifest }),
        'a.ts': `export ${inClass('/** One. */\nprivate _a = 1;\n/** Two. */\n_b = 2;')}`,
        'b.ts': other,
      },
      ['a.ts'],
    ).findings.map(({ documented }) => documented);
  expect(namesIn({}, 'a._b = 3;')).toEqual([]);
  expect(namesIn({}, '')).toEqual(['_b']);
  expect(namesIn({ main: 'a.ts' }, 'a._b = 3;')).toEqual(['_b']);
});
