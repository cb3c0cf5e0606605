import { blendLists } from '../../animation/lists.js';
import { animatedParts } from '../../animation/matrices.js';
import { segmentsIn } from '../../stylesheet/animations/segments.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { ANY_ELEMENT } from '../../stylesheet/static-values.js';
import { quoteText } from '../../syntax/print.js';
import { listMatrix } from '../../values/functions.js';
import { aboutSegment } from '../blending.js';
import { type Finding, oneLine, oncePerDeclaration, type Rule } from '../rule.js';

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const segment of segmentsIn(sheet)) {
    const { from, to, lists, labels, steps } = segment;
    if (steps !== undefined || blendLists('interpolate', ...lists, ANY_ELEMENT)) continue;
    const [startsSingular, endsSingular] = lists.map((list) => !animatedParts(listMatrix(list, ANY_ELEMENT)));
    // Nothing is drawn at either end, so there is no jump to see.
    if (startsSingular && endsSingular) continue;
    const singular = quoteText(oneLine((startsSingular ? from : to).value));
    // WebKit blends most flat singular matrices. Chromium starts no transition that it cannot blend.
    const jump = labels ? 'halfway in Chromium and Firefox' : 'in Chromium and Firefox, at once or halfway';
    yield aboutSegment(
      segment,
      `will jump ${jump}, because the lists are blended as matrices and ${singular} is singular`,
    );
  }
}

export const noAnimationJump: Rule = {
  name: 'no-animation-jump',
  description: 'Disallow an animation or transition that jumps because a matrix is singular',
  recommended: true,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
