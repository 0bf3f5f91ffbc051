// A project that has moved within its repository, as by `git mv app packages/web`, is still the same project.
import { rawEntriesOf, type RawEntry } from './raw-diff.js';
import type { Repository } from './repository.js';

/**
 * The folder from which a diff brings a project, with a slash at its end, or empty for the top.
 *
 * @param base The commit before the diff. If it has the project's folder already, only files have moved.
 */
export function formerFolderOf(
  repository: Repository,
  folder: string,
  base: string,
  entries: readonly RawEntry[],
): string | undefined {
  const votes = new Map<string, number>();
  for (const { oldName, newName } of entries) {
    const path = newName.slice(folder.length);
    if (!newName.startsWith(folder) || oldName.startsWith(folder) || !`/${oldName}`.endsWith(`/${path}`)) continue;
    const former = oldName.slice(0, -path.length);
    votes.set(former, (votes.get(former) ?? 0) + 1);
  }
  if (votes.size === 0 || repository.tryText('cat-file', '-e', `${base}:${folder}`) !== undefined) return undefined;
  return [...votes].sort(([, a], [, b]) => b - a)[0]![0];
}

/** The folder in which the project stood, for each commit from before a move. */
export function formerFoldersOf(repository: Repository): Map<string, string> {
  const folders = new Map<string, string>();
  const listed = (...words: string[]): string[] => repository.tryText('rev-list', ...words)?.split('\n') ?? [];
  for (let [folder, tip] = [repository.folder, 'HEAD']; folder !== '';) {
    const arrival = listed(tip, '--', folder).at(-1);
    if (!arrival) break;
    const diff = repository.fields('diff-tree', '-r', '--find-renames', '-l5000', arrival);
    const former = formerFolderOf(repository, folder, `${arrival}^`, rawEntriesOf(diff));
    if (former === undefined) break;
    [folder, tip] = [former, `${arrival}^`];
    for (const commit of listed(tip, '--')) folders.set(commit, folder);
  }
  return folders;
}
