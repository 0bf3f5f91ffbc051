import { expect, test } from 'vitest';
import { fixText, lintText } from '../src/index.js';
import { decode, encode } from '../src/source/encoding.js';
import { checkMentions, checkNoise, checkWarnings } from './support/invariants.js';
import { lintProject } from './support/in-memory.js';
import { generateProgram } from './support/programs.js';
import { seeded, seeds } from './support/random.js';
import { disagreementsIn } from './support/reference-parser.js';

const summary = (findings) =>
  findings.map(({ file, line, column, rule, message, advice }) => [file, line, column, rule, message, advice]);

test('the scanner agrees with a real parser on generated programs', () => {
  const results = seeds(400).map((seed) => ({
    seed,
    ...disagreementsIn(generateProgram(seed).filename, generateProgram(seed).text),
  }));
  expect(results.filter(({ isValid, faults }) => !isValid || faults.length > 0)).toEqual([]);
  expect(results.reduce((sum, { compared }) => sum + compared, 0)).toBeGreaterThan(2000);
});

test('no text makes the scanner, the comment parser or a rule fail, and no fix touches code', () => {
  for (const seed of seeds(1500)) expect(checkNoise(seed), `seed ${seed}`).toBeUndefined();
});

test('in any Markdown, a mention is where it says it is, and a fix changes only names', () => {
  for (const seed of seeds(1500)) expect(checkMentions(seed), `seed ${seed}`).toBeUndefined();
});

test('a warnings string is either read, or refused with a pointer', () => {
  for (const seed of seeds(3000)) expect(checkWarnings(seed), `seed ${seed}`).toBeUndefined();
});

test('a fix changes only comments, and a second one changes nothing', () => {
  const withoutDocs = (text: string) => text.replace(/\/\*\*(?! @var no|\])[^]*?\*\//g, '');
  const changed = seeds(200).filter((seed) => {
    const { filename, text } = generateProgram(seed);
    const options = { filename, suggestions: seed % 2 === 0 };
    const once = fixText(text, options).text;
    expect(withoutDocs(once), `seed ${seed}`).toBe(withoutDocs(text));
    expect(fixText(once, options).text, `seed ${seed}`).toBe(once);
    return once !== text;
  });
  expect(changed.length).toBeGreaterThan(100);
});

test.each(['\r\n', '\r'])('findings are the same with the line end %j', (lineEnd) => {
  for (const seed of seeds(150)) {
    const { filename, text } = generateProgram(seed);
    const options = { filename, warnings: '+all' };
    expect(summary(lintText(text.replaceAll('\n', lineEnd), options)), `seed ${seed}`).toEqual(
      summary(lintText(text, options)),
    );
  }
});

test.each(['utf8', 'utf16le', 'utf16be', 'legacy'] as const)('findings are the same in %s', (name) => {
  for (const seed of seeds(40)) {
    const { filename, text } = generateProgram(seed);
    const saved = encode({ text, encoding: { name, byteOrderMark: name !== 'legacy' && seed % 2 === 0 } });
    expect(summary(lintText(decode(saved)!.text, { filename })), `seed ${seed}`).toEqual(
      summary(lintText(text, { filename })),
    );
  }
});

test('findings depend neither on the order of the files nor on which others are linted', () => {
  let total = 0;
  for (const seed of seeds(150)) {
    const { pick, some } = seeded(seed);
    const classes = ['UI.Base', 'UI.Panel', 'UI.tab.Bar', 'Tool'];
    const member = () => pick(['show', 'shows', 'hide', 'title', 'resize']);
    const link = () => `{@link ${pick([...classes, 'UI.Gone', ''])}#${member()}}`;
    const part = () =>
      pick([
        () => `/** ${link()}\n * @class ${pick(classes)}\n * @extends ${pick([...classes, 'Other.Thing'])} */`,
        () => `/** ${link()} */\nExt.define('${pick(classes)}', { mixins: ['${pick(classes)}'], ${member()}: 1 });`,
        () => `/** ${link()}\n * @method ${member()}\n * @member ${pick(classes)} */`,
        () => `/** @inheritdoc */\n${pick(classes)}.prototype.${member()} = function () {};`,
      ])();
    const texts = Object.fromEntries(
      ['Base.js', 'lib/Panel.js', 'x.js', 'y.js', 'z.js'].map((path) => [path, some(2, part).join('\n')]),
    );
    const paths = Object.keys(texts).sort();
    const whole = summary(lintProject(texts, paths).findings);
    expect(summary(lintProject(texts, paths.toReversed()).findings), `seed ${seed}`).toEqual(whole);
    expect(summary(paths.flatMap((path) => lintProject(texts, [path]).findings)), `seed ${seed}`).toEqual(whole);
    total += whole.length;
  }
  expect(total).toBeGreaterThan(100);
});
