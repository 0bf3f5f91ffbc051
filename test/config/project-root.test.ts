import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { locateProject } from '../../src/config/project-root.js';
import { lintFiles } from '../../src/index.js';
import { Sandbox, STALE } from '../support/sandbox.js';

const BASELINE = '.jsdoclint-baseline.json';
const WORKSPACES = { 'package.json': '{ "workspaces": ["packages/*"] }' };

test.each([
  ['a package by itself', { 'package.json': '{}' }, 'packages/a', 'packages/a'],
  ['npm and Yarn workspaces', WORKSPACES, '', ''],
  ['pnpm workspaces', { 'pnpm-workspace.yaml': '' }, '', ''],
  ['a baseline above', { [BASELINE]: '' }, '', ''],
  ["the package's own baseline", { ...WORKSPACES, [`packages/a/${BASELINE}`]: '' }, 'packages/a', 'packages/a'],
  ["the package's own configuration", { [BASELINE]: '', 'packages/a/.jsdoclintrc': '' }, 'packages/a', ''],
  ['a repository of its own', { ...WORKSPACES, [BASELINE]: '', 'packages/a/.git': '' }, 'packages/a', 'packages/a'],
])('from inside a package, the root and the baseline follow %s', (_, files, root, baselineFolder) => {
  const box = Sandbox.with({ '.git/HEAD': '', 'packages/a/package.json': '{}', 'packages/a/src/a.js': '', ...files });
  const places = locateProject(box.path('packages/a/src'));
  expect([relative(box.folder, places.root), places.baselineFile]).toEqual([
    root,
    box.in(baselineFolder).path(BASELINE),
  ]);
});

test.each([{}, { 'packages/a/.jsdoclintrc': '' }])(
  "a monorepo's baseline holds and is kept up in a package (%j)",
  (more) => {
    const box = Sandbox.committed({
      ...{ ...WORKSPACES, 'packages/a/package.json': '{}', ...more },
      ...{ 'packages/a/a.js': STALE, 'packages/b/b.js': STALE },
    });
    box.run('--write-baseline');
    const inside = box.in('packages/a');
    expect([inside.findings(), lintFiles('.', { cwd: inside.folder }).findings]).toEqual([[], []]);
    inside.write({ 'a.js': '' }).run('--prune-baseline');
    expect(JSON.parse(box.read(BASELINE)).findings).toMatchObject([{ file: 'packages/b/b.js' }]);
  },
);
