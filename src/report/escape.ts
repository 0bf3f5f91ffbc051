// Source text and file names come from anyone. In every format they must stay text.

const UNPRINTABLE = /(?!\t)[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;
/** CI runners obey `##[command]` and `##vso[command]` anywhere in a line of output. */
const RUNNER_COMMAND = /(?<=#)#(?=(?:vso)?\[)/g;
const XML_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

function asEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The text on one line, with nothing in it that a terminal or a CI runner would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, asEscape).replace(RUNNER_COMMAND, asEscape);
}

/** A path that is safe at the start of a line, where GitHub would take `::` for a command. */
export function printablePath(path: string): string {
  return printable(/^\s*::/.test(path) ? `./${path}` : path);
}

/** The text for an XML attribute or element. */
export function xml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => XML_ENTITIES[character]!);
}

/** JSON whose strings parse back unchanged, yet are harmless where the output is shown as it is. */
export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split('\n').map(printable).join('\n')}\n`;
}
