// Times whole processes, in turn with their peer, and prints medians. See docs/performance.md.
// With a word, as in `npm run bench -- TypeDoc`, it takes only the measures whose label holds that word.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { COMMANDS, HOME, median, setUp, tenfoldTree, TREE, TYPED } from './workbench.js';

const OURS = COMMANDS.jsdoclint;
const OXLINT = [...COMMANDS.oxlint, '-c', join(HOME, 'oxlint.json'), '--silent'];
const ESLINT = [...COMMANDS.eslint, '--quiet'];
const TYPEDOC = [...COMMANDS.typedoc, '--validation.invalidLink', '--readme', 'none', 'src/index.ts'];
const PLAIN_FILE = 'phaser/src/math/Between.js';
const MUCH_LINKED_FILE = 'extjs-gpl/classic/classic/src/Component.js';
const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

function measure(words, cwd) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, words, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`node ${words.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

const isWanted = (label) => label.includes(process.argv[2] ?? '');

function compare(label, ours, theirs, runs, folder = TREE) {
  if (!isWanted(label)) return;
  measure(ours, folder); // Fills the system's file cache.
  const pairs = Array.from({ length: runs }, () => [ours, theirs].map((words) => measure(words, folder).seconds));
  const [a, b] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(2));
  console.log(`${label}: ${a} s against ${b} s, ${median(pairs.map(([x, y]) => x / y)).toFixed(2)}x`);
}

setUp();
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
compare('Default rules / oxlint', [...OURS, '.'], [...OXLINT, '.'], 7);
compare(
  'Without links and mentions / oxlint',
  [...OURS, '--warnings=-link,-inheritdoc,-extend,-mention', '.'],
  [...OXLINT, '.'],
  7,
);
compare('One file / oxlint', [...OURS, PLAIN_FILE], [...OXLINT, PLAIN_FILE], 15);
compare('One much-linked file / our whole run', [...OURS, MUCH_LINKED_FILE], [...OURS, '.'], 3);
compare('Default rules / eslint-plugin-jsdoc', [...OURS, '.'], [...ESLINT, '.'], 1);
for (const { source, folder } of TYPED) {
  compare(`${source} / oxlint`, [...OURS, '.'], [...OXLINT, '.'], 7, folder);
  compare(`${source} / TypeDoc`, [...OURS, '.'], TYPEDOC, 3, folder);
}
for (const [label, layOut] of [
  ['The tree', () => TREE],
  ['Ten times the tree', tenfoldTree],
]) {
  if (!isWanted(label)) continue;
  const folder = layOut();
  const runs = Array.from({ length: 3 }, () => measure(['--import', REPORT_MEMORY, ...OURS, '.'], folder));
  const [seconds, megabytes] = ['seconds', 'megabytes'].map((key) => median(runs.map((run) => run[key])));
  console.log(`${label}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB at the peak`);
}
await import('./growth.js');
