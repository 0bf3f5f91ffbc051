import { seeded } from './random.js';

const TRAPS = [
  `'/** @var no */'`,
  `"it's // not a comment"`,
  '`a ${"}"} /** @var no */ ${`b ${{ k: 1 }.k}`}`',
  '/[/**]\\/ @var no [*/]/g',
  `/'/.test(x)`,
  'a / b / c',
  '(a) / 2 / (b)',
  'x++ / 2 /* half */ / 1',
  'y[0] / y[1] / 3',
  'typeof /"/',
  'a < b ? c : d',
  'cond ? { k: 1 } : [1, 2]',
  'function () { if (a) /`/.test(b); }',
  '(a, b) => a / b',
  'async (z) => { await z; }',
  'new Map([[1, 2]])',
  'a.in / 2 / b',
  '1.5e3',
];
const JSX = [`<p>It's /** @var no */ {a / 2} "</p>`, '<A.B c="}" {...d} e={<i />} />', '<>{/* fine */}`</>'];
const TYPES = [
  'string',
  'Map<string, number[]>',
  '{ a: 1; b?: () => void }',
  'A | B',
  '(n: number) => void',
  'T extends U ? X : Y',
  'keyof typeof z',
  '[a: 1, b?: 2]',
  '`x${Y}`',
];

/** A valid program, full of doc comments and of things that only look like them. Some documented names are stale. */
export function generateProgram(seed: number): { filename: string; text: string } {
  const { pick, some, below } = seeded(seed);
  const extension = pick(['js', 'jsx', 'ts', 'tsx']);
  const isTyped = extension.startsWith('t');
  const end = pick([';', ';', '']);
  let counter = 0;
  const name = () => `${pick(['item', '$el', 'größe', 'get', 'Oven', 'type'])}${++counter}`;
  const type = () => (isTyped && below(2) ? `: ${pick(TYPES)}` : '');
  const value = () =>
    pick(
      extension.endsWith('x') && below(3) === 0
        ? JSX
        : isTyped && below(5) === 0
          ? ['f<A, B>(1)', 'a! / 2 / b', 'x as Map<A, B>', '<T,>(t: T) => t']
          : TRAPS,
    );
  const documented = (write: (id: string, parameters: string) => string) => {
    const [id, first] = [name(), name()];
    const tags = [
      pick([`@name ${id}`, `@name ${name()}`, '@private', 'Text with `@code`.']),
      ...some(1, () => `@param ${pick([first, name()])} - It.`),
    ];
    const comment = below(2) ? `/** ${tags.join(' ')} */` : `/**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */`;
    const parameters = [
      first + type(),
      ...some(2, () => pick([`${name()} = ${value()}`, `{ ${name()} }${type()}`])),
    ].join(', ');
    return `${comment}\n${pick(['', '', '// note\n'])}${write(id, parameters)}`;
  };
  const member = (depth: number) =>
    documented((id, parameters) =>
      pick([
        () =>
          `${pick(['', 'static ', 'async ', 'async *', '#', '@decorate({ a: 1 }) '])}${id}(${parameters}) { ${block(depth)} }`,
        () => `get ${id}()${type()} { return ${value()}; }`,
        () => `${isTyped ? pick(['private ', 'readonly ', '']) : ''}${id}${type()} = ${value()};`,
        () => `'${id}'() {}`,
      ])(),
    );
  const key = () =>
    documented((id, parameters) =>
      pick([`${id}: ${value()}`, `${id}(${parameters}) {}`, `"${id}": function (${parameters}) {}`]),
    );
  const statement = (depth: number): string =>
    documented((id, parameters) =>
      pick([
        () => `${pick(['', 'async '])}function ${id}(${parameters})${type()} { ${block(depth)} }`,
        () => `${pick(['var', 'let', 'const'])} ${id}${type()} = ${value()}${end}`,
        () => `const ${id} = (${parameters}) => { ${block(depth)} }${end}`,
        () => `a.b.${id} = ${value()}${end}`,
        () =>
          `class ${id} ${pick(['', 'extends Base ', 'extends mix(A, { b }) '])}{\n${some(3, () => member(depth)).join('\n')}\n}`,
        () => `var ${id} = {\n${some(3, key).join(',\n')}\n}${end}`,
        () =>
          isTyped
            ? `interface ${id}<T = {}> {\n${some(2, () => documented((each) => `${each}?: ${pick(TYPES)}${end}`)).join('\n')}\n}`
            : `let ${id}${end}`,
        () => (isTyped ? `type ${id} = ${pick(TYPES)}${end}` : `var ${id}${end}`),
      ])(),
    );
  const block = (depth: number): string => (depth > 2 ? '' : `\n${some(2, () => statement(depth + 1)).join('\n')}\n`);
  return { filename: `generated.${extension}`, text: `${[statement(0), ...some(5, () => statement(0))].join('\n')}\n` };
}

const SHREDS = [
  ...'/** */ /* // { } ( ) [ ] < > </ /> ` ${ \' " \\ / = => : ; , . ? # @ * - ~ ... | é 🔥 \0'.split(' '),
  ...'@param @function @class @cfg @member @extends @typedef @inheritdoc @chainable @see @scope @end @lends @alias {@link'.split(
    ' ',
  ),
  ...'function class var const export import default extends interface namespace type return this prototype new async'.split(
    ' ',
  ),
  ...[
    'a',
    'B',
    'B#a',
    'a.b',
    'Ext.define(',
    'module.exports',
    'require(',
    '__proto__',
    'constructor',
    ' ',
    ' ',
    ' ',
    '\n',
    '\r\n',
    '\n * ',
  ],
];

/** Text that is seldom valid: a program with pieces cut out and put in, or only pieces. */
export function generateNoise(seed: number): { filename: string; text: string } {
  const { pick, some, below } = seeded(seed);
  const shreds = (most: number) => some(most, () => pick(SHREDS)).join(pick(['', ' ']));
  if (below(2)) {
    return { filename: `noise.${pick(['js', 'ts', 'tsx', 'vue'])}`, text: `${pick(['', '<script>'])}${shreds(120)}` };
  }
  const program = generateProgram(seed);
  let { text } = program;
  for (let cuts = below(6); cuts >= 0; cuts--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + shreds(4) + text.slice(at + below(20));
  }
  return { filename: program.filename, text };
}

/** A string that is seldom a valid list of warnings. */
export function generateWarnings(seed: number): string {
  const { pick, some } = seeded(seed);
  return some(12, () =>
    pick([...'+ - , ( ) : all tag nodoc class public link no_doc html ./a \\ é __proto__'.split(' '), ' ', '\n']),
  ).join('');
}
