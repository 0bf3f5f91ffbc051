// `--review` through a real pseudo-terminal, which the Python that comes with pre-commit opens.
import { expect, test } from 'vitest';
import { BIN, Sandbox } from '../support/sandbox.js';
import { TOOLS } from './programs.js';

/** Types each key once its question is on the screen, and prints the screen. */
const TYPIST = `
import json, os, pty, sys
keys, screen, typed = json.loads(sys.argv[1]), b'', 0
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[2], sys.argv[2:])
while True:
    try: chunk = os.read(terminal, 4096)
    except OSError: break
    if not chunk: break
    screen += chunk
    if screen.count(b'[y,n,a,q,?]') > typed:
        os.write(terminal, keys[typed].encode())
        typed += 1
sys.stdout.buffer.write(screen)`;

const page = (...names: string[]) => names.map((name) => `Wait for \`${name}\`.\n`).join('\n');

test.for([
  ['yes and no', ['y\n', 'n\n', '?\n', 'y\n'], ['fill', 'fill', 'load', 'fill']],
  ['all for this rename', ['n\n', 'a\n'], ['fill', 'load', 'fill', 'fill']],
  ['quit', ['y\n', 'q\n'], ['fill', 'fill', 'load', 'load']],
  ['Ctrl-C, which writes nothing', ['y\n', '\x03'], ['load', 'load', 'load', 'load']],
] as const)('--review takes %s', ([, keys, [first, ...rest]]) => {
  const box = Sandbox.with({
    'a.js': 'export class Oven { fill() {} }',
    'a.md': page('Oven#load', 'load', 'load', 'load'),
  });
  const command = [process.execPath, BIN, '--rename', 'Oven#load=fill', '--review', '--color'];
  const { stdout } = box.spawn(`${TOOLS}/conda/bin/python`, ['-c', TYPIST, JSON.stringify(keys), ...command]);
  expect(stdout).toContain('\x1b[32m+ Wait for `fill`.');
  expect(box.read('a.md')).toBe(page(`Oven#${first}`, ...rest));
});
