// What a command line asks to have checked. A hook manager starts every hook at the top of the repository, with a list
// of files that nobody chose, so its one command may be about several projects.
import type { Buffer } from 'node:buffer';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseStatement } from '../change/stated.js';
import type { ConfigFiles } from '../config/find-config.js';
import { locateProject, type ProjectPlaces } from '../config/project-root.js';
import type { Workspace } from '../config/workspace.js';
import { decodeSource } from '../files/read-source.js';
import type { Tree } from '../files/tree.js';
import {
  asksForAllFiles,
  isCommitting,
  isUnderHookManager,
  isUnderPreCommit,
  preCommitRange,
} from '../git/hook-manager.js';
import { Repository } from '../git/repository.js';
import { openTree } from '../run/open-tree.js';
import { filesSubject, textSubject, type Subject } from '../run/subject.js';
import { cached } from '../source/cached.js';
import { appendTo } from '../source/multimap.js';
import type { Options } from './options.js';
import { tell } from './terminal.js';

/** Opens the project of the working folder, or another. */
export type Open = (places?: ProjectPlaces) => Workspace;

/** One project, and what to check in it. */
export interface Job {
  readonly workspace: Workspace;
  readonly subject: Subject;
}

/** The options, with `--staged` taken for what it means where no commit is being made. */
export function asMeant(options: Options): Options {
  if (!options.staged || isCommitting()) return options;
  const since = isUnderPreCommit() ? preCommitRange() : undefined;
  if (since) return { ...options, staged: false, since };
  if (!isUnderPreCommit() || (stagedFiles().length > 0 && !asksForAllFiles())) return options;
  tell('No commit is being made, so every file is checked.');
  return { ...options, staged: false };
}

/** One job for each project. Each is made only when the one before it is done, since that may have changed files. */
export async function* jobsOf(open: Open, options: Options, input: Buffer | undefined): AsyncGenerator<Job> {
  const workspace = open();
  const isManaged = !input && (isUnderPreCommit() || (isUnderHookManager() && options.paths.length > 0));
  if (!isManaged || options.config !== undefined) {
    yield { workspace, subject: await subjectOf(workspace, openTree(workspace, options), options, input, !isManaged) };
    return;
  }
  const known: ConfigFiles = new Map();
  const projectIn = cached((folder: string): ProjectPlaces => {
    const places = locateProject(folder, undefined, known);
    const hasOwnSettings = places.configFile !== workspace.configFile || existsSync(places.baselineFile);
    return hasOwnSettings ? places : workspace;
  });
  const rootOf = (file: string): string => projectIn(dirname(resolve(file))).root;
  const isListed =
    options.paths.length > 0 && options.paths.every((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const files = isListed
    ? options.paths
    : options.paths.length > 0
      ? []
      : options.staged
        ? stagedFiles()
        : trackedSettings();
  const byRoot = new Map<string, string[]>(isListed ? [] : [[workspace.root, []]]);
  for (const file of files) appendTo(byRoot, rootOf(file), file);
  for (const [root, own] of byRoot) {
    const project = root === workspace.root ? workspace : open(projectIn(dirname(resolve(own[0]!))));
    const tree = openTree(project, options);
    if (isListed || options.paths.length === 0) tree.exclude((path) => rootOf(path) !== root);
    const paths = isListed ? own : project === workspace ? options.paths : [root];
    yield { workspace: project, subject: await subjectOf(project, tree, { ...options, paths }, undefined, false) };
  }
}

/** What some options ask to have checked in one project. */
export async function subjectOf(
  workspace: Workspace,
  tree: Tree,
  { paths, staged, since, history, rename = [], outputFile, stdinFilename = 'stdin.js' }: Options,
  input: Buffer | undefined,
  areChosen: boolean,
): Promise<Subject> {
  // A report in Markdown is no page of the project's.
  const report = outputFile && resolve(outputFile);
  if (report) tree.exclude((path) => path === report);
  if (input) return textSubject(workspace, tree, resolve(workspace.cwd, stdinFilename), () => decodeSource(input));
  const stated = rename.map(parseStatement);
  if (staged || since !== undefined) {
    return (await import('../run/change-subject.js')).changeSubject(workspace, tree, paths, since, areChosen, stated);
  }
  const subject = filesSubject(workspace, tree, paths.length > 0 ? paths : ['.'], areChosen, stated);
  return history ? (await import('../run/history-subject.js')).historySubject(workspace, subject) : subject;
}

function stagedFiles(): string[] {
  return gitFiles('diff', '--cached', '--name-only', '--no-renames', '-O/dev/null');
}

/** The files that may make their folder a project. */
function trackedSettings(): string[] {
  return gitFiles('ls-files').filter((file) => /jsdoclint[^/]*$|package\.json$/.test(file));
}

function gitFiles(command: string, ...parameters: string[]): string[] {
  const repository = new Repository(process.cwd(), process.cwd());
  return repository.fields(command, ...parameters).map((name) => resolve(repository.top, name));
}
