// Times the hook on a repository's latest commits, beside the least that a hook can do.
// Usage: hook.js REPOSITORY [REVISION [COUNT]]. It works in a temporary clone.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { COMMANDS, median, quantile } from './workbench.js';

const HOOK = [...COMMANDS.jsdoclint, '--staged'];
/** Start Node, ask git what is staged, and search the index for one word. */
const FLOOR = [
  '--eval',
  "child_process.spawnSync('git', ['diff', '--cached']); child_process.spawnSync('git', ['grep', '--cached', '-lw', 'noSuchName'])",
];
const RUNS = 3;

const [repository, revision = 'HEAD', count = '40'] = process.argv.slice(2);
if (!repository) {
  console.error('Usage: npm run bench:hook -- REPOSITORY [REVISION [COUNT]]');
  process.exit(2);
}

const cwd = mkdtempSync(join(tmpdir(), 'jsdoclint-hook-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));
const git = (...words) => execFileSync('git', words, { cwd, encoding: 'utf8' }).trim();

function secondsOf(words) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, words, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`node ${words.join(' ')} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

git('clone', '--quiet', '--shared', '--no-checkout', resolve(repository), '.');
const commits = git('rev-list', '--no-merges', '--min-parents=1', `-${count}`, revision, '--', '*.js', '*.ts');
const results = commits.split('\n').map((commit) => {
  git('checkout', '--quiet', '--force', '--detach', commit);
  git('reset', '--quiet', '--soft', `${commit}^`);
  const pairs = Array.from({ length: RUNS }, () => [HOOK, FLOOR].map(secondsOf));
  const [hook, floor] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(`${commit.slice(0, 10)}: ${hook.toFixed(2)} s against ${floor.toFixed(2)} s`);
  return { hook, floor, ratio: hook / floor };
});
const valuesOf = (key) => results.map((each) => each[key]);
for (const [label, share] of [
  ['median', 0.5],
  ['slowest tenth', 0.9],
]) {
  const at = (key) => quantile(valuesOf(key), share).toFixed(2);
  console.log(`${label}: ${at('hook')} s against ${at('floor')} s, ${at('ratio')}x`);
}
