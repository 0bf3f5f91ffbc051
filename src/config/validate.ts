import { TAG_KINDS, type CustomTag } from '../doc/tag-definition.js';
import { TAG_NAME } from '../lint/guard-plugin.js';
import { InputError } from '../source/input-error.js';
import { didYouMean } from '../source/spelling.js';
import { CONFIGURATION_SCHEMA, DIALECT_SETTINGS, TAG_SCHEMA, type Configuration } from './schema.js';

/** Checks a loaded configuration. The first fault throws an {@link InputError} that names the key. */
export function validateConfiguration(data: unknown): Configuration {
  const fields = fieldsOf(data ?? {}, 'The configuration', Object.keys(CONFIGURATION_SCHEMA.properties));
  const tags = [...fieldsOf(fields.get('tags') ?? {}, '"tags"')].map(
    ([name, tag]) => [tagName(name), validateTag(tag, name)] as const,
  );
  const failOnLeftovers = fields.get('failOnLeftovers') ?? undefined;
  if (failOnLeftovers !== undefined && typeof failOnLeftovers !== 'boolean') {
    throw new InputError('"failOnLeftovers" must be true or false.');
  }
  return {
    failOnLeftovers,
    warnings: stringsOf(fields.get('warnings'), '"warnings"'),
    dialect: choiceOf(fields.get('dialect') ?? 'auto', DIALECT_SETTINGS, '"dialect"'),
    ignore: stringsOf(fields.get('ignore'), '"ignore"'),
    tags: Object.fromEntries(tags),
    plugins: stringsOf(fields.get('plugins'), '"plugins"'),
  };
}

/** The value, if it is one of the choices. */
export function choiceOf<Choice extends string>(value: unknown, choices: readonly Choice[], what: string): Choice {
  const choice = choices.find((each) => each === value);
  if (choice) return choice;
  const hint = typeof value === 'string' ? didYouMean(value, choices) : '';
  throw new InputError(
    `${what} must be one of ${choices.join(', ')}, not ${JSON.stringify(value) ?? 'missing'}.${hint}`,
  );
}

function validateTag(data: unknown, name: string): CustomTag {
  const fields = fieldsOf(data, `"tags.${name}"`, Object.keys(TAG_SCHEMA.properties));
  const repeatable = fields.get('repeatable') ?? false;
  if (typeof repeatable !== 'boolean') throw new InputError(`"tags.${name}.repeatable" must be true or false.`);
  return {
    kind: choiceOf(fields.get('kind'), TAG_KINDS, `"tags.${name}.kind"`),
    repeatable,
    aliases: stringsOf(fields.get('aliases'), `"tags.${name}.aliases"`).map(tagName),
  };
}

function tagName(written: string): string {
  const name = written.replace(/^@/, '');
  if (!TAG_NAME.test(name)) {
    throw new InputError(`"${written}" cannot be a tag: a name has letters, digits, "_" and "-".`);
  }
  return name;
}

function fieldsOf(data: unknown, what: string, keys?: readonly string[]): Map<string, unknown> {
  if (typeof data !== 'object' || data === null || Array.isArray(data) || data instanceof Promise) {
    throw new InputError(
      `${what} must be an object${keys ? `, with keys such as "${keys.find((key) => key !== '$schema')}"` : ''}.`,
    );
  }
  const stranger = keys && Object.keys(data).find((key) => !keys.includes(key));
  if (keys && stranger !== undefined) {
    const hint = didYouMean(stranger, keys) || ` The keys are ${keys.filter((key) => key !== '$schema').join(', ')}.`;
    throw new InputError(`${what} has an unknown key "${stranger}".${hint}`);
  }
  return new Map(Object.entries(data));
}

function stringsOf(data: unknown, what: string): string[] {
  const list: unknown[] = [data ?? []].flat();
  if (list.every((item) => typeof item === 'string')) return list;
  throw new InputError(`${what} must be a string or a list of strings.`);
}
