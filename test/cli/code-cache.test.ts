import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, Sandbox } from '../support/sandbox.js';

test('another release of Node does not load the code cache of this one', () => {
  const ours = basename(createRequire(CHECKOUT)('./bin/bundle.js').cacheFile());
  const script = `Object.defineProperty(process, 'version', { value: 'v20.19.0-other' }); require('./bin/bundle.js').script.cachedDataRejected`;
  expect(ours).toContain(process.version);
  // It is `undefined` if V8 was offered no cache.
  expect(new Sandbox(CHECKOUT).spawn(process.execPath, ['--input-type=commonjs', '-p', script]).stdout).toBe(
    'undefined\n',
  );
});
