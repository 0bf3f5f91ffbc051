// Edits that belong together, such as a heading and the links to it, reach all of their files or none.
import type { Draft, Store } from '../files/store.js';
import { writeAtomically } from '../files/write-atomically.js';
import { failureOf } from '../lint/file-check.js';
import type { Failure } from '../lint/finding.js';

/** What became of the fixed texts. */
export interface Written {
  readonly drafts: ReadonlyMap<string, Draft>;
  readonly failures: readonly Failure[];
}

/** Writes each group of files as a whole. If one of its files fails, the others are put back. */
export function writeTogether(
  store: Store,
  texts: ReadonlyMap<string, string>,
  groups: readonly (readonly string[])[],
): Written {
  const drafts = new Map<string, Draft>();
  const failures: Failure[] = [];
  const undo = (paths: Iterable<string>): void => {
    for (const path of paths) {
      const disk = drafts.get(path)?.disk;
      try {
        if (disk) writeAtomically(disk.path, disk.before, disk.after);
        drafts.delete(path);
      } catch (error) {
        failures.push(failureOf(path, error, 'to put it back'));
      }
    }
  };
  withoutInterruption(() => {
    for (const group of groups) {
      for (const path of group) {
        try {
          const draft = store.draft(path, texts.get(path)!);
          if (draft.disk) writeAtomically(draft.disk.path, draft.disk.after, draft.disk.before);
          drafts.set(path, draft);
        } catch (error) {
          const failure = failureOf(path, error, 'to write it');
          const others = group.length > 1 ? '. The edits that go with it in other files were not made either' : '';
          failures.push({ ...failure, message: failure.message + others });
          undo(group);
          break;
        }
      }
    }
    try {
      store.finish?.([...drafts.keys()]);
    } catch (error) {
      failures.push(failureOf(undefined, error, 'to stage the fixes'));
      undo([...drafts.keys()]);
    }
  });
  return { drafts, failures };
}

/** While a signal has a listener, it cannot stop code that is running. Writing takes a moment, and then the run ends. */
function withoutInterruption(work: () => void): void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const wait = (): void => undefined;
  for (const signal of signals) process.on(signal, wait);
  try {
    work();
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}
