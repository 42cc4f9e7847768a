/** Goes round the list, so that any whole number picks an item, and always the same. */
export function nth<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new Error('The demo has nothing to pick from.');
  return item;
}
