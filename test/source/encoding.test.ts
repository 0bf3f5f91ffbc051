import { expect, test } from 'vitest';
import { canHold, decode, encode } from '../../src/source/encoding.js';

const TEXT = '/** Café */\r\nvar x;';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['a code page', Buffer.from(TEXT, 'latin1')],
])('%s is read, and written back byte for byte', (_, bytes) => {
  expect(decode(bytes)!.text).toBe(TEXT);
  expect(encode(decode(bytes)!)).toEqual(bytes);
});

test('binary data is no text, but a zero in a string is', () => {
  expect(decode(Buffer.from([0x47, 0x40, 0x11, 0x10, 0, 0x42, 0xf0, 0x25, 0, 1]))).toBeUndefined();
  expect(decode(Buffer.from('const zero = "\0";'))?.text).toBe('const zero = "\0";');
});

test('UTF-32 and cut-off UTF-16 are refused by name', () => {
  expect(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]))).toThrow('UTF-32');
  expect(() => decode(Buffer.from([0xff, 0xfe, 0x61, 0, 0x62]))).toThrow('odd number of bytes');
});

test('a code page holds ASCII and what it already spells, and nothing else', () => {
  const file = decode(Buffer.from(TEXT, 'latin1'))!;
  expect(['plain', 'Café', 'größe', '大'].map((name) => canHold(file, name))).toEqual([true, true, false, false]);
});
