// The generated projects of `growth.js`. Each grows in one way with `n`.

const SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));

const PLAIN = '.';
const STAGED = '--staged';
const FIX = '--staged --fix';
const SINCE = '--since HEAD';
const HISTORY = '--history';

/** A word of its own for each number. */
function word(i) {
  const mixed = (i * 104_729) % SYLLABLES.length ** 3;
  return [0, 1, 2].map((place) => SYLLABLES[Math.floor(mixed / SYLLABLES.length ** place) % SYLLABLES.length]).join('');
}

const title = (i) => word(i)[0].toUpperCase() + word(i).slice(1);
const oldName = (i) => `sum${title(i)}`;
const newName = (i) => `total${title(i)}`;

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const lines = (n, make) => `${times(n, make).join('\n')}\n`;
const files = (n, make) => Object.assign({}, ...times(n, make));
const fenced = (code, language = 'js') => `\`\`\`${language}\n${code}\`\`\`\n`;
const manifest = (fields) => JSON.stringify({ name: 'shop', ...fields }, null, 2);

const body = (i) => `{\n  return items.reduce((sum, item) => sum + item.${word(i)}, ${i});\n}`;
const declared = (name, i = 0) => `/** Adds up each ${word(i)}. */\nexport function ${name}(items) ${body(i)}\n`;
const method = (name, i) => `/** Adds up each ${word(i)}. */\n${name}(items) ${body(i)}\n`;
const cart = (members) => `/** A cart. */\nexport class Cart {\n${members}}\n`;
const mentions = (n) => lines(n, (i) => `Call \`${oldName(i)}()\` for the sum.\n`);

const unchanged = (all) => ({ commits: [all] });
/** The code has the old names and then the new ones, and the docs stay as they are. */
const renamed = (code, docs) => ({ commits: [{ ...code(oldName), ...docs }], staged: code(newName) });
const deleted = (code, docs) => ({
  commits: [{ ...code, ...docs }],
  staged: Object.fromEntries(Object.keys(code).map((path) => [path, null])),
});
const moved = (texts, docs) => ({
  commits: [{ ...texts('old'), ...docs }],
  staged: { ...deleted(texts('old')).staged, ...texts('new') },
});
const committed = ({ commits, staged }) => ({ commits: [...commits, staged] });
/** `sumPrices` becomes `totalOf`. */
const oneRename = (docs) => ({
  commits: [{ 'index.js': declared('sumPrices'), ...docs }],
  staged: { 'index.js': declared('totalOf') },
});
const onePage = (text) => oneRename({ 'README.md': text });

const functionsInOneFile = (n) =>
  renamed((name) => ({ 'index.js': lines(n, (i) => declared(name(i), i)) }), { 'README.md': mentions(n) });
const functionsInManyFiles = (n) =>
  renamed(
    (name) => files(n, (i) => ({ [`src/${word(i)}.js`]: declared(name(i), i) })),
    files(n, (i) => ({ [`docs/${word(i)}.md`]: `Call \`${oldName(i)}()\`.\n` })),
  );
const movedPages = (n) =>
  moved((folder) => files(n, (i) => ({ [`docs/${folder}/${word(i)}.md`]: `# ${title(i)}\n\nIt is number ${i}.\n` })), {
    'README.md': lines(n, (i) => `- [${title(i)}](docs/old/${word(i)}.md)`),
  });
const rewordedHeadings = (n) =>
  renamed((name) => ({ 'api.md': lines(n, (i) => `## ${name(i)}\n\nIt adds up each ${word(i)}.\n`) }), {
    'README.md': lines(n, (i) => `- [Number ${i}](api.md#${oldName(i).toLowerCase()})`),
  });

