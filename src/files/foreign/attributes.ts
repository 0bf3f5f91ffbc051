// The two attributes in `.gitattributes` by which a project tells GitHub what it did not write.
import { join } from 'node:path';
import { picomatch } from '../glob.js';
import { portablePath } from '../paths.js';
import { readIfPossible } from '../read-source.js';

const ATTRIBUTES = ['linguist-vendored', 'linguist-generated'];
const LINE = /^[ \t]*(?:"([^"\n]*)"|([^\s#!]\S*))[ \t]+(.*linguist-.*)/gm;
const SETTING = /^([-!])?([\w-]+)(?:=(.*))?$/;
const AS_GIT_MATCHES = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true };

/** One attribute, set or unset for the files that a pattern matches. */
export interface AttributeRule {
  readonly attribute: string;
  readonly isSet: boolean;
  matches(path: string): boolean;
}

/** The rules of a folder's `.gitattributes`, in the order of the file. */
export function attributeRulesIn(folder: string): AttributeRule[] {
  const lines = [...(readIfPossible(join(folder, '.gitattributes')) ?? '').matchAll(LINE)];
  return lines.flatMap(([, quoted, bare, settings = '']) =>
    settings.split(/\s+/).flatMap((setting) => {
      const [, sign, attribute = '', value] = SETTING.exec(setting) ?? [];
      const pattern = quoted ?? bare ?? '';
      if (!ATTRIBUTES.includes(attribute) || pattern.replace('/', '') === '') return [];
      const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`).replace(/[()]/g, '\\$&');
      const isMatch = picomatch()(glob, AS_GIT_MATCHES);
      return { attribute, isSet: !sign && value !== 'false', matches: (path) => isMatch(portablePath(folder, path)) };
    }),
  );
}

/** The attribute that is set for a file, if one is. The last rule that matches decides. */
export function attributeOf(rules: readonly AttributeRule[], path: string): string | undefined {
  return ATTRIBUTES.find(
    (attribute) => rules.findLast((rule) => rule.attribute === attribute && rule.matches(path))?.isSet,
  );
}
