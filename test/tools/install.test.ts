// The ways to install that test/package.test.ts leaves, since they need pnpm or take long.
import { expect, test } from 'vitest';
import { cleanClone } from '../support/package.js';
import { FIXED, Sandbox, STALE } from '../support/sandbox.js';
import { TOOLS } from './programs.js';

const PNPM = `${TOOLS}/node_modules/.bin/pnpm`;

/** pnpm runs the build of a git dependency only when it is told that it may. */
const WAYS: Record<string, (home: string, source: string) => [string[], string]> = {
  'npm, globally': (home) => [['npm', 'install', '--global', `--prefix=${home}`], `${home}/bin`],
  'pnpm, locally': (_, source) => [
    [PNPM, 'add', '--save-dev', `--allow-build=jsdoclint@${source}`],
    'node_modules/.bin',
  ],
  'pnpm, globally': (home, source) => [[PNPM, 'add', '--global', `--allow-build=jsdoclint@${source}`], home],
};

test('a tarball and a git URL both install with npm globally, and with pnpm', { timeout: 900_000 }, () => {
  const clone = cleanClone();
  const tarball = clone.path(clone.spawn('npm', ['pack']).stdout.trim());
  for (const source of [tarball, `git+file://${clone.folder}#${clone.git('rev-parse', 'HEAD').trim()}`]) {
    for (const [way, commandFor] of Object.entries(WAYS)) {
      const [app, home] = [Sandbox.with({ 'package.json': '{}', 'a.js': STALE }), Sandbox.with().folder];
      const [[program, ...words], bin] = commandFor(home, source);
      const env = { PNPM_HOME: home, PATH: `${home}:${process.env['PATH']}` };
      const { status, stdout, stderr } = app.spawn(program!, [...words, source], { env });
      expect(status, `${way} from ${source}: ${stdout}${stderr}`).toBe(0);
      app.spawn(`${bin}/jsdoclint`, ['--fix', 'a.js']);
      expect(app.read('a.js'), `${way} from ${source}`).toBe(FIXED);
    }
  }
});
