import { DIALECTS, type DialectSetting } from '../doc/dialect.js';
import { TAG_KINDS, type CustomTag } from '../doc/tag-definition.js';
import { TAG_NAME } from '../lint/guard-plugin.js';

/** The configuration, as people write it. */
export interface Configuration {
  readonly warnings?: string | readonly string[];
  readonly dialect?: DialectSetting;
  readonly ignore?: string | readonly string[];
  readonly tags?: Readonly<Record<string, CustomTag>>;
  readonly plugins?: string | readonly string[];
  readonly failOnLeftovers?: boolean;
}

/** The values of `dialect` and of `--dialect`. */
export const DIALECT_SETTINGS: readonly DialectSetting[] = ['auto', ...DIALECTS];

const STRINGS = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] };

/** The JSON Schema of a custom tag. */
export const TAG_SCHEMA = {
  type: 'object',
  required: ['kind'],
  additionalProperties: false,
  properties: {
    kind: {
      description: 'A flag has no text, a line has one line, a block has many, and a member names the code below it.',
      enum: TAG_KINDS,
    },
    repeatable: { description: 'Whether the tag may stand more than once in a section.', type: 'boolean' },
    aliases: {
      description: 'Other names for the tag.',
      type: 'array',
      items: { type: 'string', pattern: TAG_NAME.source },
    },
  },
};

/** The JSON Schema of the configuration, for editors. Validation takes its list of keys from here. */
export const CONFIGURATION_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'jsdoclint configuration',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    warnings: { description: 'Rules to switch on and off, such as "+tag,-nodoc(class):src/old".', ...STRINGS },
    dialect: { description: 'How comments are read. "auto" decides for each file.', enum: DIALECT_SETTINGS },
    ignore: { description: 'Files that are not linted, in the syntax of .gitignore.', ...STRINGS },
    tags: {
      description: 'Custom tags, by name.',
      type: 'object',
      propertyNames: { pattern: TAG_NAME.source },
      additionalProperties: TAG_SCHEMA,
    },
    plugins: { description: 'Files or packages that add rules and tags. They are run as code.', ...STRINGS },
    failOnLeftovers: {
      description: 'Whether the leftovers of a rename fail the run, as findings do.',
      type: 'boolean',
    },
  },
};
