// Relates a rule for a state, such as `a:hover`, to the rule for the same element at rest.
import { selectorsOf, type SimpleSelector, simpleSelectors, subjectOf } from './selectors.js';
import type { Block, Sheet } from './sheet.js';

const DYNAMIC =
  /^(?:hover|active|focus(?:-\w+)?|target|checked|indeterminate|(?:popover-)?open|disabled|(?:user-)?(?:in)?valid|placeholder-shown|not|has)$/;

/** Each part is a candidate, so a longer selector would cost its length squared. */
const MOST_PARTS = 40;

const textOf = (parts: readonly SimpleSelector[]) => parts.map(({ text }) => text).join('');

const isDynamic = ({ kind, key }: SimpleSelector) => kind === 'pseudo-class' && DYNAMIC.test(key);

/** What a selector would be with its state taken off, the likeliest first. */
function restingSelectors(selector: string): string[] {
  const parts = simpleSelectors(selector);
  if (parts.length > MOST_PARTS) return [];
  const inCompound = (index: number) => (parts[index]?.kind ?? 'combinator') !== 'combinator';
  const oneLess = parts.flatMap((part, index) => {
    const toggles = isDynamic(part) || part.kind === 'class' || part.kind === 'attribute';
    return toggles && inCompound(index - 1) ? textOf(parts.toSpliced(index, 1)) : [];
  });
  const still = parts.filter((part) => !isDynamic(part));
  // `.card:hover .icon` is a state of `.icon` too.
  const ofAncestor = parts.some(isDynamic) ? [textOf(still), textOf(subjectOf(still))] : [];
  return [...oneLess.reverse(), ...ofAncestor].filter((each) => each !== selector);
}

/** The innermost at-rule that may not apply, such as `@media`. Blocks under different ones may never meet. */
function conditionOf(block: Block): string {
  // Bounded, since nesting is not.
  let outer: Block | undefined = block;
  for (let depth = 0; outer && depth < MOST_PARTS; depth++, outer = outer.parent) {
    if (outer.atRule && outer.atRule !== 'layer') return `@${outer.atRule} ${outer.prelude}`;
  }
  return '';
}

/** Finds the last block that `matters` and styles the same element: at rest, or under the very same selector. */
export function baseFinder<Handle>(
  sheet: Sheet<Handle>,
  matters: (block: Block<Handle>) => boolean,
): (block: Block<Handle>, which: 'resting' | 'same') => Block<Handle> | undefined {
  const bySelector = new Map<string, Block<Handle>>();
  for (const block of sheet.blocks.filter(matters)) {
    for (const selector of selectorsOf(block)) bySelector.set(`${conditionOf(block)}{${selector}`, block);
  }
  return (block, which) => {
    const own = selectorsOf(block);
    const condition = conditionOf(block);
    return (which === 'same' ? own : own.flatMap(restingSelectors))
      .map((selector) => bySelector.get(`${condition}{${selector}`) ?? bySelector.get(`{${selector}`))
      .find(Boolean);
  };
}
