/** Groups in the order of their first members. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The largest group first; groups of one size keep their order. */
export function largestFirst<Item, Key>(groups: Map<Key, Item[]>): [Key, Item[]][] {
  return [...groups].sort(([, left], [, right]) => right.length - left.length);
}
