// Where keyframes lie: https://drafts.csswg.org/scroll-animations-1/#named-range-keyframes

export interface KeyframeSelector {
  /** A named range of a timeline, such as `entry`, or `''`. */
  readonly range: string;
  /** NaN if it cannot be read, as with a Sass variable. */
  readonly percent: number;
}

/** These follow one another, and together are `cover`. */
const SEQUENCE = ['entry', 'contain', 'exit'];

function readSelector(text: string): KeyframeSelector {
  if (text === 'from' || text === 'to') return { range: '', percent: text === 'to' ? 100 : 0 };
  const [, range = '', digits] =
    /^(?:(cover|contain|scroll|(?:entry|exit)(?:-crossing)?)\s+)?([\d.e+-]+)%$/.exec(text) ?? [];
  return { range, percent: Number(digits) };
}

/** None if a browser drops the frame, as it does for one plain offset out of range. */
export function keyframeSelectors(prelude: string): KeyframeSelector[] {
  const texts = prelude
    .replace(/\/\*.*?\*\//gs, '')
    .toLowerCase()
    .split(',');
  const selectors = texts.map((text) => readSelector(text.trim()));
  return selectors.some(({ range, percent }) => range === '' && (percent < 0 || percent > 100))
    ? []
    : selectors;
}

export const labelOf = ({ range, percent }: KeyframeSelector): string => `${range} ${percent}%`.trimStart();

/**
 * A number that puts frames of several ranges in order. NaN where that order depends on the sizes of the element
 * and its scroll container.
 */
export function placeAmongRanges({ range, percent }: KeyframeSelector): number {
  if (percent < 0 || percent > 100) return NaN;
  if (SEQUENCE.includes(range)) return SEQUENCE.indexOf(range) * 100 + percent;
  const isEnd = (range === '' || range === 'cover') && (percent === 0 || percent === 100);
  return isEnd ? percent * SEQUENCE.length : NaN;
}
