import { Buffer } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from 'commonmark';
import { describe, expect, test } from 'vitest';
import type { TextRename } from '../../src/change/departure.js';
import type { Report } from '../../src/lint/finding.js';
import { printable } from '../../src/report/escape.js';
import { code, prose } from '../../src/report/markdown-text.js';
import { markdown } from '../../src/report/markdown.js';
import { failedOutcome, type Outcome } from '../../src/run/outcome.js';
import { seeded, seeds } from '../support/random.js';
import { CHECKOUT, Sandbox, STALE } from '../support/sandbox.js';

const render = (outcome: Outcome) => markdown(outcome, { rules: [], version: '', colour: false, columns: 80 });

function nodesOf(text: string): { type: string; literal: string }[] {
  const nodes: { type: string; literal: string }[] = [];
  const walker = new Parser().parse(text).walker();
  for (let step; (step = walker.next());) {
    if (step.entering) nodes.push({ type: step.node.type, literal: step.node.literal ?? '' });
  }
  return nodes;
}

/** An outcome with a row of each kind for each rename, in which all that a user can write comes from `text`. */
function outcomeOf(text: () => string, renames: number, rows = 1): Outcome {
  let serial = 0;
  const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
  const reportOf = (rename?: TextRename, fix?: 'safe'): Report => ({
    finding: {
      file: text(),
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 2,
      rule: text(),
      message: text(),
      advice: text(),
      fix,
    },
    identity: { rule: '', on: '', text: '' },
    snippets: [{ line: 1, before: text(), marked: text(), after: text() }],
    fix: undefined,
    about: rename && { rename, reason: text(), isLeftover: false },
  });
  const renameOf = (): TextRename => ({
    kind: 'heading',
    name: `${serial++}${text()}`,
    successor: text(),
    proof: 'git',
    path: text(),
  });
  const known = times(renames, renameOf);
  const each = <T>(make: (rename?: TextRename) => T, all: (TextRename | undefined)[] = [...known, undefined]) =>
    all.flatMap((rename) => times(rows, () => make(rename)));
  return {
    ...failedOutcome({ file: undefined, message: '' }),
    failures: times(rows, () => ({ file: text(), message: text() })),
    reports: [...each(reportOf), ...each((rename) => reportOf(rename, 'safe'))],
    leftovers: each(reportOf, known),
    renames: [...known, renameOf()].map(({ kind, name, successor, path }) => ({
      kind,
      old: name,
      new: successor!,
      proof: 'git',
      file: path,
    })),
    rewrites: each((rename) => ({
      file: `${serial++}${text()}`,
      before: new Uint8Array(),
      after: new Uint8Array(),
      edits: [{ line: 1, column: 1, old: text(), new: text(), rename }],
    })),
  };
}

test('each rename has what followed and what is left, and then come the other findings and the errors', () => {
  const demo = `${CHECKOUT}fixtures/demo/`;
  const box = Sandbox.committed({
    ...Object.fromEntries(readdirSync(demo).map((name) => [name, readFileSync(demo + name)])),
    'tray.js': 'export function scrubTray() {}\nexport function dryTray() {}\n',
    'tray.md': 'Call `scrubTray()`.\n',
  });
  box.edit('checkout.js', 'function sumPrices', 'function totalOf');
  box.write({ 'tray.js': '', 'new.js': `${STALE}/** @retruns */\n` });
  const { stdout } = box.run('--since', 'HEAD', '--fix', '-f', 'markdown', '.', 'absent.js');
  expect(stdout).toMatchInlineSnapshot(`
    "## jsdoclint: the run is incomplete, 2 problems, 1 leftover to check by hand

    **It had 1 error, so it may have missed problems.** Fixed 4 problems in 3 files. \`--fix-suggestions\` would mend 1.

    ### \`scrubTray\` was deleted

    Deleted declaration in \`tray.js\`.

    **To fix by hand**

    - \`tray.md:1\` — \`\`Call \`scrubTray()\`.\`\`<br>Remove the mention, or point it elsewhere.

    ### \`sumPrices\` → \`totalOf\`

    Renamed declaration in \`checkout.js\`.

    **Followed**

    - \`README.md:3\` — \`sumPrices\` → \`totalOf\`
    - \`checkout.js\`, lines 4, 11 — \`sumPrices\` → \`totalOf\`

    **Leftovers to check**

    - \`README.md:11\` — \`\`In the log, adding up shows as \`"sumPrices"\`.\`\`<br>Nothing shows what it stands for.

    ### Other fixes

    - \`new.js:1\` — \`old\` → \`fresh\`

    ### Other problems

    - \`new.js:3\` — \`/** @retruns */\`<br>\`@retruns\` is not a known tag. Did you mean \`@returns\`? (\`tag_typo\`, \`--fix-suggestions\`)

    ### Errors

    - \`absent.js\` — no file matches this path, on disk or in git

    ### Other names that have gone

    <details><summary>1 unmentioned name</summary>

    - \`dryTray\` was deleted

    </details>
    "
  `);
  const shown = readFileSync(`${CHECKOUT}docs/ci.md`, 'utf8').split('```md\n')[1]!.split('```\n')[0]!;
  expect(stdout).toContain(shown);
});

