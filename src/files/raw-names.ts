// To git and to Linux a file's name is bytes, which need not be UTF-8. In such a name, each byte above 127 is kept as a
// lone surrogate, which no valid name has.
import { Buffer, isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';

const ESCAPED_BYTE = /(?<![\ud800-\udbff])([\udc80-\udcff])/;
const OFFSET = 0xdc00;

/** A name or a path as text, with nothing lost. */
export function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const parts = bytes.toString('latin1').split(/([/\0])/);
  return parts
    .map((part) => {
      const own = Buffer.from(part, 'latin1');
      return isUtf8(own)
        ? own.toString()
        : part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(OFFSET + byte.charCodeAt(0)));
    })
    .join('');
}

/** The inverse of {@link nameOf}, for git and the file system. A valid name stays text. */
export function rawName(name: string): string | Buffer {
  if (!ESCAPED_BYTE.test(name)) return name;
  const parts = name.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - OFFSET))),
  );
}

/** A path with its symbolic links followed. */
export function realPathOf(path: string): string {
  const raw = rawName(path);
  return typeof raw === 'string' ? realpathSync(raw) : nameOf(realpathSync.native(raw, 'buffer'));
}
