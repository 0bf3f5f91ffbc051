// Grows generated projects tenfold, one way at a time, and prints how many times the CPU time and the peak memory grow.
// With a word, as in `npm run bench:growth -- links`, it takes only the shapes whose dimension or label holds that word.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { layOut } from './lay-out.js';
import { SHAPES } from './shapes.js';
import { COMMANDS, median } from './workbench.js';

const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
/** Only the shell can tell the time of a process together with that of the gits that it started. */
const TIMED = '"$@" >/dev/null; status=$?; times; exit $status';
const MINUTES_AND_SECONDS = /(\d+)m([\d.]+)s/g;
/** A difference from the start-up that is smaller than this is noise. */
const LEAST = { seconds: 0.05, megabytes: 5 };

const home = mkdtempSync(join(tmpdir(), 'jsdoclint-growth-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));

function measure(run, cwd) {
  const words = [process.execPath, '--import', REPORT_MEMORY, ...COMMANDS.jsdoclint, ...run.split(' ')];
  const { status, stdout, stderr } = spawnSync('sh', ['-c', TIMED, 'sh', ...words], { cwd, encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(`jsdoclint ${run} failed: ${stderr}`);
  const times = [...stdout.matchAll(MINUTES_AND_SECONDS)].map(([, minutes, seconds]) => minutes * 60 + Number(seconds));
  return { seconds: times.reduce((a, b) => a + b), megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

/** The cost of each run. One that fixes leaves another project behind, so that is laid out again. */
function costsOf(project, runs) {
  return runs.map((run, at) => {
    if (at === 0 || runs[at - 1].includes('--fix')) layOut(join(home, 'project'), project);
    return measure(run, join(home, 'project'));
  });
}

const startUps = new Map();

/** The least of three runs on a project of one small file. */
function startUpOf(run) {
  if (!startUps.has(run)) {
    const project = { commits: [{ 'index.js': '/** One. */\n' }], staged: { 'index.js': '/** Two. */\n' } };
    const costs = costsOf(project, [run, run, run]);
    const least = (key) => Math.min(...costs.map((cost) => cost[key]));
    startUps.set(run, { seconds: least('seconds'), megabytes: least('megabytes') });
  }
  return startUps.get(run);
}

function ratioOf(key, run, small, large) {
  const net = (cost) => Math.max(LEAST[key], cost[key] - startUpOf(run)[key]);
  return net(large) / net(small);
}

const growth = ({ time, memory }) => `time ${time.toFixed(1)}x, memory ${memory.toFixed(1)}x`;

for (const [dimension, shapes] of Object.entries(SHAPES)) {
  const ratios = [];
  for (const [label, n, runs, make] of shapes) {
    if (!`Growth in ${dimension}: ${label}`.includes(process.argv[2] ?? '')) continue;
    const [small, large] = [n, 10 * n].map((size) => costsOf(make(size), runs));
    runs.forEach((run, at) => {
      const [time, memory] = ['seconds', 'megabytes'].map((key) => ratioOf(key, run, small[at], large[at]));
      const seconds = `${small[at].seconds.toFixed(2)} s to ${large[at].seconds.toFixed(2)} s`;
      console.log(`  ${n} to ${10 * n} ${label} (${run}): ${seconds}, ${growth({ time, memory })}`);
      ratios.push({ time, memory });
    });
  }
  if (ratios.length === 0) continue;
  const [time, memory] = ['time', 'memory'].map((key) => ratios.map((each) => each[key]));
  const usual = growth({ time: median(time), memory: median(memory) });
  const worst = growth({ time: Math.max(...time), memory: Math.max(...memory) });
  console.log(`Growth in ${dimension}: ${usual}; at worst ${worst}`);
}
