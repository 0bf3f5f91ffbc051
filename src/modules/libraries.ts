// Most runs need none of these, so each is loaded when it is first called.
import { createRequire } from 'node:module';
import type { ParseError } from 'jsonc-parser';
import { cached } from '../source/cached.js';

const load = cached((name: string): unknown => createRequire(import.meta.url)(name));

/** Reads JSON that may have comments and trailing commas. Damaged text gives `undefined`. */
export function parseJson(text: string): unknown {
  return unlessDamaged((): unknown => JSON.parse(text)) ?? unlessDamaged(() => parseJsonWithComments(text));
}

function parseJsonWithComments(text: string): unknown {
  const { parse } = load('jsonc-parser') as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors.length > 0 ? undefined : (value ?? {});
}

/** Damaged text gives `undefined`. */
export function parseYaml(text: string): unknown {
  const yaml = load('js-yaml') as typeof import('js-yaml');
  return unlessDamaged(() => yaml.load(text));
}

/** A test of whether a path matches a glob. A damaged glob matches nothing. */
export function globMatcher(glob: string): (path: string) => boolean {
  const picomatch = load('picomatch') as typeof import('picomatch');
  return unlessDamaged(() => picomatch(glob, { dot: true })) ?? (() => false);
}

/** Whether a version is in a range such as `^1.2.0`. */
export function satisfies(version: string, range: string): boolean {
  const test = load('semver/functions/satisfies') as (version: string, range: string, options: object) => boolean;
  return test(version, range, { loose: true, includePrerelease: true });
}

function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
