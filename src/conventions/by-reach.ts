import { cached } from '../source/cached.js';
import { groupedBy } from '../source/multimap.js';

/**
 * Arranges some things by how far their names reach, to tell which of them a file may speak of. They keep their order,
 * and files that the same things reach share one list.
 */
export function byReach<Item>(
  items: readonly Item[],
  reachOf: (item: Item) => string,
): (path: string) => readonly Item[] {
  const places = groupedBy(items.keys(), (at) => reachOf(items[at]!));
  const lengths = [...new Set([...places.keys()].map(({ length }) => length))].sort((a, b) => a - b);
  const reachesOver = (path: string): string[] =>
    lengths
      .flatMap((length) => (length <= path.length ? path.slice(0, length) : []))
      .filter((each) => places.has(each));
  const itemsOver = cached((nearest: string) =>
    reachesOver(nearest)
      .flatMap((reach) => places.get(reach)!)
      .sort((a, b) => a - b)
      .map((at) => items[at]!),
  );
  return (path) => itemsOver(reachesOver(path).at(-1) ?? '');
}
