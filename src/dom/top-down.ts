import { memo } from '../memo.js';

/** For a value that follows from the ancestors' own. They are worked out first, so depth costs no stack. */
export function topDown<Item extends { readonly parent: Item | undefined }, Value>(
  compute: (item: Item) => Value,
): (item: Item) => Value {
  const known = new WeakMap<Item, Value>();
  return (item) => {
    const pending: Item[] = [];
    for (let each: Item | undefined = item; each && !known.has(each); each = each.parent) pending.push(each);
    for (const each of pending.reverse()) memo(known, each, () => compute(each));
    return known.get(item) as Value;
  };
}
