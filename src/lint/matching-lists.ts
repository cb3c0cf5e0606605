import { createInterpolator } from '../animation/interpolate.js';
import { isRotation, rotationOf } from '../animation/rotations.js';
import { DEFAULT_PRECISION } from '../context.js';
import type { Segment } from '../stylesheet/keyframes.js';
import { ANY_ELEMENT, nodesOf } from '../stylesheet/static-values.js';
import { print } from '../syntax/print.js';
import { definitionOf, idleOf } from '../values/functions.js';
import { serializeFunction } from '../values/serialize.js';
import type { ComputedFunction } from '../values/types.js';

/** Longer lists would not fit in a message. */
const MOST_FUNCTIONS = 12;

/** Functions of one kind animate argument by argument. Rotations must share their axis too. */
export function kindOf(fn: ComputedFunction): string {
  return isRotation(fn)
    ? String(rotationOf(fn).axis.map((each) => each.toFixed(4)))
    : definitionOf(fn.name).primitive.name;
}

const idle = (fn: ComputedFunction) => serializeFunction(idleOf(fn), DEFAULT_PRECISION);

/** The end of a message: both lists padded with idle functions so that they match, if that makes them animate. */
export function matchingLists({ from, to, lists }: Segment<unknown>): string {
  if (lists.some(({ length }) => length > MOST_FUNCTIONS)) return '';
  const [a = [], b = []] = [from, to].map(({ declaration }, side) => {
    const nodes = nodesOf(declaration);
    return (lists[side] ?? []).map((fn, index) => ({
      fn,
      kind: kindOf(fn),
      text: print(nodes.slice(index, index + 1)),
    }));
  });
  const rows: (readonly [string, string])[] = [];
  for (let [x, y] = [a[0], b[0]]; x ?? y; [x, y] = [a[0], b[0]]) {
    const kind = x?.kind;
    const takesB = y && (!x || b.some((each) => each.kind === kind));
    const [left, right] = [
      !takesB || y?.kind === kind ? a.shift() : undefined,
      takesB ? b.shift() : undefined,
    ];
    const padding = idle((left ?? right)?.fn as ComputedFunction);
    rows.push([left?.text ?? padding, right?.text ?? padding]);
  }
  const [first, second] = [rows.map(([text]) => text).join(' '), rows.map(([, text]) => text).join(' ')];
  const works = createInterpolator('transform', first, second, ANY_ELEMENT).method === 'pairwise';
  return works ? `; matching lists would work: \`${first}\` to \`${second}\`` : '';
}
