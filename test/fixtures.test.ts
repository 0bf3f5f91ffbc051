import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixText, lintText } from '../src/index.js';
import { disagreementsIn } from './support/reference-parser.js';
import { CHECKOUT } from './support/sandbox.js';

const MARK = /\/\/ finds: (\w+)(?: (\S+) -> (\S+))?/;

describe.each(readdirSync(`${CHECKOUT}fixtures/drift`))('%s', (filename) => {
  const text = readFileSync(`${CHECKOUT}fixtures/drift/${filename}`, 'utf8');
  const lines = text.split('\n').map((line, index) => ({ line, number: index + 1, mark: MARK.exec(line) }));

  test('has the findings that it marks', () => {
    const marked = lines.flatMap(({ number, mark }) => (mark ? `${number} ${mark[1]}` : []));
    expect(lintText(text, { filename }).map(({ line, rule }) => `${line} ${rule}`)).toEqual(marked);
  });

  test('is fixed as it marks, and has nothing left to fix', () => {
    const fixed = fixText(text, { filename });
    expect(fixed.text).toBe(
      lines.map(({ line, mark }) => (mark?.[2] ? line.replace(mark[2], mark[3]!) : line)).join('\n'),
    );
    expect(fixed.findings.filter(({ fix }) => fix === 'safe')).toEqual([]);
  });

  test('is scanned as a real parser reads it', () => {
    expect(disagreementsIn(filename, text).faults).toEqual([]);
  });
});
