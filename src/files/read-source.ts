import { Buffer } from 'node:buffer';
import { closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import { decode, type Decoded } from '../source/encoding.js';
import { InputError } from '../source/input-error.js';
import { MAX_FILE_SIZE } from '../source/limits.js';
import { rawName } from './raw-names.js';
import { systemError } from './system-error.js';

// Every file is read into the same memory, which saves a `stat` and an allocation for each.
let buffer = Buffer.allocUnsafeSlow(256 * 1024);

/** Reads a source file as it was saved. Binary data gives `undefined`, and any fault an {@link InputError}. */
export function readSource(path: string): Decoded | undefined {
  return decodeSource(readBytes(path));
}

/** The bytes of a file, up to a little past the limit on size. They last until the next read. */
export function readBytes(path: string, flags = constants.O_RDONLY): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(rawName(path), flags);
    return readUpToLimit(descriptor);
  } catch (error) {
    throw systemError('read', error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A reader that keeps its last file, since a file is read to see whose it is and straight afterwards to lint it. */
export function keepingLatest(read: (path: string) => Decoded | undefined): (path: string) => Decoded | undefined {
  let latest: { path: string; file: Decoded | undefined } | undefined;
  return (path) => (latest = latest?.path === path ? latest : { path, file: read(path) }).file;
}

/** The text of a file that only gives hints, and so is passed over if it cannot be read. */
export function readIfPossible(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readSource(path)?.text : undefined;
  } catch {
    return undefined;
  }
}

/** Decodes a source file, unless it is past the limit on size. Binary data of any size is passed over. */
export function decodeSource(bytes: Buffer): Decoded | undefined {
  if (bytes.length <= MAX_FILE_SIZE) return decode(bytes);
  if (!decode(bytes.subarray(0, 4096))) return undefined;
  throw new InputError(`it is larger than ${MAX_FILE_SIZE / 2 ** 20} MiB, the most that is read; add it to "ignore"`);
}

function readUpToLimit(descriptor: number): Buffer {
  let length = 0;
  while (length <= MAX_FILE_SIZE) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 4, MAX_FILE_SIZE + 1));
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}
