import { InputError, messageOf } from '../source/input-error.js';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ELOOP', 'it is a loop of symbolic links'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it would be larger than this system allows'],
  ['EROFS', 'the file system is read-only'],
]);

/** What the system refused, in plain words: "it cannot be read: permission is denied". */
export function systemError(doing: 'read' | 'written', error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    `it cannot be ${doing}: ${CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error)}`,
  );
}
