import { BUILTIN_TAGS } from './builtin-tags.js';
import type { TagDefinition } from './tag-definition.js';

/** The known tags, by name and alias. Case does not matter, as in JSDoc. */
export class TagRegistry {
  /** Every name and alias, as it is properly spelt. */
  readonly names: readonly string[];
  private readonly byName = new Map<string, TagDefinition>();

  /** @param custom Tags to add. One with a built-in name replaces the built-in tag. */
  constructor(custom: readonly TagDefinition[] = []) {
    for (const definition of [...BUILTIN_TAGS, ...custom]) {
      for (const name of [definition.name, ...(definition.aliases ?? [])]) {
        this.byName.set(name, definition).set(name.toLowerCase(), definition);
      }
    }
    this.names = [...new Set(this.byName.values())].flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  }

  find(written: string): TagDefinition | undefined {
    return this.byName.get(written) ?? this.byName.get(written.toLowerCase());
  }
}
