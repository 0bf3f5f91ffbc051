import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { portablePath } from '../files/paths.js';
import { systemError } from '../files/system-error.js';
import { InputError } from '../source/input-error.js';
import type { Repository } from './repository.js';

/**
 * Writes a `pre-commit` hook where git looks for one, and returns what to tell the user.
 *
 * @param entry The script that is running now, for a project that has no jsdoclint of its own.
 */
export function installHook(repository: Repository, cwd: string, entry: string, fixes: boolean): string {
  const hook = resolve(
    repository.top,
    repository.run(['rev-parse', '--git-path', 'hooks/pre-commit']).toString().trim(),
  );
  const shown = portablePath(cwd, hook);
  const flags = fixes ? '--staged --fix' : '--staged';
  try {
    if (lstatSync(hook, { throwIfNoEntry: false })) {
      if (readFileSync(hook, 'utf8').includes('jsdoclint')) {
        return `${shown} already runs jsdoclint, and was left as it is.`;
      }
      throw new InputError(
        `there is a hook already, and it was left as it is. Add this line to it:\n  npx jsdoclint ${flags} || exit`,
      );
    }
    mkdirSync(dirname(hook), { recursive: true });
    writeFileSync(hook, scriptOf(repository.fromProject('.'), entry, flags), { flag: 'wx', mode: 0o755 });
  } catch (error) {
    throw new InputError(`${shown}: ${systemError('written', error).message}`);
  }
  return `Wrote ${shown}. Each commit now runs jsdoclint ${flags}.`;
}

function scriptOf(projectFolder: string, entry: string, flags: string): string {
  return `#!/bin/sh
# Checks the doc comments of what is being committed. "git commit --no-verify" skips it.
cd ${quoted(`./${projectFolder}`)} || exit
if [ -x node_modules/.bin/jsdoclint ]; then exec node_modules/.bin/jsdoclint ${flags}; fi
if command -v jsdoclint >/dev/null; then exec jsdoclint ${flags}; fi
exec node ${quoted(entry)} ${flags}
`;
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
