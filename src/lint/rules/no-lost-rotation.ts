import { blendLists } from '../../animation/lists.js';
import { describeLostTurn, lostTurn } from '../../explain/lost-turn.js';
import { segmentsIn } from '../../stylesheet/animations/segments.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { ANY_ELEMENT } from '../../stylesheet/static-values.js';
import { aboutSegment } from '../blending.js';
import { type Finding, oncePerDeclaration, type Rule } from '../rule.js';

/** In a state, authors write 335deg for a small tilt the other way. */
const LEAST_IN_TRANSITION = 359.999;

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const segment of segmentsIn(sheet)) {
    const { lists, labels, steps } = segment;
    if (steps === 1 || !blendLists('interpolate', ...lists, ANY_ELEMENT)) continue;
    const turn = lostTurn(...lists, ANY_ELEMENT);
    if (!turn || (!labels && turn.written < LEAST_IN_TRANSITION)) continue;
    yield aboutSegment(
      segment,
      `${describeLostTurn(turn)}, because lists that do not match are blended as matrices`,
    );
  }
}

export const noLostRotation: Rule = {
  name: 'no-lost-rotation',
  description: 'Disallow an animation or transition that loses a turn to matrix interpolation',
  recommended: true,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
