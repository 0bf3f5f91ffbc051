import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../source/input-error.js';
import { rawName, realPathOf } from './raw-names.js';
import { systemError } from './system-error.js';

/**
 * Writes a file so that it is wholly old or wholly new, whatever happens. Links, mode and owner stay.
 *
 * @param expected What the file must still hold. Anything else is somebody's newer work.
 */
export function writeAtomically(path: string, bytes: Uint8Array, expected?: Uint8Array): void {
  let temporary: fs.PathLike | undefined;
  try {
    const stats = expected ? fs.statSync(rawName(path)) : fs.statSync(rawName(path), { throwIfNoEntry: false });
    const real = stats ? realPathOf(path) : path;
    const target = rawName(real);
    // A rename would succeed over a read-only file, and root may write to anything.
    if (stats && (stats.mode & 0o222) === 0) throw new InputError('it cannot be written: it is read-only');
    if (stats) fs.accessSync(target, fs.constants.W_OK);

    const candidate = rawName(
      join(dirname(real), `.jsdoclint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`),
    );
    const descriptor = fs.openSync(candidate, 'wx', stats ? 0o600 : 0o666);
    temporary = candidate;
    try {
      fs.writeFileSync(descriptor, bytes);
      if (stats) copyOwnerAndMode(descriptor, stats);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (expected && !fs.readFileSync(target).equals(expected)) {
      throw new InputError('it was not fixed, because it changed while it was being checked; run again');
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw systemError('written', error);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. For anyone else it becomes their own, as when an editor saves it.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}
