// What a run is about: files on disk, a change in git, or one text that a caller hands over.
import { Renames } from '../change/renames.js';
import { state, type Statement } from '../change/stated.js';
import type { Workspace } from '../config/workspace.js';
import type { SourceFile } from '../doclet/model.js';
import { select } from '../files/select.js';
import type { Store } from '../files/store.js';
import type { Tree } from '../files/tree.js';
import { failureOf } from '../lint/file-check.js';
import type { Failure } from '../lint/finding.js';
import type { Introduced } from '../lint/introduced.js';
import { lint, type LintExtras, type LintResult } from '../lint/lint.js';
import { FileSet } from '../project/file-set.js';
import type { Decoded } from '../source/encoding.js';
import { viewOf, type TextSource } from '../source/text-source.js';
import { LiveProject } from './live-project.js';

/** Scans to reuse between passes, and whom to tell of progress. */
export interface Pass extends Pick<LintExtras, 'onProgress' | 'onJudged' | 'renames'> {
  readonly scans?: Map<string, SourceFile>;
  /** Whether the baseline has entries for a file. */
  readonly isBaselined?: (path: string) => boolean;
}

/** Some text to lint, and the place that its fixes go back to. */
export interface Subject {
  readonly store: Store;
  /** What went wrong in choosing the files. */
  readonly failures: readonly Failure[];
  /** The files that it stands for, foreign ones included. Of a change, those that were touched. */
  readonly paths: readonly string[];
  /** Lints the subject as it stands in `source`, which is the store with any fixes so far. */
  lint(source: TextSource, pass: Pass): SubjectResult;
  /** Whether the user has left a file out. No fix reaches into it. */
  isIgnored?(path: string): boolean;
  /** Why fixes must not be written to a file, if there is a reason. */
  refusalOf?(path: string): string | undefined;
  /** Things to tell the user, once it has been linted. */
  readonly notices?: readonly string[];
  /** If it is a change in git, what the baseline needs in order to follow it. */
  readonly change?: {
    /** The flags that choose it. */
    readonly flags: string;
    readonly isWritable: boolean;
    /** Whether fixes reach only the working copy, and the user has to stage them. */
    readonly leavesFixesUnstaged?: boolean;
    /** Changes the staged text of a file. */
    readonly restage?: (path: string, revise: (text: string) => string) => void;
  };
}

/** What linting a subject gives. Only a change has a past. */
export type SubjectResult = LintResult & Partial<Pick<Introduced, 'inherited' | 'moves' | 'movedFiles'>>;

/**
 * The files, folders and globs on disk.
 *
 * @param areChosen Whether a person chose them, and so means even those that are vendored or generated.
 */
export function filesSubject(
  { cwd, settings }: Workspace,
  tree: Tree,
  patterns: readonly string[],
  areChosen = true,
  stated: readonly Statement[] = [],
): Subject {
  const { paths, named, failures } = select(patterns, cwd, tree, areChosen);
  const folders = tree.walkedFolders;
  const candidates = paths.filter((path) => !tree.whyForeignPath(path));
  tree.adopt(paths);
  return {
    store: tree,
    failures,
    paths,
    lint(source, pass) {
      const files = new FileSet(source, settings, pass.scans);
      const renames = stated.length > 0 ? new Renames([], pass.renames?.history) : pass.renames;
      for (const statement of stated) state(statement, renames!, files);
      return lint(files, candidates, settings, { ...pass, renames });
    },
    isIgnored: (path) => tree.isIgnored(tree.absolute(path)),
    refusalOf: (path) => (named.has(path) ? undefined : refusalOfLink(tree, path, folders)),
  };
}

/** A link that was met in a folder may lead to somebody else's file. */
export function refusalOfLink(tree: Tree, path: string, folders: readonly string[]): string | undefined {
  return tree.leadsOutside(path, folders)
    ? 'it was not fixed, because a link leads to it from the project; name it to fix it'
    : undefined;
}

/** One text, standing in the place of a file of the project. Its fixes are not written anywhere. */
export function textSubject(
  workspace: Workspace,
  tree: Tree,
  absolutePath: string,
  read: () => Decoded | undefined,
): Subject {
  const project = new LiveProject(workspace, {}, tree);
  const path = tree.pathOf(absolutePath);
  let file: Decoded | undefined;
  const original = (wanted: string): Decoded | undefined =>
    wanted === path ? (file ??= read()) : tree.original(wanted);
  const paths = project.isWanted(path) ? [path] : [];
  tree.provenance.claim(paths);
  return {
    store: {
      ...viewOf(project.files.source, { read: (wanted) => original(wanted)?.text }),
      original,
      draft: () => ({}),
    },
    failures: [],
    paths,
    lint(source, pass) {
      if (paths.length === 0) return lint(project.files, [], workspace.settings);
      try {
        const text = source.read(path);
        project.edit(path, text, true);
        return lint(project.files, text === undefined ? [] : paths, workspace.settings, pass);
      } catch (error) {
        return { ...lint(project.files, [], workspace.settings), failures: [failureOf(path, error, 'to read it')] };
      }
    },
  };
}
