// The words that `no-lost-rotation` and `no-animation-jump` share.
import { matchLists } from '../explain/matching-lists.js';
import type { Segment } from '../stylesheet/animations/segments.js';
import { ANY_ELEMENT, nodesOf } from '../stylesheet/static-values.js';
import { print, quoteText } from '../syntax/print.js';
import { about, type Finding, oneLine } from './rule.js';

/** Longer lists would not fit in a message. */
const MOST_FUNCTIONS = 12;

function whenOf({ labels, base, from }: Segment): string {
  const value = base && quoteText(oneLine(base.declaration.value));
  if (!labels) return `in the transition ${base?.declaration === from ? 'from' : 'to'} ${String(value)}`;
  const span = `from ${labels[0]} to ${labels[1]}`;
  if (!base) return span;
  return `${span}, where the element's own ${String(value)} stands for ${labels[base.declaration === from ? 0 : 1]},`;
}

/** Both lists padded with idle functions so that they match, if that makes them animate. */
function adviceOf({ from, to, lists }: Segment): string {
  if (lists.some(({ length }) => length > MOST_FUNCTIONS)) return '';
  const [a = [], b = []] = [from, to].map((declaration, side) => {
    const nodes = nodesOf(declaration);
    return (lists[side] ?? []).map((fn, index) => ({ fn, text: print(nodes.slice(index, index + 1)) }));
  });
  const matching = matchLists(a, b, ANY_ELEMENT);
  return matching ? `; matching lists would work: \`${matching[0]}\` to \`${matching[1]}\`` : '';
}

/** A finding on the keyframe or state, since the element's own value serves more than this. */
export function aboutSegment<Handle>(segment: Segment<Handle>, fault: string): Finding<Handle> {
  const { from, to, base } = segment;
  return about(
    base?.declaration === to ? from : to,
    `${whenOf(segment)} the element ${fault}${adviceOf(segment)}`,
  );
}
