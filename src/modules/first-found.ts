/** The first answer that a function gives for the items of a list. The later items are not tried. */
export function firstFound<Item, Found>(
  items: readonly Item[] | undefined,
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items ?? []) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
