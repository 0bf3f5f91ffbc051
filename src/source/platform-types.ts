import lines from './platform-types.json' with { type: 'json' };

let names: Set<string> | undefined;

/** Whether a name of several words is a type that browsers, Node or TypeScript declare, and that is no global value. */
export function isPlatformType(name: string): boolean {
  return (names ??= new Set(lines.join(' ').split(' '))).has(name);
}
