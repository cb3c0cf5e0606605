import type { Context, Size } from '../context.js';
import { readText } from '../syntax/read.js';
import { lengthOf } from './font.js';

const BORDER_WIDTHS = new Map([
  ['', 3],
  ['thin', 1],
  ['medium', 3],
  ['initial', 3],
  ['thick', 5],
]);

const SIDES = { width: ['left', 'right'], height: ['top', 'bottom'] };

/** A longhand's value on the element, or `''`. */
export type StyleOf = (name: string) => string;

/**
 * The reference box, as far as styles alone tell it. `measured` is the border box, where it is known.
 * A side that would need layout is left out.
 */
export function boxOf(
  styleOf: StyleOf,
  context: Context,
  measured: Size | undefined,
  box: 'content' | 'border',
): Size {
  const px = (name: string, unset: number) => {
    const value = styleOf(name);
    return ['', 'auto', 'none', 'initial'].includes(value)
      ? unset
      : (lengthOf(readText(value)[0], context) ?? NaN);
  };
  const border = (side: string) => {
    if (['', 'none', 'hidden', 'initial'].includes(styleOf(`border-${side}-style`))) return 0;
    return BORDER_WIDTHS.get(styleOf(`border-${side}-width`)) ?? px(`border-${side}-width`, 0);
  };

  function measure(axis: 'width' | 'height'): number | undefined {
    const edges = SIDES[axis].reduce((sum, side) => sum + px(`padding-${side}`, 0) + border(side), 0);
    const declared = Math.max(px(`min-${axis}`, 0), Math.min(px(axis, NaN), px(`max-${axis}`, Infinity)));
    const outer =
      measured?.[axis] ??
      (styleOf('box-sizing') === 'border-box' ? Math.max(declared, edges) : declared + edges);
    const length = box === 'border' ? outer : Math.max(outer - edges, 0);
    return Number.isNaN(length) ? undefined : length;
  }
  return { width: measure('width'), height: measure('height') };
}
