// The lengths of other modules' properties and of queries.
import { evaluate } from '../../calc/evaluate.js';
import { type CalcType, TYPES } from '../../calc/types.js';
import type { Context } from '../../context.js';
import { attempt } from '../../error.js';
import { readMath } from '../../syntax/math.js';
import type { Node } from '../../syntax/nodes.js';

function treeOf(node: Node | undefined, type: CalcType) {
  if (!node || node.type === 'Identifier' || node.type === 'Parentheses') return undefined;
  const math = attempt(() => readMath(node, TYPES.length));
  const isZeroLength = type === TYPES.length && node.type === 'Number' && Number(node.value) === 0;
  return math?.type === type || isZeroLength ? math?.tree : undefined;
}

/** A percentage counts as a length. */
export const hasType = (node: Node | undefined, type: CalcType): boolean => treeOf(node, type) !== undefined;

/** In the type's canonical unit, with `basis` for 100%. NaN for another type, or where the context falls short. */
export function quantityOf(node: Node | undefined, type: CalcType, context: Context, basis = NaN): number {
  const tree = treeOf(node, type);
  return (tree && attempt(() => evaluate(tree, context, basis))) ?? NaN;
}

export const lengthOf = (node: Node | undefined, context: Context, basis?: number): number =>
  quantityOf(node, TYPES.length, context, basis);
