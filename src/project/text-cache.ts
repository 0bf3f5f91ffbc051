import { Scan } from '../scan/scan.js';
import type { TextSource } from '../source/text-source.js';

/** How many characters are held at most. Past that, a file is read again when it is needed again. */
const CAPACITY = 48 * 1024 * 1024;
const ROOM_FOR_ANY = CAPACITY / 12;

/** Holds files that were read ahead of their turn, so that linting them does not read and skim them a second time. */
export class TextCache {
  private readonly held = new Map<string, { text: string; scan: Scan | undefined }>();
  private size = 0;

  constructor(private readonly source: TextSource) {}

  /** A file's text, which is held from now on if there is room. */
  textOf(path: string): string | undefined {
    const known = this.held.get(path);
    if (known) return known.text;
    const text = this.source.read(path);
    if (text !== undefined && this.hasRoomFor(path, text)) {
      this.size += text.length;
      this.held.set(path, { text, scan: undefined });
    }
    return text;
  }

  /** A file's text, if it is held. */
  heldTextOf(path: string): string | undefined {
    return this.held.get(path)?.text;
  }

  /** Finds a file's comments and brackets. The scan is shared, so no declarations may be read from it. */
  skim(path: string): Scan | undefined {
    const text = this.textOf(path);
    const known = this.held.get(path);
    if (known) return (known.scan ??= Scan.of(path, known.text));
    return text === undefined ? undefined : Scan.of(path, text);
  }

  /** A scan of the caller's own, if the file has been skimmed. */
  scanOf(path: string): Scan | undefined {
    return this.held.get(path)?.scan?.afresh();
  }

  forget(path: string): void {
    this.size -= this.held.get(path)?.text.length ?? 0;
    this.held.delete(path);
  }

  /** A generated site could fill it. To tell one takes a look into every folder above a file, so a few are let in. */
  private hasRoomFor(path: string, { length }: string): boolean {
    return (
      this.size + length <= ROOM_FOR_ANY || (this.size + length <= CAPACITY && !this.source.whyForeignPath?.(path))
    );
  }
}
