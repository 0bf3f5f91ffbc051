import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canServe, installationsFor } from '../../editors/vscode/src/installation.js';
import { BIN, Sandbox } from '../support/sandbox.js';

const ENTRY = 'node_modules/jsdoclint/bin/jsdoclint.js';

test('each folder has the nearest copy at or above it, and a shared one counts once', async () => {
  const box = Sandbox.with({ [`repo/${ENTRY}`]: '', [`repo/own/${ENTRY}`]: '' });
  const found = await installationsFor(['bare', 'repo/own', 'repo/packages/a', 'repo/packages/b'].map(box.path));
  expect(found.map(({ entry }) => entry)).toEqual([`repo/own/${ENTRY}`, `repo/${ENTRY}`].map(box.path));
});

test('a link is followed to where it leads now', async () => {
  const box = Sandbox.with({ [`store/1/${ENTRY}`]: '', [`store/2/${ENTRY}`]: '' });
  mkdirSync(box.path('node_modules'));
  for (const version of ['1', '2']) {
    rmSync(box.path('node_modules/jsdoclint'), { force: true });
    symlinkSync(box.path(`store/${version}/node_modules/jsdoclint`), box.path('node_modules/jsdoclint'));
    expect(await installationsFor([box.folder])).toMatchObject([{ entry: box.path(`store/${version}/${ENTRY}`) }]);
  }
});

test("the end of an install is a change, and a tool's cache is not", async () => {
  const box = Sandbox.with({ [ENTRY]: '' });
  const before = await installationsFor([box.folder]);
  expect(await installationsFor([box.write({ 'node_modules/.cache/a': '' }).folder])).toEqual(before);
  expect(await installationsFor([box.write({ 'node_modules/.package-lock.json': '' }).folder])).not.toEqual(before);
});

test('a copy that is too old is told from one that serves, and from one that is broken', async () => {
  const box = Sandbox.with({
    'old.cjs': "console.log('--fix  Apply the safe fixes');",
    'broken.cjs': "require('./gone');",
  });
  expect(await canServe({ entry: BIN, stamp: '' })).toBe(true);
  expect(await canServe({ entry: box.path('old.cjs'), stamp: '' })).toBe(false);
  await expect(canServe({ entry: box.path('broken.cjs'), stamp: '' })).rejects.toThrow('./gone');
});
