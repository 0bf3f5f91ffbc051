import { appendTo } from '../source/multimap.js';

/** Some things under each ending of their paths: `a/b.md` is under `a/b.md` and under `b.md`. */
export function byEnding<Item>(items: Iterable<Item>, pathOf: (item: Item) => string): Map<string, Item[]> {
  const found = new Map<string, Item[]>();
  for (const item of items) {
    const names = pathOf(item).split('/');
    names.forEach((_, at) => appendTo(found, names.slice(at).join('/'), item));
  }
  return found;
}