/** For each dimension, its shapes: what there are `n` of, the smaller `n`, the runs, and the project. */
export const SHAPES = {
  files: [
    [
      'files that link to the next',
      500,
      [PLAIN, STAGED],
      (n) =>
        oneRename(
          files(n, (i) => ({
            [`src/${word(i)}.js`]: `/** See {@link ${oldName((i + 1) % n)}} and {@link sumPrices}. */\nexport function ${oldName(i)}() {}\n`,
          })),
        ),
    ],
    [
      'deleted files that export one name',
      300,
      [STAGED],
      (n) =>
        deleted(
          files(n, (i) => ({ [`routes/${word(i)}.js`]: declared('loadPage', i) })),
          files(n, (i) => ({ [`docs/${word(i)}.md`]: 'It is filled by `loadPage()`.\n' })),
        ),
    ],
    [
      'files that rename one name',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({
              [`routes/${word(i)}.js`]: `// It is ${oldName(0)} that adds.\n${declared(name(0), i)}`,
            })),
          files(n, (i) => ({ [`docs/${word(i)}.md`]: `Call \`${oldName(0)}()\`.\n` })),
        ),
    ],
    [
      'classes that rename one member',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({ [`src/${word(i)}.js`]: `export class ${title(i)} {\n${method(name(0), i)}}\n` })),
          files(n, (i) => ({ [`docs/${word(i)}.md`]: `Call \`${word(i)}.${oldName(0)}()\`.\n` })),
        ),
    ],
    [
      'classes that lose a member of a plain name',
      200,
      [STAGED],
      (n) =>
        deleted(
          files(n, (i) => ({ [`src/${word(i)}.js`]: `export class ${title(i)} {\n${method('render', i)}}\n` })),
          files(n, (i) => ({ [`docs/${word(i)}.md`]: 'It has a `render` step.\n' })),
        ),
    ],
    [
      'classes that deprecate one member',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({
              [`src/${word(i)}.js`]: `export class ${title(i)} {\n${method(name(0), i)}${name === oldName ? '' : `/** @deprecated */\n${oldName(0)}(items) { return this.${name(0)}(items); }\n`}}\n`,
            })),
          { 'README.md': mentions(1) },
        ),
    ],
    [
      'files that rename one name, each in its own way',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({
              [`src/${word(i)}.js`]: `// Exports ${oldName(0)}.\n${declared(name(name === oldName ? 0 : i), i)}${name(name === oldName ? 0 : i)}([]);\n`,
            })),
          {},
        ),
    ],
    [
      'files with a stale name in a tag',
      300,
      [PLAIN],
      (n) =>
        unchanged(
          files(n, (i) => ({
            [`src/${word(i)}.js`]: `/** @function ${oldName(i)} */\nexport default function ${newName(i)}() {}\n`,
          })),
        ),
    ],
    [
      'files in a baseline',
      500,
      [PLAIN],
      (n) =>
        unchanged({
          ...files(n, (i) => ({ [`docs/${word(i)}.md`]: 'See [this](gone.md).\n' })),
          '.jsdoclint-baseline.json': JSON.stringify({
            version: 1,
            findings: times(n, (i) => ({
              file: `docs/${word(i)}.md`,
              rule: 'link',
              on: '',
              text: 'gone.md',
              count: 1,
            })),
          }),
        }),
    ],
    [
      'files that keep a renamed name',
      300,
      [STAGED],
      (n) =>
        oneRename(
          files(n, (i) => ({
            [`src/${word(i)}.js`]: `// Like \`sumPrices\`.\nexport const ${word(i)} = (shop) => shop.sumPrices;\n`,
          })),
        ),
    ],
    [
      'files that rename one parameter',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({
              [`src/${word(i)}.js`]: `/** @param {number} ${oldName(0)} */\nexport function ${word(i)}(${name(0)}) {\n  // Doubles ${oldName(0)}.\n  return ${name(0)} * 2;\n}\n`,
            })),
          {},
        ),
    ],
    [
      'files that import a renamed name',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': declared(name(0)),
            ...files(n, (i) => ({
              [`src/${word(i)}.js`]: `import { ${name(0)} } from '../index.js';\n/** Like {@link ${oldName(0)}}. */\nexport const ${word(i)} = (items) => ${name(0)}(items);\n`,
            })),
          }),
          {},
        ),
    ],
    [
      'generations below a class that loses its parent',
      300,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({ [`${word(0)}.js`]: `export class ${title(0)}${name === oldName ? ' extends Map' : ''} {}\n` }),
          files(n, (i) => ({
            [`${word(i + 1)}.js`]: `import { ${title(i)} } from './${word(i)}.js';\n/** See {@link #get}. */\nexport class ${title(i + 1)} extends ${title(i)} {}\n`,
          })),
        ),
    ],
    [
      'moved source files',
      200,
      [STAGED],
      (n) =>
        moved((folder) => files(n, (i) => ({ [`${folder}/${word(i)}.js`]: declared(oldName(i), i) })), {
          'README.md': lines(
            n,
            (i) =>
              `See old/${word(i)}.js, and/or this:\n\n${fenced(`import { ${oldName(i)} } from 'shop/old/${word(i)}.js';\n`)}`,
          ),
        }),
    ],
    [
      'moved files of one name',
      200,
      [STAGED],
      (n) =>
        moved((folder) => files(n, (i) => ({ [`${folder}/${word(i)}/index.js`]: declared(oldName(i), i) })), {
          'README.md': lines(n, (i) => `See \`old/${word(i)}/index.js\`.\n`),
        }),
    ],
    [
      'packages',
      100,
      [PLAIN, STAGED],
      (n) =>
        renamed((name) => files(n, (i) => ({ [`packages/${word(i)}/index.js`]: declared(name(i), i) })), {
          'package.json': manifest({ workspaces: ['packages/*'] }),
          ...files(n, (i) => ({
            [`packages/${word(i)}/package.json`]: manifest({
              name: word(i),
              main: 'index.js',
              dependencies: { [word(0)]: '*' },
            }),
            [`packages/${word(i)}/README.md`]: `Run \`npm run build\`.\n\n${fenced(`import { ${oldName(i)} } from '${word(i)}';\n`)}`,
          })),
        }),
    ],
    [
      'renamed packages',
      100,
      [STAGED],
      (n) =>
        renamed(
          (name) =>
            files(n, (i) => ({
              [`packages/${word(i)}/package.json`]: manifest({
                name: name(i).toLowerCase(),
                scripts: { [name(0)]: 'tsc' },
              }),
            })),
          {
            'package.json': manifest({ workspaces: ['packages/*'] }),
            ...files(n, (i) => ({
              [`packages/${word(i)}/README.md`]: `Run \`npm install ${oldName(i).toLowerCase()}\` and \`npm run ${oldName(0)}\`.\n`,
            })),
          },
        ),
    ],
  ],
  pages: [
    [
      'pages that mention one name',
      300,
      [PLAIN, STAGED, FIX, SINCE],
      (n) =>
        oneRename(
          files(n, (i) => ({
            [`docs/${word(i)}.md`]: `# ${title(i)}\n\nCall \`sumPrices()\`, and read [on](${word((i + 1) % n)}.md).\n`,
          })),
        ),
    ],
    [
      'pages with the name in a heading',
      200,
      [STAGED],
      (n) => oneRename(files(n, (i) => ({ [`docs/${word(i)}.md`]: `## sumPrices\n\nSee [above](#sumprices).\n` }))),
    ],
    ['moved pages', 300, [STAGED, FIX], movedPages],
    [
      'moved pages of one name',
      200,
      [STAGED],
      (n) =>
        moved(
          (folder) =>
            files(n, (i) => ({ [`docs/${folder}/${word(i)}/intro.md`]: `# ${title(i)}\n\nIt is number ${i}.\n` })),
          { 'README.md': lines(n, (i) => `- [A](docs/old/${word(i)}/intro.md), [B](/old/${word(i)}/intro)`) },
        ),
    ],
  ],
  'one page': [
    [
      'sections',
      1000,
      [PLAIN, STAGED, FIX],
      (n) => onePage(lines(n, (i) => `## ${title(i)}\n\nCall \`sumPrices()\`.\n`)),
    ],
    [
      'examples',
      500,
      [PLAIN, STAGED],
      (n) => onePage(lines(n, (i) => fenced(`import { sumPrices } from 'shop';\nconst ${word(i)} = sumPrices([]);\n`))),
    ],
    [
      'examples beside ones with the new name',
      300,
      [STAGED],
      (n) => onePage(lines(n, (i) => fenced(`import { ${i % 2 ? 'sumPrices' : 'totalOf'} } from 'shop';\n`))),
    ],
    [
      'rows of a table',
      1000,
      [STAGED],
      (n) => onePage(`| Name | Use |\n| - | - |\n${lines(n, (i) => `| \`sumPrices\` | ${word(i)} |`)}`),
    ],
    ['items of a list', 1000, [STAGED], (n) => onePage(lines(n, (i) => `- \`sumPrices\` for ${word(i)}`))],
    [
      'headings of one title, with links',
      300,
      [STAGED, FIX],
      (n) =>
        oneRename({
          'api.md': lines(n, () => '## sumPrices\n\nAdds up.\n'),
          'README.md': lines(n, (i) => `- [Number ${i}](api.md#sumprices${i ? `-${i}` : ''})`),
        }),
    ],
    [
      'headings that hold one name, with links',
      200,
      [STAGED],
      (n) =>
        oneRename({
          'api.md': lines(n, (i) => `## sumPrices ${word(i)}\n\nAdds up.\n`),
          'README.md': lines(n, (i) => `- [Number ${i}](api.md#sumprices-${word(i)})`),
        }),
    ],
    [
      'headings of renamed functions, with links',
      300,
      [STAGED],
      (n) =>
        renamed((name) => ({ 'index.js': lines(n, (i) => declared(name(i), i)) }), {
          'api.md': lines(n, (i) => `## ${oldName(i)}\n\nAdds up.\n`),
          'README.md': lines(n, (i) => `- [Number ${i}](api.md#${oldName(i).toLowerCase()})`),
        }),
    ],
    ['reworded headings', 500, [STAGED], rewordedHeadings],
  ],
  'one example': [
    [
      'calls',
      1000,
      [PLAIN, STAGED, FIX],
      (n) =>
        onePage(
          fenced(`import { sumPrices } from 'shop';\n${lines(n, (i) => `const ${word(i)} = sumPrices([${i}]);`)}`),
        ),
    ],
    [
      'calls of a member',
      1000,
      [PLAIN, STAGED],
      (n) =>
        renamed((name) => ({ 'index.js': cart(method(name === oldName ? 'add' : 'put', 0)) }), {
          'README.md': fenced(`const cart = new Cart();\n${lines(n, (i) => `cart.add(${i}); ${word(i)}.add(${i});`)}`),
        }),
    ],
    [
      'links of a chain',
      300,
      [PLAIN, STAGED],
      (n) =>
        renamed((name) => ({ 'index.js': cart(`/** @returns {Cart} */\n${method(name(0), 0)}`) }), {
          'README.md': fenced(`new Cart()\n${lines(n, (i) => `  .${oldName(0)}(${i})`)}`),
        }),
    ],
    [
      'option keys',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.ts': `export interface Options {\n  /** The most. */\n  ${name(0)}: number;\n}\nexport function ask(options: Options) {}\n`,
          }),
          {
            'README.md': fenced(
              lines(
                n,
                (i) => `ask({ ${oldName(0)}: ${i} });\nconst ${word(i)} = { ${oldName(0)}: 1, ${newName(0)}: 2 };`,
              ),
            ),
          },
        ),
    ],
    [
      'keys in JSON',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.ts': `export interface Options {\n${lines(n, (i) => `  /** The most ${word(i)}. */\n  ${name(i)}: number;`)}}\n`,
          }),
          { 'README.md': fenced(`{\n${lines(n, (i) => `  "${oldName(i)}": ${i},`)}}\n`, 'json') },
        ),
    ],
  ],
  'names taken away': [
    ['functions of one file', 500, [STAGED, FIX, SINCE], functionsInOneFile],
    ['functions of as many files', 200, [STAGED, FIX], functionsInManyFiles],
    [
      'deleted functions',
      500,
      [STAGED],
      (n) => deleted({ 'index.js': lines(n, (i) => declared(oldName(i), i)) }, { 'README.md': mentions(n) }),
    ],
    [
      'functions that moved to another file',
      500,
      [STAGED],
      (n) => ({
        commits: [
          {
            'a.js': lines(n, (i) => declared(oldName(i), i)),
            'b.js': declared('keep'),
            'README.md': lines(n, (i) => fenced(`import { ${oldName(i)} } from './a.js';\n`)),
          },
        ],
        staged: { 'a.js': declared('stay'), 'b.js': lines(n, (i) => declared(oldName(i), i)) },
      }),
    ],
    [
      'functions behind an index',
      200,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': lines(n, (i) => `export { ${name(i)} } from './src/${word(i)}.js';`),
            ...files(n, (i) => ({ [`src/${word(i)}.js`]: declared(name(i), i) })),
          }),
          { 'README.md': lines(n, (i) => fenced(`import { ${oldName(i)} } from 'shop';\n`)) },
        ),
    ],
    [
      'deprecated aliases',
      300,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': lines(
              n,
              (i) =>
                declared(name(i), i) +
                (name === oldName
                  ? ''
                  : `/** @deprecated Use {@link ${name(i)}}. */\nexport const ${oldName(i)} = ${name(i)};\n`),
            ),
          }),
          { 'README.md': mentions(n) },
        ),
    ],
    [
      'members of one class',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': cart(lines(n, (i) => `/** Like {@link Cart#${oldName(i)}}. */\n${name(i)}(items) ${body(i)}`)),
          }),
          { 'README.md': lines(n, (i) => `Call \`cart.${oldName(i)}()\`.\n`) },
        ),
    ],
    [
      'parameters',
      500,
      [STAGED, FIX],
      (n) =>
        renamed(
          (name) => ({
            'index.js': lines(
              n,
              (i) =>
                `/** @param {number} ${oldName(i)} */\nexport function ${word(i)}(${name(i)}) {\n  // Doubles ${oldName(i)}.\n  return ${name(i)} * 2;\n}`,
            ),
          }),
          {},
        ),
    ],
    [
      'parameters of one name',
      300,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': lines(
              n,
              (i) =>
                `/** @param {number} ${oldName(0)} */\nexport function ${word(i)}(${name(0)}) {\n  // Doubles ${oldName(0)}.\n  return ${name(0)} * 2;\n}`,
            ),
          }),
          { 'README.md': lines(n, (i) => `### \`${word(i)}(${oldName(0)})\`\n`) },
        ),
    ],
    [
      'locals',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': `export function run() {\n${lines(n, (i) => `  // Keeps ${oldName(i)}.\n  const ${name(i)} = ${word(i)}(${i});`)}}\n`,
          }),
          {},
        ),
    ],
    [
      'strings',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': `export function run(bus) {\n${lines(n, (i) => `  bus.emit('${name(i)}', ${i});`)}}\n`,
          }),
          { 'README.md': lines(n, (i) => `- Listen for \`'${oldName(i)}'\`.`) },
        ),
    ],
    [
      'scripts',
      500,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({ 'package.json': manifest({ scripts: files(n, (i) => ({ [name(i)]: `node ${word(i)}.js` })) }) }),
          { 'CONTRIBUTING.md': lines(n, (i) => `Run \`npm run ${oldName(i)}\`.\n`) },
        ),
    ],
  ],
  'mentions of one name': [
    ['paragraphs', 2000, [STAGED, FIX], (n) => onePage(lines(n, () => 'Call `sumPrices()` for the sum.\n'))],
    [
      'lines of one paragraph',
      1000,
      [PLAIN, STAGED],
      (n) => onePage(lines(n, () => 'Call `sumPrices()` for the sum.')),
    ],
    ['words of one line', 1000, [STAGED, FIX], (n) => onePage('Call `sumPrices()` for the sum. '.repeat(n))],
    [
      'links in one doc comment',
      1000,
      [PLAIN, STAGED],
      (n) =>
        oneRename({
          'pay.js': `/**\n${lines(n, () => ' * See {@link sumPrices} and `sumPrices`.')} */\nexport function pay() {}\n`,
        }),
    ],
    [
      'tags of one doc comment',
      500,
      [PLAIN, STAGED],
      (n) =>
        oneRename({
          'pay.js': `/**\n * @param {object} options\n${lines(n, (i) => ` * @param {number} options.${word(i)} For \`sumPrices\`.`)} */\nexport function pay(options) {}\n`,
        }),
    ],
    [
      'doc comments of one file',
      1000,
      [PLAIN, STAGED],
      (n) => oneRename({ 'pay.js': lines(n, (i) => `/** Like \`sumPrices\`. */\nexport function ${word(i)}() {}`) }),
    ],
    ['line comments', 1000, [STAGED], (n) => oneRename({ 'pay.js': lines(n, () => '// Call sumPrices for the sum.') })],
    [
      'uses of a parameter',
      1000,
      [STAGED],
      (n) =>
        renamed(
          (name) => ({
            'index.js': `/**\n${lines(n, () => ` * Doubles \`${oldName(0)}\`.`)} * @param {number} ${oldName(0)}\n */\nexport function pay(${name(0)}) {\n${lines(n, (i) => `  // Adds ${oldName(0)}.\n  add(${name(0)}, ${i});`)}}\n`,
          }),
          {},
        ),
    ],
    [
      'uses of a string',
      1000,
      [STAGED],
      (n) =>
        renamed((name) => ({ 'index.js': `export const run = (bus) => bus.emit('${name(0)}');\n` }), {
          'README.md': fenced(lines(n, () => `bus.on('${oldName(0)}', pay);`)),
        }),
    ],
    [
      'uses of a path',
      1000,
      [STAGED],
      (n) =>
        moved((folder) => ({ [`${folder}/price-list.js`]: declared('sumPrices') }), {
          'README.md': lines(n, () => 'See `old/price-list.js`.'),
        }),
    ],
    [
      'suppressed mentions',
      1000,
      [STAGED],
      (n) => onePage(lines(n, () => '<!-- jsdoclint-disable-next-line renamed -->\nCall `sumPrices()`.\n')),
    ],
    [
      'suppressed links',
      1000,
      [PLAIN],
      (n) =>
        unchanged({
          'index.js': cart(
            lines(n, (i) => `// jsdoclint-disable-next-line link\n/** See {@link Cart#gone}. */\n${word(i)}() {}`),
          ),
        }),
    ],
  ],
  links: [
    [
      'links to one heading',
      1000,
      [PLAIN, STAGED, FIX],
      (n) =>
        oneRename({ 'api.md': '## sumPrices\n', 'README.md': lines(n, (i) => `- [Number ${i}](api.md#sumprices)`) }),
    ],
    [
      'reference links',
      1000,
      [PLAIN, STAGED],
      (n) =>
        onePage(
          lines(n, (i) => `See [\`sumPrices\`][${word(i)}].\n`) +
            lines(n, (i) => `[${word(i)}]: https://example.com/${i}`),
        ),
    ],
    [
      'dead links to files',
      300,
      [PLAIN],
      (n) =>
        unchanged({
          ...files(n, (i) => ({ [`docs/${word(i)}.md`]: 'Text.\n' })),
          'README.md': lines(n, (i) => `- [Number ${i}](docs/${word(i)}x.md)`),
        }),
    ],
    [
      'dead anchors',
      500,
      [PLAIN],
      (n) =>
        unchanged({
          'api.md': lines(n, (i) => `## About ${word(i)}\n`),
          'README.md': lines(n, (i) => `- [Number ${i}](api.md#about-${word(i)}x)`),
        }),
    ],
    [
      'missing scripts',
      500,
      [PLAIN],
      (n) =>
        unchanged({
          'package.json': manifest({ scripts: files(n, (i) => ({ [oldName(i)]: 'tsc' })) }),
          'CONTRIBUTING.md': lines(n, (i) => `Run \`npm run ${oldName(i)}x\`.\n`),
        }),
    ],
    [
      'misspelt members',
      500,
      [PLAIN],
      (n) =>
        unchanged({ 'index.js': cart(lines(n, (i) => `/** See {@link Cart#${oldName(i)}x}. */\n${oldName(i)}() {}`)) }),
    ],
    [
      'misspelt functions',
      300,
      [PLAIN],
      (n) =>
        unchanged(
          files(n, (i) => ({
            [`src/${word(i)}.js`]: `/** See {@link ${oldName(i)}x}. */\nexport function ${oldName(i)}() {}\n`,
          })),
        ),
    ],
    [
      'misspelt types',
      300,
      [PLAIN],
      (n) =>
        unchanged({
          'index.js': lines(
            n,
            (i) =>
              `/** @param {${title(i)}Crat} cart */\nexport function ${word(i)}(cart) {}\nexport class ${title(i)}Cart {}`,
          ),
        }),
    ],
    [
      'types that lack a word',
      300,
      [PLAIN],
      (n) =>
        unchanged({
          'index.js': lines(
            n,
            (i) =>
              `/** @param {${title(i)}CartLine} line */\nexport function ${word(i)}(line) {}\nexport class Shop${title(i)}CartLine {}`,
          ),
        }),
    ],
    [
      'misspelt imports',
      500,
      [PLAIN],
      (n) =>
        unchanged({
          'index.js': lines(n, (i) => declared(oldName(i), i)),
          'README.md': lines(n, (i) => fenced(`import { ${oldName(i)}x } from 'shop';\n`)),
        }),
    ],
    [
      'misspelt names in backticks',
      500,
      [PLAIN],
      (n) =>
        unchanged({
          'index.js': lines(n, (i) => `/** Like \`${oldName(i)}x()\`. */\nexport function ${oldName(i)}() {}`),
        }),
    ],
    [
      'stale names in tags',
      500,
      [PLAIN, '--fix .'],
      (n) =>
        unchanged({
          'index.js': lines(
            n,
            (i) =>
              `/**\n * @function ${oldName(i)}\n * @param {number} count\n */\nexport function ${newName(i)}(size) {}`,
          ),
        }),
    ],
  ],
  commits: [
    [
      'commits that rename nothing',
      500,
      [HISTORY],
      (n) => ({
        commits: [
          ...committed(onePage('Call `sumPrices()`.\n')).commits,
          ...times(n, (i) => ({ 'pay.js': declared('pay', i) })),
        ],
      }),
    ],
    [
      'commits that each rename a function',
      50,
      [HISTORY],
      (n) => ({
        commits: [
          ...functionsInManyFiles(n).commits,
          ...times(n, (i) => ({ [`src/${word(i)}.js`]: declared(newName(i), i) })),
        ],
      }),
    ],
    [
      'commits that rename one function again',
      50,
      [HISTORY],
      (n) => ({
        commits: [{ 'README.md': mentions(n) }, ...times(n + 1, (i) => ({ 'index.js': declared(oldName(i)) }))],
      }),
    ],
    ['functions that one commit renamed', 100, [HISTORY], (n) => committed(functionsInOneFile(n))],
    ['files in which one commit renamed', 50, [HISTORY], (n) => committed(functionsInManyFiles(n))],
    ['pages that one commit moved', 200, [HISTORY], (n) => committed(movedPages(n))],
    ['headings that one commit reworded', 300, [HISTORY], (n) => committed(rewordedHeadings(n))],
  ],
};
