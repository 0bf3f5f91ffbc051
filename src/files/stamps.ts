import { statSync } from 'node:fs';
import { rawName } from './raw-names.js';

/** A file system's clock ticks slowly, so a file that has changed this recently may change again and look the same. */
const TICK_MS = 20;
const UNSURE = 'unsure';
const ABSENT = 'absent';

/** Tells whether files have changed since they were noted, without reading them. Paths are absolute. */
export class Stamps {
  private readonly stamps = new Map<string, string>();

  get files(): IterableIterator<string> {
    return this.stamps.keys();
  }

  has(file: string): boolean {
    return this.stamps.has(file);
  }

  /** @param readAt When the file was read, if that was earlier. */
  note(file: string, readAt = Date.now()): void {
    const { stamp, time } = stampOf(file);
    this.stamps.set(file, time > readAt - TICK_MS && time <= Date.now() + TICK_MS ? UNSURE : stamp);
  }

  /** Whether a file was there when it was noted. */
  exists(file: string): boolean {
    return this.stamps.get(file) !== ABSENT;
  }

  forget(file: string): void {
    this.stamps.delete(file);
  }

  /** A file that was never noted has not. */
  mayHaveChanged(file: string): boolean {
    const stamp = this.stamps.get(file);
    return stamp !== undefined && stamp !== stampOf(file).stamp;
  }
}

function stampOf(file: string): { stamp: string; time: number } {
  try {
    const { size, ctimeMs, mtimeMs, ino } = statSync(rawName(file));
    return { stamp: `${size} ${ctimeMs} ${mtimeMs} ${ino}`, time: ctimeMs };
  } catch {
    return { stamp: ABSENT, time: 0 };
  }
}
