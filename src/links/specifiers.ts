// Writes a module's new path in the style of the old one.
import { posix } from 'node:path';
import { isTypeScript } from '../modules/extensions.js';

const SOURCE_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const INDEX_FILE = /\/(?:index|mod)$/;

/** The relative specifier from one file to another. */
export function relativeSpecifier(old: string, from: string, to: string): string {
  const path = posix.relative(`/${posix.dirname(from)}`, `/${withoutSourceExtension(to)}`);
  const specifier = path.startsWith('../') ? path : `./${path}`;
  const extension = extensionFor(old, to);
  return extension === '' && !old.endsWith('/index') ? specifier.replace(/\/index$/, '') : specifier + extension;
}

/** A package's subpath, an address or a module's name, with the end that the move changed: `jars/pop-lid`. */
export function respelt(
  specifier: string,
  move: { readonly from: string; readonly to: string },
  isSpecifier = true,
): string | undefined {
  const written = withoutSourceExtension(specifier);
  const segmentsOf = (path: string): string[] => {
    const plain = withoutSourceExtension(path);
    return (INDEX_FILE.test(written) ? plain : plain.replace(INDEX_FILE, '')).split('/');
  };
  const [from, to, segments] = [segmentsOf(move.from), segmentsOf(move.to), written.split('/')];
  const isSame = (one = '', other = '\0'): boolean => one.replaceAll('_', '-') === other.replaceAll('_', '-');
  let shared = 0;
  while (shared < from.length && isSame(segments.at(-1 - shared), from.at(-1 - shared))) shared++;
  // The whole of `express` is a package's name, whatever file was called so.
  if (shared === 0 || (shared === segments.length && isSpecifier)) return undefined;
  // What the specifier leaves out, such as `src`, must be the same in both paths. Otherwise only the name follows.
  const hidden = from.slice(0, -shared);
  const keepsItsRoot = hidden.every((folder, at) => to[at] === folder);
  const tail = keepsItsRoot ? to.slice(hidden.length) : to.slice(-shared);
  const usesDashes = from.at(-1)!.includes('_')
    ? !segments.at(-1)!.includes('_')
    : /^(?:jsr:)?@/.test(specifier) && specifier === written;
  const ending = tail.map((name) => (usesDashes ? name.replaceAll('_', '-') : name));
  return [...segments.slice(0, -shared), ...ending].join('/') + extensionFor(specifier, move.to);
}

/** What a specifier and a file's path must have one of in common for {@link respelt} to have an answer. */
export function lastNamesOf(path: string): string[] {
  const plain = withoutSourceExtension(path).replaceAll('_', '-');
  return [...new Set([plain, plain.replace(INDEX_FILE, '')].map((each) => each.slice(each.lastIndexOf('/') + 1)))];
}

/** `./jar.js` may stand for `jar.ts`, and then it keeps that extension. */
function extensionFor(old: string, to: string): string {
  const extension = old.slice(withoutSourceExtension(old).length);
  const isCompiled = isTypeScript(to) && !isTypeScript(old);
  return extension === '' || isCompiled ? extension : to.slice(withoutSourceExtension(to).length);
}

/** `src/cart` for `src/cart.js` and for `src/cart.d.ts`. */
export function withoutSourceExtension(path: string): string {
  return path.replace(SOURCE_EXTENSION, '');
}
