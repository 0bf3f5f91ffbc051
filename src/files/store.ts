import type { Decoded } from '../source/encoding.js';
import type { TextSource } from '../source/text-source.js';

/** A source of text that can take fixes back: the files on disk, or git's index. */
export interface Store extends TextSource {
  /** A file as it was when it was first read. */
  original(path: string): Decoded | undefined;
  /** Replaces a file's text, wholly or not at all. It returns anything that the user should be told. */
  write(path: string, text: string): string | void;
}