test('a clean run is one line', () => {
  expect(Sandbox.with({ 'a.js': '' }).run('-f', 'markdown').stdout).toBe('## jsdoclint: no problems\n');
});

test('a long list folds away after ten rows', () => {
  const report = Sandbox.with({ 'a.js': STALE.repeat(13) }).run('-f', 'markdown').stdout;
  const [open, folded] = report.split('<details><summary>3 more problems</summary>');
  expect([open, folded].map((part) => part!.match(/^- /gm)!.length)).toEqual([10, 3]);
});

describe('a report that is too long for a comment', () => {
  test.for([
    [1, 2000, 'word'],
    [400, 2, 'word'],
    [3, 6, '漢`🥖\x01'.repeat(300)],
  ] as const)('with %i renames of %i rows counts what it leaves off', ([renames, rows, text]) => {
    const outcome = outcomeOf(() => text, renames, rows);
    const report = render(outcome);
    expect(Buffer.byteLength(report)).toBeLessThan(60_000);
    expect(Buffer.byteLength(report)).toBeGreaterThan(30_000);
    const lost = report.trimEnd().split('\n').at(-1)!.match(/\d+/g)!.map(Number);
    const all = [outcome.failures, outcome.reports, outcome.leftovers, outcome.rewrites].flat().length + 1;
    expect(lost.reduce((sum, count) => sum + count) + report.match(/^- /gm)!.length).toBe(all);
    expect(report).toContain('### Errors');
  });

  test('still has the first rows of every list', () => {
    const report = render(outcomeOf(() => 'word', 1, 2000));
    expect(report.match(/^(?:###|\*\*).*\n\n(?:- .*\n){10}/gm)).toHaveLength(7);
  });
});

describe("users' text stays text", () => {
  const PIECES = [
    ...['`', '``', '```', '`'.repeat(90), '\\', '|', '"', '"', ' ', ' ', ' ', '\n', '\n\n', '\r', '\t', '\u00a0', '\0'],
    ...['*', '**', '_', '~~', '# ', '> ', '- ', '1. ', '---', '$', '[^1]', '[ ]', '&amp;', '&#64;', '.', ':', '\ud83e'],
    ...[
      '<b>',
      '</details>',
      '<!--',
      '<br>',
      '[a](b)',
      '![a](b)',
      '[a]: b',
      '<a@example.test>',
      '##[error]',
      '::error::',
    ],
    ...['@name', '@org/team', '#123', 'GH-123', 'org/repo#1', ':smile:', 'deadbeef', '3f2a1c9', '1234567', 'word', 'é'],
    ...['https://example.test', 'www.example.test', 'a@example.test'],
  ];
  const noise = (seed: number) => {
    const { pick, some } = seeded(seed);
    return () => pick(PIECES) + some(6, () => pick(PIECES)).join('');
  };
  /** What GitHub gives a meaning in text that CommonMark leaves plain. */
  const ACTIVE = /[@#|~$&<>[\]\\`*_/]|:\S|\.\w|GH-\d|[\da-f]{7}/i;
  const isInline = ({ type }: { type: string }) => type === 'text' || type === 'code';
  const frameOf = (text: string) => nodesOf(text).filter((node) => !isInline(node) && node.literal !== '<br>');

  test('in a whole report', () => {
    const frame = frameOf(render(outcomeOf(() => 'word', 2)));
    for (const seed of seeds(200)) {
      const report = render(outcomeOf(noise(seed), 2));
      expect(frameOf(report), `seed ${seed}`).toEqual(frame);
      const active = nodesOf(report).filter(({ type, literal }) => type === 'text' && ACTIVE.test(literal));
      expect(active, `seed ${seed}`).toEqual([]);
      expect(report, `seed ${seed}`).not.toMatch(/##\[|^\s*::|`{11}/m);
    }
  });

  test('in a message of its own, as reviewdog posts it', () => {
    for (const seed of seeds(1000)) {
      const nodes = nodesOf(prose(noise(seed)())).slice(2);
      const odd = nodes.filter(({ type, literal }) => type !== 'code' && (type !== 'text' || ACTIVE.test(literal)));
      expect(odd, `seed ${seed}`).toEqual([]);
    }
  });

  test('and a code span gives it back', () => {
    for (const seed of seeds(1000)) {
      const text = noise(seed)();
      const expected = printable(text).replaceAll('\t', ' ');
      if (expected.trim() === '' || text.includes('`'.repeat(10))) continue;
      expect(nodesOf(code(text)).slice(2), `seed ${seed}`).toEqual([{ type: 'code', literal: expected }]);
    }
  });
});
