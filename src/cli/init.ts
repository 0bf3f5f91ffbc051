import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE } from '../config/find-config.js';
import { starterConfiguration } from '../config/starter.js';
import type { Workspace } from '../config/workspace.js';
import { portablePath } from '../files/paths.js';
import { systemError } from '../files/system-error.js';
import { FileSet } from '../project/file-set.js';
import { openTree } from '../run/open-tree.js';
import { InputError } from '../source/input-error.js';

/** `--init`. Returns what to tell the user. */
export function init(workspace: Workspace): string {
  const { cwd, root, configFile, settings } = workspace;
  if (configFile) {
    throw new InputError(`${portablePath(cwd, configFile)} already configures this project, and was left as it is.`);
  }
  const tree = openTree(workspace);
  const files = new FileSet(tree, settings);
  const own = [...files.paths].filter((path) => !tree.whyForeign(path));
  const text = starterConfiguration(files.consultAll(own));
  const path = join(root, CONFIG_FILE);
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`${portablePath(cwd, path)}: ${systemError('written', error).message}`);
  }
  return `Wrote ${portablePath(cwd, path)}.`;
}
