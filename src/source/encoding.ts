import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { InputError } from './input-error.js';

/** How a file's text was stored. `legacy` is any code page: its bytes are read one to one, so none is ever lost. */
export interface Encoding {
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'legacy';
  readonly byteOrderMark: boolean;
}

/** A file's text, without a byte-order mark, and the way back to its bytes. */
export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

/** UTF-8 without a byte-order mark. */
export const PLAIN_UTF8: Encoding = { name: 'utf8', byteOrderMark: false };

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const SNIFFED_BYTES = 1024;
const NON_ASCII = /[\u0080-\uffff]/;

/** Reads bytes as text. Binary data gives `undefined`. */
export function decode(bytes: Buffer): Decoded | undefined {
  const wide = utf16Of(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  if (looksBinary(bytes)) return undefined;
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: PLAIN_UTF8 };
  const byteOrderMark = bytes.subarray(0, 3).equals(UTF8_MARK);
  const name = isUtf8(bytes) ? 'utf8' : 'legacy';
  const text = bytes.toString(name === 'utf8' ? 'utf8' : 'latin1', byteOrderMark ? 3 : 0);
  return { text, encoding: { name, byteOrderMark } };
}

/** The inverse of {@link decode}. */
export function encode({ text, encoding: { name, byteOrderMark } }: Decoded): Buffer {
  if (name === 'utf8' || name === 'legacy') {
    const bytes = Buffer.from(text, name === 'utf8' ? 'utf8' : 'latin1');
    return byteOrderMark ? Buffer.concat([UTF8_MARK, bytes]) : bytes;
  }
  const bytes = Buffer.from(byteOrderMark ? `\ufeff${text}` : text, 'utf16le');
  return name === 'utf16be' ? bytes.swap16() : bytes;
}

/**
 * Whether `addition` can be written into the file. A code page does not say which one it is, so beyond ASCII only
 * what the file already spells is known to be right.
 */
export function canHold({ text, encoding }: Decoded, addition: string): boolean {
  return encoding.name !== 'legacy' || !NON_ASCII.test(addition) || text.includes(addition);
}

function utf16Of(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 2) return undefined;
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (bytes.length >= 4 && (bytes.readUInt32LE() === 0xfeff || bytes.readUInt32BE() === 0xfeff)) {
    throw new InputError('it is saved as UTF-32, which is not supported; save it as UTF-8');
  }
  if (first === 0xff && second === 0xfe) return { name: 'utf16le', byteOrderMark: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf16be', byteOrderMark: true };
  // Source starts with ASCII, so without a mark every other byte is zero.
  if (first && second === 0 && third && fourth === 0) return { name: 'utf16le', byteOrderMark: false };
  if (first === 0 && second && third === 0 && fourth) return { name: 'utf16be', byteOrderMark: false };
  return undefined;
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): Decoded | undefined {
  if (bytes.length % 2) {
    if (!encoding.byteOrderMark) return undefined;
    throw new InputError('it is marked as UTF-16 but has an odd number of bytes, so it is cut off or damaged');
  }
  const littleEndian = encoding.name === 'utf16be' ? Buffer.from(bytes).swap16() : bytes;
  const text = littleEndian.toString('utf16le', encoding.byteOrderMark ? 2 : 0);
  return !encoding.byteOrderMark && text.includes('\0') ? undefined : { text, encoding };
}

/** A zero byte alone may be part of a string literal. Among other control bytes it marks data, such as a `.ts` video. */
function looksBinary(bytes: Buffer): boolean {
  const zero = bytes.indexOf(0);
  if (zero < 0 || zero > SNIFFED_BYTES) return false;
  const head = bytes.subarray(0, SNIFFED_BYTES);
  return head.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length > 2 || !isUtf8(bytes);
}
