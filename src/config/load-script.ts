// Loads a JavaScript configuration, and loads it again when it has changed, as it may under an editor.
import { readFileSync } from 'node:fs';
import { InputError } from '../source/input-error.js';
import { loadModule } from './load-module.js';

/** Standard output is left to the configuration, which may print. */
const PRINT_EXPORT = `
  let answer;
  try {
    const exported = require(process.argv[1]);
    answer = { data: exported?.default ?? exported };
  } catch (error) {
    answer = { fault: String(error?.message ?? error).split('\\n')[0] };
  }
  require('node:fs').writeFileSync(3, JSON.stringify(answer));`;

const loaded = new Map<string, { readonly text: string; readonly data: unknown } | 'failed'>();

/** What a JavaScript configuration exports, as the file is now. */
export function loadScript(path: string): unknown {
  const text = readFileSync(path, 'latin1');
  const known = loaded.get(path);
  if (typeof known === 'object' && known.text === text) return known.data;
  loaded.set(path, 'failed');
  const data = known ? loadInNewProcess(path) : loadModule(path);
  loaded.set(path, { text, data });
  return data;
}

/** Node never forgets an ES module. A configuration is plain data, so another process can load it for us. */
function loadInNewProcess(path: string): unknown {
  const { output } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, ['--input-type=commonjs', '--eval', PRINT_EXPORT, path], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
  const answer = output?.[3];
  if (!answer) throw new InputError('It has changed, and could not be loaded again.');
  const { data, fault } = JSON.parse(answer) as { data?: unknown; fault?: string };
  if (fault !== undefined) throw new InputError(fault);
  return data;
}
