import type { Format } from './format.js';
import { gitlab, plainJson } from './json-formats.js';
import { github, unix } from './line-formats.js';
import { markdown } from './markdown.js';
import { rdjson } from './rdjson.js';
import { sarif } from './sarif.js';
import { text } from './text.js';
import { checkstyle, junit } from './xml-formats.js';

/** The formats, by their names after `--format`. */
export const FORMATS = {
  text,
  json: plainJson,
  markdown,
  github,
  rdjson,
  sarif,
  gitlab,
  checkstyle,
  junit,
  unix,
} satisfies Record<string, Format>;

/** A value of `--format`. */
export type FormatName = keyof typeof FORMATS;
