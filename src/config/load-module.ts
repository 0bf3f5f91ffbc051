import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from '../rule/rule.js';
import { InputError, messageOf } from '../source/input-error.js';

const require = createRequire(import.meta.url);

/** What Yarn adds to `node:module`. */
interface PlugAndPlay {
  findPnpApi?(path: string): { resolveRequest(request: string, issuer: string, options: object): string | null } | null;
}

/** Runs an ES or CommonJS module and returns its default export, or else all that it exports. */
export function loadModule(path: string): unknown {
  try {
    const exported = require(path) as { default?: unknown } | null;
    return exported?.default ?? exported;
  } catch (error) {
    const isAsync = (error as NodeJS.ErrnoException | null)?.code === 'ERR_REQUIRE_ASYNC_MODULE';
    throw new InputError(
      isAsync ? 'It uses top-level await, which is not supported.' : messageOf(error).split('\n', 1)[0],
    );
  }
}

/** Loads a plugin from a file or a package, as seen from a folder. */
export function loadPlugin(specifier: string, folder: string): Plugin {
  try {
    const plugin = loadModule(locate(specifier, folder)) as Plugin | null;
    return { ...plugin, name: plugin?.name ?? specifier };
  } catch (error) {
    throw new InputError(`The plugin "${specifier}" cannot be loaded: ${messageOf(error)}`);
  }
}

function locate(specifier: string, folder: string): string {
  const path = resolve(folder, specifier);
  if (specifier.startsWith('.') || existsSync(path)) return path;
  const issuer = join(folder, 'index.js');
  try {
    // Under Yarn's Plug'n'Play there is no node_modules, and only Yarn knows where a package is.
    const yarn = (require('node:module') as PlugAndPlay).findPnpApi?.(issuer);
    const conditions = new Set(['node', 'import', 'require']);
    return yarn?.resolveRequest(specifier, issuer, { conditions }) ?? resolveAsImport(specifier, issuer);
  } catch {
    throw new InputError('There is no such file, and no such package is installed.');
  }
}

/** `require.resolve` does not find a package that exports only for `import`. */
function resolveAsImport(specifier: string, issuer: string): string {
  const library = require('import-meta-resolve') as typeof import('import-meta-resolve');
  return fileURLToPath(library.resolve(specifier, pathToFileURL(issuer).href));
}
