import { join } from 'node:path';
import { readIfPossible } from '../read-source.js';

const LICENCE_FILE = /^(?:licen[cs]e|copying)\b/i;
const COPYRIGHT_HOLDER = /^\W*copyright\b(?:\(c\)|present|[^\p{L}\n])*(\p{L}[^,<(\n]*?)(?: and |\. |[,<(\r\n]|$)/imu;
const REPOSITORY = /([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;

/** The names of the package in a folder and of those who hold its copyright, from its manifest and its licence. */
export function ownNamesIn(folder: string, files: readonly string[]): string[] {
  const { name, author, repository } = files.includes('package.json') ? manifestIn(folder) : {};
  const licence = files.find((file) => LICENCE_FILE.test(file));
  return [
    ...textOf(name).split('/'),
    textOf(author, 'name').replace(/[<(].*/, ''),
    ...(REPOSITORY.exec(textOf(repository, 'url'))?.slice(1) ?? []),
    (licence && COPYRIGHT_HOLDER.exec(readIfPossible(join(folder, licence)) ?? '')?.[1]) ?? '',
  ].filter((each) => each !== '');
}

function manifestIn(folder: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(readIfPossible(join(folder, 'package.json')) ?? '') as object) };
  } catch {
    return {}; // A damaged manifest names nobody.
  }
}

/** A field that may be written in short, as `"author": "A"`, or in full, as `"author": { "name": "A" }`. */
function textOf(field: unknown, key = ''): string {
  const value = typeof field === 'object' ? (field as Record<string, unknown> | null)?.[key] : field;
  return typeof value === 'string' ? value : '';
}
