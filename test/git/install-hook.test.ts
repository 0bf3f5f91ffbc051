import { chmodSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIXED, Sandbox, STALE } from '../support/sandbox.js';

const HOOK = '.git/hooks/pre-commit';
const commit = (box: Sandbox, ...more: string[]) => box.spawn('git', ['commit', '--message', 'Try', ...more]);

test('stops a commit that drifts, also in a linked worktree with the project in a subfolder', () => {
  const box = Sandbox.committed({ 'app/package.json': '{}' });
  expect(box.in('app').run('--install-hook').status).toBe(0);
  box.git('worktree', 'add', '--quiet', 'linked');
  const linked = box.in('linked');
  expect(commit(linked.write({ 'app/a.js': STALE }).stage()).status).toBe(1);
  expect(commit(linked.write({ 'app/a.js': FIXED }).stage()).status).toBe(0);
});

test('honours core.hooksPath, and with --fix mends a "commit --all"', () => {
  const box = Sandbox.committed({ 'a.js': '' });
  box.git('config', 'core.hooksPath', 'tools/hooks');
  box.run('--install-hook', '--fix');
  expect(commit(box.write({ 'a.js': STALE }), '--all').status).toBe(0);
  expect([
    existsSync(box.path('tools/hooks/pre-commit')),
    box.git('show', 'HEAD:a.js'),
    box.git('diff', 'HEAD'),
  ]).toEqual([true, FIXED, '']);
});

test('does not fix under "commit PATH", where the next commit would undo it', () => {
  const box = Sandbox.committed({ 'a.js': '' });
  box.run('--install-hook', '--fix');
  const result = box.write({ 'a.js': STALE }).spawn('git', ['commit', '--message', 'Try', 'a.js']);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('use "git add"') });
  expect(box.read('a.js')).toBe(STALE);
});

test('never clobbers a hook', () => {
  const box = Sandbox.committed({ 'a.js': '' }).write({ '.git/hooks/pre-commit': 'make check\n' });
  chmodSync(box.path('.git/hooks/pre-commit'), 0o755);
  expect(box.run('--install-hook')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npx jsdoclint --staged'),
  });
  expect(box.read('.git/hooks/pre-commit')).toBe('make check\n');
});

test('updates its own hook, keeps the lines around it, and serves two projects', () => {
  const box = Sandbox.committed({ 'web/package.json': '{}', 'api/package.json': '{}' });
  box.in('web').run('--install-hook');
  box.edit(HOOK, /$/, 'touch after\n');
  box.in('api').run('--install-hook');
  expect(box.in('web').run('--install-hook', '--fix').stderr).toContain('Updated');
  expect(commit(box.write({ 'web/a.js': STALE }).stage()).status).toBe(0);
  expect([box.git('show', 'HEAD:web/a.js'), box.has('after')]).toEqual([FIXED, true]);
  expect(commit(box.write({ 'api/a.js': STALE }).stage()).status).toBe(1);
});

test('replaces the hook of the first release', () => {
  const box = Sandbox.committed({ 'a.js': '' }).write({
    [HOOK]: `#!/bin/sh
# Checks the doc comments of what is being committed. "git commit --no-verify" skips it.
cd './' || exit
if [ -x node_modules/.bin/jsdoclint ]; then exec node_modules/.bin/jsdoclint --staged; fi
if command -v jsdoclint >/dev/null; then exec jsdoclint --staged; fi
exec node '/gone/jsdoclint.js' --staged
`,
  });
  box.run('--install-hook', '--fix');
  expect(commit(box.write({ 'a.js': STALE }).stage()).status).toBe(0);
  expect(box.git('show', 'HEAD:a.js')).toBe(FIXED);
});

test.each([
  ['this checkout has no ./web', (box: Sandbox) => box.git('rm', '-r', 'web')],
  ['it is not installed', (box: Sandbox) => box.edit(HOOK, /command -v jsdoclint|\[ -f '.*?' \]/g, 'false')],
])('lets a commit pass where %s, and says so in a line', (cause, takeAway) => {
  const box = Sandbox.committed({ 'web/package.json': '{}' });
  box.in('web').run('--install-hook');
  takeAway(box);
  expect(commit(box.write({ 'a.js': STALE }).stage())).toMatchObject({
    status: 0,
    stderr: `jsdoclint: ${cause}, so doc comments were not checked.\n`,
  });
});

test('under a global hooks path, checks the repository that asked for it and no other', () => {
  const hooks = Sandbox.with();
  const [ours, other] = [Sandbox.committed({ 'web/package.json': '{}' }), Sandbox.committed({ 'a.js': '' })];
  for (const box of [ours, other]) box.git('config', 'core.hooksPath', hooks.folder);
  ours.in('web').run('--install-hook');
  expect([ours, other].map((box) => commit(box.write({ 'web/a.js': STALE }).stage()).status)).toEqual([1, 0]);
});

test('runs the jsdoclint that one package of a monorepo has installed', () => {
  const box = Sandbox.committed({ 'pnpm-workspace.yaml': '', 'web/package.json': '{}', '.gitignore': 'node_modules' });
  box.write({ 'web/node_modules/.bin/jsdoclint': '#!/bin/sh\necho "ours $*"; exit 1' });
  chmodSync(box.path('web/node_modules/.bin/jsdoclint'), 0o755);
  box.in('web').run('--install-hook');
  expect(commit(box, '--allow-empty').stderr).toBe('ours --staged\n');
});

test("under husky, goes where husky's stub looks, and never into the stub", () => {
  const stub = '#!/bin/sh\nsh -e "$(dirname "$0")/../pre-commit"\n';
  const box = Sandbox.committed({ 'a.js': '' }).write({ '.husky/_/pre-commit': stub });
  chmodSync(box.path('.husky/_/pre-commit'), 0o755);
  box.git('config', 'core.hooksPath', '.husky/_');
  box.run('--install-hook');
  expect([commit(box.write({ 'a.js': STALE }).stage()).status, box.read('.husky/_/pre-commit')]).toEqual([1, stub]);
  expect(box.write({ '.husky/pre-commit': 'npm test\n' }).run('--install-hook').stderr).toMatch(
    /^jsdoclint: \.husky\/pre-commit: .*Add this line/,
  );
});

test.each([
  ['call_lefthook run "pre-commit"', 'Add this command to lefthook.yml'],
  ['npx jsdoclint --staged', 'runs jsdoclint without --fix'],
  ['# jsdoclint, some day', "(cd 'web' && npx jsdoclint --staged --fix) || exit"],
])('gives advice that works on the hook %j', (hook, advice) => {
  const box = Sandbox.committed({ 'web/package.json': '{}' }).write({ [HOOK]: hook });
  expect(box.in('web').run('--install-hook', '--fix')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});
