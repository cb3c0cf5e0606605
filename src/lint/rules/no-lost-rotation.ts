import { pairsOf } from '../../animation/lists.js';
import { animatedParts } from '../../animation/matrices.js';
import { isRotation, rotationOf, turnsApart } from '../../animation/rotations.js';
import { formatNumber } from '../../calc/number.js';
import { toDegrees } from '../../calc/trigonometry.js';
import { to3D } from '../../matrix/decompose.js';
import { arcBetween } from '../../matrix/quaternion.js';
import { type Segment, segmentsIn } from '../../stylesheet/keyframes.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { ANY_ELEMENT } from '../../stylesheet/static-values.js';
import { listMatrix } from '../../values/functions.js';
import type { ComputedFunction } from '../../values/types.js';
import { kindOf, matchingLists } from '../matching-lists.js';
import { about, type Finding, oncePerDeclaration, type Rule } from '../rule.js';

type List = readonly ComputedFunction[];

/** The largest change of angle as written, pairing the rotations about each axis in their order. */
function writtenTurn(from: List, to: List): number {
  const angles = new Map<string, [number[], number[]]>();
  for (const [side, list] of [from, to].entries()) {
    for (const fn of list.filter(isRotation)) {
      const both = angles.get(kindOf(fn)) ?? [[], []];
      both[side]?.push(rotationOf(fn).degrees);
      angles.set(kindOf(fn), both);
    }
  }
  const sum = (list: number[]) => list.reduce((a, b) => a + b, 0);
  let largest = 0;
  for (const [a, b] of angles.values()) {
    // With different counts there is no pairing, so only the totals can be compared.
    const changes =
      a.length === b.length ? a.map((angle, index) => angle - (b[index] ?? 0)) : [sum(a) - sum(b)];
    for (const change of changes) largest = Math.max(largest, Math.abs(change));
  }
  return largest;
}

function seenTurn(from: List, to: List): number {
  const [a, b] = [from, to].map((list) => animatedParts(listMatrix(list, ANY_ELEMENT)));
  return a && b ? 2 * toDegrees(arcBetween(to3D(a).quaternion, to3D(b).quaternion)) : 0;
}

/** The parts of a segment that a browser blends as matrices: the mismatched rest, and turns about different axes. */
function blendedAsMatrices({
  lists: [a, b],
  interpolator: { matrixFrom },
}: Segment<unknown>): [List, List][] {
  const crossed = pairsOf(a, b)
    .filter(([x, y]) => turnsApart(x, y))
    .map(([x, y]): [List, List] => [[x], [y]]);
  return matrixFrom === undefined ? crossed : [...crossed, [a.slice(matrixFrom), b.slice(matrixFrom)]];
}

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const segment of segmentsIn(sheet)) {
    if (segment.interpolator.method === 'discrete' || segment.steps === 1) continue;
    // Up to a half turn, the shortest way is the way that was written.
    const lost = blendedAsMatrices(segment).find((lists) => writtenTurn(...lists) > 180.001);
    if (!lost) continue;
    const [written, seen] = [writtenTurn(...lost), seenTurn(...lost)];
    const backwards = written % 360 > 180 && Math.abs(360 - (written % 360) - seen) < 0.01;
    const outcome =
      seen < 0.01
        ? 'will not turn at all'
        : `will turn ${formatNumber(seen, 4)}deg${backwards ? ' the other way' : ''}`;
    yield about(
      segment.to.declaration,
      `from ${segment.from.offset}% to ${segment.to.offset}% the element ${outcome}, though ${formatNumber(written, 6)}deg is written, ` +
        `because lists that do not match are blended as matrices${matchingLists(segment)}`,
    );
  }
}

export const noLostRotation: Rule = {
  name: 'no-lost-rotation',
  description: 'Disallow keyframes that lose a turn to matrix interpolation',
  recommended: true,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
