// The fixing hook under the real hook managers, which `.ci/tools` installs. Each recipe is taken from the manual.
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, CHECKOUT, Sandbox, STALE } from '../support/sandbox.js';
import { cleanClone } from '../support/package.js';
import { PRE_COMMITS, TOOLS } from './programs.js';

const code = (name: string) =>
  `export function ${name}(items) {\n  return items.reduce((sum, it) => sum + it, 0);\n}\n`;
const page = (name: string) => `# Shop\n\nCall \`${name}()\` at the end.\n\nOne.\n\nTwo.\n`;

function recipe(heading: string, at = 0) {
  const section = readFileSync(`${CHECKOUT}docs/hooks.md`, 'utf8').split(`\n## ${heading}\n`)[1]!;
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)][at]![1]!;
}

/** A repository with jsdoclint installed, and the way to run a command there as its user would. */
function project() {
  const box = Sandbox.committed({
    '.gitignore': 'node_modules\n',
    'package.json': '{ "type": "module" }\n',
    'cart.js': code('sumPrices'),
    'README.md': page('sumPrices'),
    'other.js': 'let a;\n',
    'node_modules/.bin/jsdoclint': `#!/bin/sh\nexec node '${BIN}' "$@"\n`,
  });
  chmodSync(box.path('node_modules/.bin/jsdoclint'), 0o755);
  const PATH = [box.path('node_modules/.bin'), `${TOOLS}/node_modules/.bin`, process.env['PATH']].join(delimiter);
  const env = { PATH, PRE_COMMIT_HOME: Sandbox.with().folder };
  return { box, run: (command: string, ...words: string[]) => box.spawn(command, words, { env }) };
}

type Project = ReturnType<typeof project>;

/** Each installs the fixing hook, and after it a second hook, the script `.git/next`. */
const MANAGERS: Record<string, (project: Project) => void> = {
  ...Object.fromEntries(
    Object.entries(PRE_COMMITS).map(([name, program]) => [
      name,
      ({ box, run }: Project) => {
        const hooks = readFileSync(`${CHECKOUT}.pre-commit-hooks.yaml`, 'utf8').replaceAll(': node', ': system');
        const source = Sandbox.committed({ '.pre-commit-hooks.yaml': hooks });
        const next = '{ id: next, name: next, entry: sh .git/next, language: system, always_run: true }';
        const config = recipe('pre-commit')
          .replace(/repo: .*/, `repo: ${source.folder}`)
          .replace(/rev: .*/, `rev: ${source.git('rev-parse', 'HEAD').trim()}`);
        box.write({ '.pre-commit-config.yaml': `${config}  - repo: local\n    hooks: [${next}]\n` }).commit();
        run(program, 'install');
      },
    ]),
  ),
  husky({ box, run }) {
    box.write({ '.husky/pre-commit': `${recipe('husky and lint-staged')}sh .git/next\n` }).commit();
    run('husky');
  },
  'lint-staged'({ box, run }) {
    const config = recipe('husky and lint-staged', 1).replace(/'(jsdoclint.*)'/, "['$1', 'sh .git/next']");
    box.write({ '.husky/pre-commit': 'lint-staged\n', 'lint-staged.config.js': config }).commit();
    run('husky');
  },
  lefthook({ box, run }) {
    box.write({ 'lefthook.yml': `${recipe('lefthook')}    next:\n      run: sh .git/next\n` }).commit();
    run('lefthook', 'install');
  },
};

const ENDINGS = { passes: 'exit 0', fails: 'exit 1', 'is interrupted': 'kill -INT 0; sleep 2' };
const UNSTAGED = {
  'on another line': (text: string) => `${text}\nPrecious.\n`,
  'on the line to fix': (text: string) => text.replace('at the end.', 'at the end. Precious.'),
};

describe.each(Object.keys(MANAGERS))('under %s', (manager) => {
  const cases = Object.keys(ENDINGS).flatMap((ending) => Object.keys(UNSTAGED).map((where) => [ending, where]));
  test.each(cases)('no unstaged work is lost or committed if the commit %s, with an edit %s', (ending, where) => {
    const { box, run } = project();
    MANAGERS[manager]!({ box, run });
    box
      .write({ '.git/next': ENDINGS[ending], 'cart.js': code('totalOf') })
      .edit('README.md', 'One', 'Staged')
      .stage();
    box.write({ 'README.md': UNSTAGED[where](box.read('README.md')), 'other.js': 'let precious;\n' });

    // In a session of its own, so that the interrupt reaches the whole commit and not this test.
    const { stdout, stderr } = run('setsid', '--wait', 'git', 'commit', '--message', 'Rename');
    expect([box.read('README.md'), box.read('other.js'), box.read('cart.js')], stdout + stderr).toEqual([
      expect.stringMatching(/(?=[^]*Precious)(?=[^]*Staged)^(?![^]*<<<<)/),
      'let precious;\n',
      code('totalOf'),
    ]);
    expect(box.git('show', ':README.md')).toMatch(/(?![^]*Precious)^[^]*Staged/);
    expect(box.git('show', ':other.js')).toBe('let a;\n');
    // No commit has the rename without the fix.
    expect(box.git('show', 'HEAD:README.md').includes('totalOf')).toBe(
      box.git('show', 'HEAD:cart.js').includes('totalOf'),
    );
  });

  test('a rename is followed into a page that the commit did not touch', () => {
    const { box, run } = project();
    MANAGERS[manager]!({ box, run });
    box.write({ '.git/next': 'exit 0', 'cart.js': code('totalOf') }).stage();
    const first = run('git', 'commit', '--message', 'Rename');
    // pre-commit leaves it to the user to stage what a hook has changed.
    expect(first.status, first.stderr).toBe(manager in PRE_COMMITS ? 1 : 0);
    if (first.status !== 0) expect(run('git', 'commit', '--all', '--message', 'Rename').status).toBe(0);
    expect([box.git('show', 'HEAD:README.md'), box.git('status', '--porcelain')]).toEqual([page('totalOf'), '']);
  });
});

test.each(Object.entries(PRE_COMMITS))(
  '%s run --all-files checks every file, whatever is staged',
  (manager, program) => {
    const { box, run } = project();
    MANAGERS[manager]!({ box, run });
    box.write({ '.git/next': 'exit 0', 'old.js': STALE }).stage().git('commit', '--no-verify', '--message', 'Old');
    box.write({ 'other.js': 'let b;\n' }).stage();
    expect([run(program, 'run').status, run(program, 'run', '--all-files').status]).toEqual([0, 1]);
  },
);

test.each(Object.entries(PRE_COMMITS))('%s installs the hook from git', { timeout: 600_000 }, (_, program) => {
  const box = Sandbox.committed({ 'b.js': '' }).write({ 'a.js': STALE }).stage();
  const env = { PRE_COMMIT_HOME: Sandbox.with().folder };
  const { stdout } = box.spawn(program, ['try-repo', cleanClone().folder, 'jsdoclint-staged'], { env });
  expect(stdout).toContain('a.js:1');
});
