import { animatedParts } from '../../animation/matrices.js';
import { segmentsIn } from '../../stylesheet/keyframes.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { ANY_ELEMENT } from '../../stylesheet/static-values.js';
import { quoteText } from '../../syntax/print.js';
import { listMatrix } from '../../values/functions.js';
import { matchingLists } from '../matching-lists.js';
import { about, type Finding, oneLine, oncePerDeclaration, type Rule } from '../rule.js';

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const segment of segmentsIn(sheet)) {
    const { from, to, lists, interpolator, steps } = segment;
    if (interpolator.method !== 'discrete' || steps !== undefined) continue;
    const [startsSingular, endsSingular] = lists.map((list) => !animatedParts(listMatrix(list, ANY_ELEMENT)));
    // Nothing is drawn at either end, so there is no jump to see.
    if (startsSingular && endsSingular) continue;
    const singular = quoteText(oneLine((startsSingular ? from : to).declaration.value));
    yield about(
      to.declaration,
      `from ${from.offset}% to ${to.offset}% the element will jump halfway and not move smoothly, because the lists ` +
        `are blended as matrices and ${singular} is singular${matchingLists(segment)}`,
    );
  }
}

export const noAnimationJump: Rule = {
  name: 'no-animation-jump',
  description: 'Disallow keyframes that flip at 50% because a matrix is singular',
  recommended: true,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
