// The names that a project and its authors go by.
import { join } from 'node:path';
import { fieldsOf, stringOf } from '../../modules/fields.js';
import { parseJson } from '../../modules/libraries.js';
import { readIfPossible } from '../read-source.js';

const LICENCE_FILE = /^(?:licen[cs]e|copying)(?:[-.](?:mit|bsd))?(?:\.(?:md|txt))?$/i;
/** `Copyright (c) 2020-present Acme Tools and contributors`. */
const COPYRIGHT_HOLDER =
  /^[^\w\n]*Copyright\b(?:\([cC]\)|[pP]resent|[^\p{L}\n])*(\p{L}[^,<(\n]*?)(?: and |\. |[,<(\r\n]|$)/gmu;
/** The GPL and the Apache licence have such lines in their own text. */
const NO_HOLDER = /^(?:Free Software Foundation|y{4}|year|name of|and |license|holder|owner)/i;
const REPOSITORY = /([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;
/** Words in a name that say nothing about whose it is. */
const COMMON_WORD =
  /^(?:.|js|ts|node|lib|core|the|for|and|of|inc|llc|ltd|com|org|www|https?|git|github|io|authors|contributors|team)$/;

/** The names of the package in a folder and of those who wrote it, from its manifest and its licence. */
export function ownNamesIn(folder: string, files: readonly string[]): string[] {
  const manifest = files.includes('package.json') ? readIfPossible(join(folder, 'package.json')) : undefined;
  const { name, author, contributors, repository } = fieldsOf(manifest && parseJson(manifest));
  return [
    ...textOf(name).split('/'),
    ...[author, contributors].flat().map((person) => textOf(person, 'name').replace(/[<(].*/, '')),
    ...(REPOSITORY.exec(textOf(repository, 'url'))?.slice(1) ?? []),
    ...copyrightHoldersIn(folder, files),
  ].filter((each) => each !== '');
}

/** Those whom the licence file in a folder names. */
export function copyrightHoldersIn(folder: string, files: readonly string[]): string[] {
  const licence = files.find((file) => LICENCE_FILE.test(file));
  const text = (licence && readIfPossible(join(folder, licence))) ?? '';
  return Array.from(text.matchAll(COPYRIGHT_HOLDER), ([, holder]) => holder!).filter((each) => !NO_HOLDER.test(each));
}

/** The words by which a name can be told from others, in lower case. */
export function tellingWordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => word.replace(/(?<=...)js$/, '')).filter((word) => !COMMON_WORD.test(word));
}

/** A field that may be written in short, as `"author": "A"`, or in full, as `"author": { "name": "A" }`. */
function textOf(field: unknown, key = ''): string {
  return stringOf(field) ?? stringOf(fieldsOf(field)[key]) ?? '';
}
