import { respell } from '../calc/decimal.js';
import { LARGEST, roundToPrecision } from '../calc/number.js';
import { checkFinite, TransformError } from '../error.js';
import type { Rectangle } from '../geometry/element.js';
import { asMatrix4, type Matrix4, IDENTITY, times } from '../matrix/algebra.js';
import type { Point } from '../matrix/matrix.js';
import { checkOptions } from '../options.js';
import { svgMatrix4 } from './convert.js';
import { linearForms, type List, merged, printList, withTranslation } from './forms.js';
import { parseSvgTransform } from './parse.js';

export interface SvgMinifyOptions {
  /** How far any point of `box` may move, in the parent's user units. Default 0. */
  readonly tolerance?: number;
  /** What the attribute is applied to, in the element's own user units. */
  readonly box?: Partial<Point> & Pick<Rectangle, 'width' | 'height'>;
}

type Test = (candidate: Matrix4) => boolean;

/** Trimming digits takes time quadratic in a list's length, and a longer list loses to `matrix()` anyway. */
const LONGEST_TRIMMED = 8;

const spell = (value: number) => respell(String(value), 'shortest');

/** Equal but for the rounding of double arithmetic, judged by the sizes of the terms in each entry. */
function exactly(list: List, m: Matrix4): Test {
  const sizes = list.reduce(
    (product, fn) => times(product, asMatrix4(svgMatrix4([fn]).map(Math.abs))),
    IDENTITY,
  );
  const largest = Math.max(...m.map(Math.abs));
  // A long list makes that bound grow without limit, so the result's own size caps it.
  const slack = sizes.map((size) => Math.min(size * 2e-15, largest * 1e-13));
  return (candidate) =>
    m.every((entry, i) => Math.abs(entry - (candidate[i] as number)) <= (slack[i] as number));
}

/** The difference of two affine maps is largest at a corner. */
function within(tolerance: number, corners: readonly Point[], m: Matrix4): Test {
  return (other) =>
    corners.every(({ x, y }) => {
      const dx = (m[0] - other[0]) * x + (m[4] - other[4]) * y + (m[12] - other[12]);
      const dy = (m[1] - other[1]) * x + (m[5] - other[5]) * y + (m[13] - other[13]);
      return dx * dx + dy * dy <= tolerance * tolerance;
    });
}

function cornersOf({ tolerance = 0, box }: SvgMinifyOptions): Point[] {
  if (checkFinite(tolerance, 'tolerance') < 0)
    throw new TransformError('invalid-argument', '`tolerance` cannot be negative');
  if (tolerance === 0) return [];
  if (!box) {
    const message = '`tolerance` needs `box`: how far a point moves depends on where it is';
    throw new TransformError('missing-context', message, { field: 'box' });
  }
  const field = (name: keyof Rectangle, fallback?: number) =>
    checkFinite(box[name] ?? fallback, `box.${name}`);
  const [x, y] = [field('x', 0), field('y', 0)];
  return [x, x + field('width')].flatMap((left) =>
    [y, y + field('height')].map((top) => ({ x: left, y: top })),
  );
}

const roundAll = (list: List, decimals: number): List =>
  list.map(({ name, args }) => ({ name, args: args.map((arg) => Number(arg.toFixed(decimals))) }));

/** Gives each number in turn the fewest digits with which the list still passes. */
function trimmed(list: List, passes: (list: List) => boolean): List {
  let result = list;
  for (const [index, { name, args }] of list.entries()) {
    for (const [position, arg] of args.entries()) {
      const current = result[index]?.args ?? args;
      const withArg = (value: number) => result.with(index, { name, args: current.with(position, value) });
      let tried = NaN;
      for (let digits = -1; digits < 17 && tried !== arg; digits++) {
        // First 0 and 1, with which an argument or a whole function may go.
        const value = digits < 1 ? digits + 1 : roundToPrecision(arg, digits);
        const shorter = value === tried || value === arg ? undefined : withArg(value);
        tried = value;
        if (!shorter || !passes(shorter)) continue;
        result = shorter;
        break;
      }
    }
  }
  return result;
}

/** The shortest spelling found with the same matrix, or one within `tolerance` of it. The identity is `''`. */
export function minifySvgTransform(attribute: string, options: SvgMinifyOptions = {}): string {
  checkOptions(options, { tolerance: 'number', box: 'object' });
  const corners = cornersOf(options);
  const list = parseSvgTransform(attribute);
  const m = svgMatrix4(list);
  const test = corners.length > 0 ? within(options.tolerance ?? 0, corners, m) : exactly(list, m);
  const passes = (candidate: List) =>
    candidate.every(({ args }) => args.every((arg) => Math.abs(arg) <= LARGEST)) &&
    test(svgMatrix4(candidate));
  // Moving the box's centre to its exact place halves the error that rounding the rest leaves.
  const middle = (axis: 'x' | 'y') => corners.reduce((sum, corner) => sum + corner[axis] / 4, 0);
  const centre = { x: middle('x'), y: middle('y') };

  const candidates = [merged(list)].filter(passes);
  for (const linear of linearForms(m)) {
    // A digit more in the linear part may save two in the translation, so one success is not the end.
    for (let decimals = 0, successes = 0; decimals <= 17 && successes < 2; decimals++) {
      const forms = withTranslation(decimals < 17 ? roundAll(linear, decimals) : linear, m, centre).filter(
        passes,
      );
      candidates.push(...forms);
      if (forms.length > 0) successes++;
    }
  }
  return candidates
    .map((candidate) =>
      printList(candidate.length > LONGEST_TRIMMED ? candidate : trimmed(candidate, passes), spell),
    )
    .reduce((best, text) => (text.length < best.length ? text : best), printList(list, spell));
}
