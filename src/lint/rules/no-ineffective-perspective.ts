import { replace } from '../../error.js';
import { winner } from '../../stylesheet/cascade/precedence.js';
import type { Block } from '../../stylesheet/sheet.js';
import { keywordsOf, staticFunction, staticList, staticValue } from '../../stylesheet/static-values.js';
import type { Node } from '../../syntax/nodes.js';
import { quote } from '../../syntax/print.js';
import { hasDepth, makesDepth } from '../depth.js';
import { mayCall, type Rule } from '../rule.js';

const FLAT = /^(?:translate[xy]?|scale.*|rotatez?|skew.?|matrix|perspective)$/;

/** An idle `rotateY(0)` is most likely the start of a transition. */
const staysFlat = (node: Node) =>
  FLAT.test(node.key) ||
  (!node.key.startsWith('rotate') && staticFunction(node) !== undefined && !hasDepth(node));

/** A z origin lifts the box before the list applies, and `preserve-3d` hands the perspective to the children. */
function mayHaveOtherDepth(block: Block): boolean {
  const [origin, style] = [winner(block, 'transform-origin'), winner(block, 'transform-style')];
  const value = origin && staticValue(origin);
  const lifted = origin !== undefined && (value?.type !== 'origin' || value.z !== undefined);
  return lifted || (style !== undefined && keywordsOf(style) !== 'flat');
}

/** `translate` and `rotate` come before the whole list. */
function hasIndividualDepth(block: Block): boolean {
  return ['translate', 'rotate'].some((property) => {
    const declaration = winner(block, property);
    return declaration && staticList(declaration)?.some(makesDepth);
  });
}

export const noIneffectivePerspective: Rule = {
  name: 'no-ineffective-perspective',
  description: 'Disallow a perspective() that comes after the functions it is meant for',
  recommended: true,
  offers: 'suggestion',
  *check(sheet) {
    const withPerspective = sheet.transformDeclarations.filter((each) => mayCall(each, /perspective/i));
    for (const block of new Set(withPerspective.map((each) => each.block))) {
      const declaration = winner(block, 'transform');
      const nodes = declaration?.valid?.nodes;
      if (!declaration || !nodes) continue;
      const index = nodes.findLastIndex(({ key }) => key === 'perspective');
      const [first, node] = [nodes[0], nodes[index]];
      if (!first || !node || node.children[0]?.key === 'none' || !nodes.slice(index + 1).every(staysFlat))
        continue;
      // With no depth anywhere it is an idiom: a resting keyframe, or a way to get a layer.
      const cause = nodes.slice(0, index).find(hasDepth);
      if (!(cause ?? hasIndividualDepth(block)) || mayHaveOtherDepth(block)) continue;

      const { value } = declaration;
      const moved = `${value.slice(node.start, node.end)} ${value.slice(first.start, node.start).trimEnd()}`;
      const advice = cause
        ? `put it before ${quote(cause)}`
        : 'the `translate` and `rotate` properties come before it';
      yield {
        declaration,
        message: `${quote(node)} has no effect, as it applies only to the functions after it; ${advice}`,
        start: node.start,
        end: node.end,
        suggestion: cause && replace({ start: first.start, end: node.end }, moved),
      };
    }
  },
};
