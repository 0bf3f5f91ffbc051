// Loads the command's bundle, with V8's compiled form of it if the build left one that suits this version of Node.
// Compiling the bundle takes longer than linting a file does.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/cli.cjs');
const cacheFile = join(__dirname, '../dist/cli.cache');

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

// The bundle is ASCII, which Latin-1 decodes quickest.
const source = `(function (module, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
const script = new Script(source, { filename, cachedData: readCache() });
const bundle = { exports: {} };
script.runInThisContext()(bundle, createRequire(filename), filename);

module.exports = { main: bundle.exports.main, script, cacheFile };
