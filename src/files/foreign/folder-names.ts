// What the name of a folder says of whose files it holds.
import { ASIDE_FOLDERS } from '../../conventions/aside.js';

/** `vendor`, `third_party`, `libs`, `assets`. */
const FOR_COPIES = /^_?(?:vendor(?:s|ed)?|(?:third|3rd)[-_]?party|externals?|deps|libs|assets|static)$/i;
/** Beside tests and examples, a project writes these itself, and often keeps ESLint out of them. */
const FOR_OWN_WORK =
  /^\.|(?:^|[-_])(?:docs?|documentation|guides?|site|tests?|bench\w*|scripts?|tools|bin|@?types|typings|templates?)$/i;
const FOR_SOURCES = /^(?:src|source|lib|app|apps|packages)$/;

/** Whether one of some folders has a name under which projects keep copies of others. */
export function isPlaceForCopies(folders: readonly string[]): boolean {
  return folders.some((name) => FOR_COPIES.test(name));
}

/** Whether a path, given as its folders, is where a project keeps its own sources, tests, examples, manual or tools. */
export function isPlaceForOwnWork(folders: readonly string[]): boolean {
  if (isPlaceForCopies(folders)) return false;
  return (
    FOR_SOURCES.test(folders.at(-1) ?? '') ||
    folders.some((name) => ASIDE_FOLDERS.includes(name) || FOR_OWN_WORK.test(name))
  );
}
