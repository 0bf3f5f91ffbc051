import { BUILTIN_RULES } from '../../rules/index.js';
import type { DialectSetting } from '../doc/dialect.js';
import { TagRegistry } from '../doc/registry.js';
import type { CustomTag } from '../doc/tag-definition.js';
import type { ReadingOptions } from '../outline/source-file.js';
import { parseWarnings, type Warning } from '../rule/parse-warnings.js';
import type { Plugin, Rule } from '../rule/rule.js';
import { Switchboard } from '../rule/switches.js';
import { InputError, messageOf } from '../source/input-error.js';
import { guardPlugin } from './guard-plugin.js';

/**
 * The names that no plugin can have. The list is closed: any other built-in rule makes way for a plugin's rule of its
 * name, so that a new rule never breaks a plugin.
 */
const RESERVED_NAMES = new Set(
  `name_mismatch param_mismatch private_missing tag_repeated syntax tag_syntax tag_typo name_missing dup_param
  subproperty link inheritdoc extend chainable renamed tag nodoc class_mismatch param_count req_after_opt global
  dup_member sing_static hide link_ambiguous fires type_name unused_disable`.split(/\s+/),
);

/** A warnings string, and where it came from. */
export interface WarningsSource {
  readonly text: string;
  /** What an error calls it: a flag, or a file and its key. */
  readonly origin: string;
  /** Turns a path in the string into one from the project root. */
  readonly resolvePath?: (path: string) => string;
}

/** The choices that decide what is found. */
export interface Choices {
  readonly warnings?: readonly WarningsSource[];
  readonly dialect?: DialectSetting;
  readonly tags?: Readonly<Record<string, CustomTag>>;
  readonly plugins?: readonly Plugin[];
}

/** The choices, checked and made ready for use. */
export interface Settings extends ReadingOptions {
  readonly rules: readonly Rule[];
  readonly switchboard: Switchboard;
}

/** Puts the built-in rules and tags together with custom ones, and reads the warnings against them. */
export function settingsOf({ warnings = [], dialect = 'auto', tags = {}, plugins = [] }: Choices): Settings {
  const guarded = plugins.map((plugin, index) => guardPlugin(plugin, `#${index + 1}`));
  const taken = new Set(guarded.flatMap((plugin) => plugin.rules.map(({ name }) => name)));
  const rules = BUILTIN_RULES.filter(({ name }) => RESERVED_NAMES.has(name) || !taken.has(name));
  for (const plugin of guarded) {
    for (const rule of plugin.rules) {
      if (rule.name === 'all' || rules.some(({ name }) => name === rule.name)) {
        throw new InputError(`The plugin "${plugin.name}" cannot be used: the rule name "${rule.name}" is taken.`);
      }
      rules.push(rule);
    }
  }
  const declared = Object.entries(tags).map(([name, tag]) => ({ ...tag, name }));
  return {
    dialect,
    tags: new TagRegistry([...guarded.flatMap((plugin) => plugin.tags), ...declared]),
    rules,
    switchboard: new Switchboard(
      rules,
      warnings.flatMap((source) => warningsIn(source, rules)),
    ),
  };
}

function warningsIn({ text, origin, resolvePath }: WarningsSource, rules: readonly Rule[]): Warning[] {
  try {
    return parseWarnings(text, rules).map((warning) =>
      warning.path !== undefined && resolvePath ? { ...warning, path: resolvePath(warning.path) } : warning,
    );
  } catch (error) {
    throw new InputError(`${origin}: ${messageOf(error)}`);
  }
}
