// A manifest can hold anything. These read a field, and take one of the wrong type as absent.

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The strings of a list, or a lone string. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().flatMap((each) => stringOf(each) ?? []);
}

/** The fields of an object that are strings. */
export function stringEntriesOf(value: unknown): [string, string][] {
  return Object.entries(fieldsOf(value)).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}
