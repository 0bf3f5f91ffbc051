// The package as its users get it. Installing it needs the npm registry, or npm's cache.
import { expect, test } from 'vitest';
import { cleanClone } from './support/package.js';
import { CHECKOUT, FIXED, Sandbox, STALE } from './support/sandbox.js';

const PATIENCE = 600_000;

function npm(box: Sandbox, ...words: string[]) {
  const { status, stdout, stderr } = box.spawn('npm', [...words, '--prefer-offline', '--no-audit', '--no-fund']);
  expect(status, stderr).toBe(0);
  return stdout;
}

function expectToWork(source: string) {
  const app = Sandbox.with({
    'package.json': '{ "type": "module" }',
    'a.js': STALE,
    'use.ts': `import { lintText, type Finding } from 'jsdoclint';
      const findings: Finding[] = lintText(${JSON.stringify(STALE)});
      // @ts-expect-error A line is a number.
      const line: string = findings[0].line;
      if (String(line) !== '1') throw new Error('wrong line');`,
  });
  npm(app, 'install', '--save-dev', source);
  const bin = app.path('node_modules/.bin/jsdoclint');
  expect([app.spawn(bin, ['a.js']).status, app.spawn(bin, ['--fix', 'a.js']).status, app.read('a.js')]).toEqual([
    1,
    0,
    FIXED,
  ]);
  expect(app.spawn(`${CHECKOUT}node_modules/.bin/tsc`, ['--strict', '--module', 'nodenext', 'use.ts'])).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(app.spawn(process.execPath, ['use.js'])).toMatchObject({ status: 0, stderr: '' });
  expect(
    app.spawn(process.execPath, ['-e', "import('jsdoclint/eslint').then((it) => console.log(it.default.meta.name))"])
      .stdout,
  ).toBe('jsdoclint\n');
  expect(app.spawn(process.execPath, ['-p', "require('jsdoclint/eslint').configs.recommended.name"]).stdout).toBe(
    'jsdoclint/recommended\n',
  );
}

test(
  'from npm pack, which prints only the name of the file, it lints, fixes, and is imported with its types',
  { timeout: PATIENCE },
  () => {
    const clone = cleanClone();
    npm(clone, 'ci');
    const printed = npm(clone, 'pack');
    expect(printed).toMatch(/^jsdoclint-[\d.]+\.tgz\n$/);
    expectToWork(clone.path(printed.trim()));
  },
);

test('from a git URL, it does the same', { timeout: PATIENCE }, () => {
  expectToWork(`git+file://${cleanClone().folder}`);
});
