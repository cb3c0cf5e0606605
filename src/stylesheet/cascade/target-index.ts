// Finds the rules that bear on an element without going through them all.
import { cached, memo } from '../../memo.js';
import { implies, namesOf, type Pattern, tokensOf } from '../selectors/patterns.js';
import type { Enclosure } from './enclosures.js';

/** The elements that one selector matches, under the at-rules around it. */
export interface Target {
  readonly pattern: Pattern;
  readonly enclosure: Enclosure;
}

/** No search looks at more than this many under one key, which keeps a whole run linear. */
const MOST_PER_KEY = 64;

/** A pattern with no token, such as `*`, stands under the empty key. */
const keysOf = cached((pattern: Pattern) => new Set(['', ...tokensOf(pattern)]));

/** Whether a rule for `wide` is sure to apply to `narrow`. */
export const isCoveredBy = (narrow: Target, wide: Target): boolean =>
  narrow.enclosure.isWithin(wide.enclosure) && implies(narrow.pattern, wide.pattern);

export class TargetIndex<Item extends Target> {
  /** Each item stands under one of its tokens, since an element that it covers has them all. */
  readonly #byToken = new Map<Enclosure, Map<string, Item[]>>();
  readonly #byName = new Map<string, Item[]>();

  constructor(readonly items: readonly Item[]) {
    for (const item of items) {
      const lists = memo(this.#byToken, item.enclosure, () => new Map<string, Item[]>());
      const sizeOf = (token: string) => lists.get(token)?.length ?? 0;
      const [rarest = ''] = tokensOf(item.pattern).sort((a, b) => sizeOf(a) - sizeOf(b));
      memo(lists, rarest, () => []).push(item);
      for (const name of namesOf(item.pattern)) memo(this.#byName, name, () => []).push(item);
    }
  }

  /** Those that are sure to apply. Undefined if there are too many to look through. */
  covering({ pattern, enclosure }: Target): Item[] | undefined {
    const found: Item[] = [];
    for (const outer of enclosure.chain) {
      const lists = this.#byToken.get(outer);
      for (const token of lists ? keysOf(pattern) : []) {
        const items = lists?.get(token) ?? [];
        if (items.length > MOST_PER_KEY) return undefined;
        for (const item of items) if (implies(pattern, item.pattern)) found.push(item);
      }
    }
    return found;
  }

  /** The first of those that may apply, because their subject shares a name with this one, but are not sure to. */
  related(target: Target): Item[] {
    if (this.items.length === 0) return [];
    const items = namesOf(target.pattern).flatMap(
      (name) => this.#byName.get(name)?.slice(0, MOST_PER_KEY) ?? [],
    );
    return [...new Set(items)].filter((item) => !isCoveredBy(target, item));
  }
}
