// Loads the command's bundle, with V8's compiled form of it if this very Node has made one.
// Compiling the bundle takes longer than linting a file does.
const { readFileSync, statSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/cli.cjs');

// V8 accepts a cache from another release or another build of Node if both have the same V8 version, and then crashes.
function cacheFile() {
  const node = [process.version, process.platform, process.arch, statSync(process.execPath).size];
  // A hook runs code that a run on one file should not have to load.
  const use = process.argv.includes('--staged') || process.argv.includes('--since') ? 'change' : 'cli';
  return join(__dirname, `../dist/${use}-${node.join('-')}.cache`);
}

function readCache() {
  try {
    return readFileSync(cacheFile());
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
