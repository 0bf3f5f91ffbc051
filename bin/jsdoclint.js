#!/usr/bin/env node
// CommonJS, because starting Node's loader of ES modules would be a large part of a one-file run.
require('./bundle.js')
  .main(process.argv.slice(2))
  .then((code) => (process.exitCode = code));
