import type { Decoded } from '../source/encoding.js';
import type { TextSource } from '../source/text-source.js';

/** What it takes to give one file its fixed text. Making a draft changes nothing that the user can see. */
export interface Draft {
  /** The write to the disk, by its absolute path, if one is needed. */
  readonly disk?: { readonly path: string; readonly before: Uint8Array; readonly after: Uint8Array };
  /** What the user should be told. */
  readonly note?: string;
}

/** A source of text that can take fixes back: the files on disk, or git's index. */
export interface Store extends TextSource {
  /** A file as it was when it was first read. */
  original(path: string): Decoded | undefined;
  draft(path: string, text: string): Draft;
  /** Completes the drafts of these files once the disk has them, all or none. */
  finish?(paths: readonly string[]): void;
}
