import { fileChangesOf } from '../change/comparison.js';
import { History, type Log } from '../change/history.js';
import { Renames } from '../change/renames.js';
import type { Workspace } from '../config/workspace.js';
import { CommitLog, type Blob } from '../git/commit-log.js';
import { FileLog } from '../git/file-log.js';
import { Repository } from '../git/repository.js';
import type { Settings } from '../lint/settings.js';
import { FileSet } from '../project/file-set.js';
import { textSourceOf } from '../source/text-source.js';
import type { Subject } from './subject.js';

/** The share of a run that reading the commits takes. */
const READING_SHARE = 0.7;

/** A subject whose mentions are also held against the names that the project's commits took away. */
export function historySubject({ cwd, root, settings }: Workspace, subject: Subject): Subject & { notices: string[] } {
  const repository = new Repository(cwd, root);
  const notices: string[] = [];
  let renames: Renames | undefined;
  return {
    ...subject,
    notices,
    lint(source, pass) {
      const onProgress = pass.onProgress ?? (() => undefined);
      if (!renames) {
        const commits = new CommitLog(repository, (share) => onProgress(share * READING_SHARE));
        renames = new Renames(
          [],
          new History(logOf(commits, new FileLog(repository, commits), settings), (changes) => new Renames(changes)),
        );
        if (repository.tryText('rev-parse', '--is-shallow-repository') === 'true') notices.push(noticeOfDepth(commits));
      }
      const withHistory = {
        ...pass,
        renames,
        onProgress: (share: number) => onProgress(READING_SHARE + share * (1 - READING_SHARE)),
      };
      return subject.lint(source, withHistory);
    },
  };
}

/** The commits as the comparison of declarations needs them: with their files scanned. */
function logOf(commits: CommitLog, files: FileLog, settings: Settings): Log {
  return {
    versionsOf: (glob) => files.versionsOf(glob),
    formerPathsNamed: (name) => files.formerPathsNamed(name),
    moveFrom: (path) => files.moveFrom(path),
    leadsFor: (key) => commits.leadsFor(key),
    held: (commit, path, word) => commits.held(commit, path, word),
    changesOf(lead) {
      const { entries, texts } = commits.filesOf(lead);
      const filesOf = (blobs: readonly (Blob | undefined)[]): FileSet =>
        new FileSet(
          textSourceOf(new Map(blobs.flatMap((blob) => (blob ? [[blob.path, texts.get(blob.id)!]] : [])))),
          settings,
        );
      return fileChangesOf({
        before: filesOf(entries.map(({ before }) => before)),
        after: filesOf(entries.map(({ after }) => after)),
        changed: entries.map(({ before, after }) => ({ before: before?.path, after: after?.path })),
      });
    },
  };
}

function noticeOfDepth({ commits }: CommitLog): string {
  const count = `${commits.length} ${commits.length === 1 ? 'commit' : 'commits'}`;
  return (
    `This clone is shallow, so --history saw only ${count}, back to ${commits.at(-1)?.date ?? 'today'}. ` +
    'Run "git fetch --unshallow" to see the rest.'
  );
}
