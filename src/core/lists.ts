/** Does what `Map.groupBy` does, which the oldest supported browsers lack. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** Cuts a list into stretches. An item joins the stretch before it if `joins` says so, and otherwise starts one. */
export function stretchesOf<Item>(items: Item[], joins: (stretch: Item[], item: Item) => boolean): Item[][] {
  const stretches: Item[][] = [];
  for (const item of items) {
    const last = stretches.at(-1);
    if (last && joins(last, item)) last.push(item);
    else stretches.push([item]);
  }
  return stretches;
}
