// Reads the commands of npm, pnpm, Yarn and Bun that run a script of `package.json`.
import { isFields } from '../modules/fields.js';
import type { Manifest } from '../modules/manifest.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt, type Span } from '../source/span.js';

/** One `npm run NAME`. */
export interface ScriptCall {
  readonly name: Excerpt;
  /** The workspace or the folder that a flag names. `*` stands for all of them. */
  readonly workspace: string | undefined;
  /** Whether only a script can be meant. `pnpm vitest` may as well start a dependency's program. */
  readonly isExplicit: boolean;
  readonly manager: string;
}

const JSON_KEY = /(?<=")[^"\s]+(?=":)/g;
const COMMAND = /(?<![\w./-])(npm|pnpm|yarn|bun)((?: +[\w@./:=*"'^~-]+){1,8})/g;
const WORD = /[^ ]+/g;
const NAMES_A_WORKSPACE = /^(?:--filter|-F|--workspace|workspace|--prefix|--cwd|--dir|-C)$/;
const ALL_WORKSPACES = /^(?:-r|--recursive|--workspaces|-ws|workspaces|foreach)$/;
const SCRIPT_NAME = /^\w(?:[\w:./-]*\w)?/;
/** The managers' own commands, which come before any script of that name. */
const BUILT_IN =
  /^(?:add|audit|bin|cache|ci|config|create|dedupe|deploy|dlx|env|exec|fetch|import|prune|setup|store|global|i|info|init|install|link|list|ls|outdated|pack|patch|publish|rebuild|remove|uninstall|unlink|up|update|upgrade|version|why|x)$/;

/** The scripts that a stretch of text tells its reader to run. */
export function* scriptCallsIn(text: string, { start, end }: Span): Generator<ScriptCall> {
  for (const { 1: manager = '', 2: rest = '', index } of text.slice(start, end).matchAll(COMMAND)) {
    const words = [...rest.matchAll(WORD)].map((word) =>
      excerptAt(start + index + manager.length + word.index, word[0]),
    );
    let [name, workspace, isExplicit]: [Excerpt | undefined, string | undefined, boolean] = [
      undefined,
      undefined,
      false,
    ];
    for (let at = 0; at < words.length && words[at]!.text !== '--'; at++) {
      const [word = '', value] = words[at]!.text.split('=');
      if (NAMES_A_WORKSPACE.test(word) || (word === '-w' && manager === 'npm')) {
        workspace = (value ?? words[++at]?.text)?.replace(/["']/g, '');
      } else if (ALL_WORKSPACES.test(word)) workspace = '*';
      else if (word === '-w') workspace = '.';
      else if (!name && (word === 'run' || word === 'run-script')) isExplicit = true;
      else if (!name && !word.startsWith('-')) name = excerptAt(words[at]!.start, SCRIPT_NAME.exec(word)?.[0] ?? '');
    }
    if (name?.text && (isExplicit || needsNoRun(manager, name.text))) yield { name, workspace, isExplicit, manager };
  }
}

/** Whether a manager takes a bare word for a script: `pnpm lint`, but neither `npm lint` nor `bun test`. */
export function needsNoRun(manager: string, name: string): boolean {
  if (manager === 'npm') return name === 'test' || name === 'start';
  return !BUILT_IN.test(name) && !(manager === 'bun' && (name === 'test' || name === 'build'));
}

/** Whether a package defines a script. */
export function definesScript({ fields }: Manifest, name: string): boolean {
  return isFields(fields['scripts']) && Object.hasOwn(fields['scripts'], name);
}

/** Whether a package lists a command under `bin`. */
export function definesCommand({ fields }: Manifest, name: string): boolean {
  return isFields(fields['bin']) && name in fields['bin'];
}

/** Whether a text has a name as a key in JSON, as it does where it shows a script's definition. */
export function hasJsonKey(holder: { readonly text: string }, name: string): boolean {
  return jsonKeysIn(holder).has(name);
}

const jsonKeysIn = memoised(({ text }: { readonly text: string }) => new Set(text.match(JSON_KEY)));
