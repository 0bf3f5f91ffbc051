// Shows what each reason and doubt is worth on real projects, and what a change to the linter does to them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCountingLinter } from './counting-linter.js';
import { differencesOf, findingsOf } from './findings.js';
import { COMMANDS } from './workbench.js';

const USAGE = `Usage: npm run bench:reasons -- [options] FOLDER... [-- FLAGS OF THE LINTER]

Prints, for each reason and doubt, the places where it holds, those that it decides as the first of its list, and those
where it holds alone, each with the number of folders. Deleting a reason changes only the places where it holds alone.

  --only TEXT      Only the reasons that have this text in their file's path or in their sentence
  --places         Also print each place where a reason holds alone
  --json FILE      Also write every place, with all the reasons that hold there
  --against BUILD  Instead, print how the findings and fixes differ from those of another bin/jsdoclint.js`;

const { values, tokens } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    places: { type: 'boolean' },
    json: { type: 'string' },
    against: { type: 'string' },
  },
  allowPositionals: true,
  tokens: true,
});
const end = tokens.find(({ kind }) => kind === 'option-terminator')?.index ?? Infinity;
const words = tokens.filter(({ kind }) => kind === 'positional');
const folders = words.filter(({ index }) => index < end).map(({ value }) => resolve(value));
const flags = words.filter(({ index }) => index > end).map(({ value }) => value);

/** One folder that cannot be linted does not end a long run. */
function eachFolder(measure) {
  return folders.flatMap((folder) => {
    try {
      return measure(folder);
    } catch (error) {
      console.error(`${folder}: ${error.message}`);
      process.exitCode = 2;
      return [];
    }
  });
}

async function count(scratch) {
  const linter = await buildCountingLinter(scratch);
  let reasons = [];
  const places = eachFolder((folder) => {
    findingsOf(linter.script, folder, flags);
    const record = JSON.parse(readFileSync(linter.record, 'utf8'));
    reasons = record.reasons;
    return record.places.map((place) => ({ folder, ...place }));
  });
  if (values.json) writeFileSync(values.json, JSON.stringify({ reasons, places }));

  const tally = (some) => `${some.length} in ${new Set(some.map(({ folder }) => folder)).size}`.padStart(12);
  const shown = reasons.filter(({ file, text }) => `${file} ${text}`.includes(values.only));
  for (const [at, { id, file, text }] of shown.entries()) {
    if (file !== shown[at - 1]?.file) console.log(`\n       holds     decides       alone  ${file}`);
    const holding = places.filter(({ holds }) => holds.includes(id));
    const alone = holding.filter(({ holds }) => holds.length === 1);
    console.log(`${tally(holding)}${tally(holding.filter(({ holds }) => holds[0] === id))}${tally(alone)}  ${text}`);
    for (const { folder, path, line, source } of values.places ? alone : []) {
      console.log(`${' '.repeat(40)}${basename(folder)}/${path}:${line}  ${source}`);
    }
  }
  console.log(`\n${shown.length} reasons and doubts, in ${folders.length} folders`);
}

function compare(other) {
  const differences = eachFolder((folder) => {
    const [before, after] = [other, ...COMMANDS.jsdoclint].map((script) => findingsOf(script, folder, flags));
    const found = differencesOf(before, after);
    for (const { change, finding } of found) {
      console.log(`${change}  ${basename(folder)}/${finding.file}:${finding.line}  ${finding.message}`);
    }
    return found.map(({ change, finding }) => `${finding.rule}: ${change}`);
  });
  console.log(`\n${differences.length} differences, in ${folders.length} folders`);
  for (const kind of [...new Set(differences)].sort()) {
    console.log(`${String(differences.filter((each) => each === kind).length).padStart(6)}  ${kind}`);
  }
}

if (folders.length === 0) {
  console.error(USAGE);
  process.exitCode = 2;
} else if (values.against) {
  compare(resolve(values.against));
} else {
  const scratch = mkdtempSync(join(tmpdir(), 'jsdoclint-reasons-'));
  await count(scratch).finally(() => rmSync(scratch, { recursive: true }));
}
