// A record tells of one moment of a project, and keeps the names of that moment. Convention alone makes a page one.

/** `CHANGELOG.md`, `.changeset/brave-cats.md`, `docs/release-notes/2.md`, `releases/2.1.md`. */
const NOTES_OF_RELEASES = /(?:^|[/_. -])(?:change-?(?:logs?|sets?)|release[-_ ]?notes)(?=[/_. -])|(?:^|\/)releases\//i;
/** `HISTORY.md`. A `docs/history.md` may be the manual of a browser's history. */
const OLDER_CHANGELOG = /(?:^|\/)(?:HISTORY|History|CHANGES|NEWS|RELEASES)\.mdx?$|^(?:history|changes)\.md$/;
/** `blog/hello.md`, `2021-03-04-note.md`. */
const POST = /(?:^|\/)(?:blog|_posts)\/(?!readme)|\b(?:19|20)\d\d-\d\d-\d\d|(?:^|\/)(?:19|20)\d\d-\d\d/i;
/** `versioned_docs/`, `previous-versions/`. */
const OLD_VERSIONS = /(?:^|\/)(?:versioned_docs|(?:previous|old|older)[-_]versions)\//i;
/** `docs/v2/`, `docs-v1/`, `version-3/`, `1.x/`. */
const VERSION_FOLDER = /(?:^|\/)(?:(?:docs?[-_])?v|version-|(?=\d+\.[\dx]))(\d+)[\d.x_-]*\//i;

/** Whether a page is a changelog, a changeset, release notes, a post, or part of the manual of an earlier release. */
export function isRecord(path: string, currentVersion = ''): boolean {
  const major = VERSION_FOLDER.exec(path)?.[1];
  if (major !== undefined && major !== currentVersion.split('.')[0]) return true;
  return [NOTES_OF_RELEASES, OLDER_CHANGELOG, POST, OLD_VERSIONS].some((pattern) => pattern.test(path));
}
