import { serializeQuantity } from '../calc/serialize.js';
import { simplify } from '../calc/simplify.js';
import { type CalcNode, isNumeric, isOperation, someNode } from '../calc/tree.js';
import { TYPES } from '../calc/types.js';
import { attempt } from '../error.js';
import { readMath } from '../syntax/math.js';
import { findNode, type Node } from '../syntax/nodes.js';
import { asExactDecimal } from './numbers.js';

const CONTINUOUS = ['sum', 'product', 'negate', 'invert', 'min', 'max', 'clamp', 'abs'];

/**
 * These jump, so one engine's rounding error could decide the result, unless everything is whole.
 * Nor may anything be negative: WebKit has `mod(-6, 3)` as 3.
 */
const STEPPED = ['round', 'mod', 'rem', 'sign', 'pow', 'sqrt', 'hypot'];

const hasUnit = (root: CalcNode) => someNode(root, (node) => isNumeric(node) && node.unit !== '');

/** Firefox rejects these, so folding one would revive a declaration there. */
const multipliesUnits = (node: CalcNode) =>
  (isOperation(node, 'invert') && hasUnit(node)) ||
  (isOperation(node, 'product') && node.children.filter(hasUnit).length > 1);

/** Nor does it know `-webkit-calc()`. */
export const hasPrefixedMath = (nodes: readonly Node[]): boolean =>
  findNode(nodes, ({ key }) => key === '-webkit-calc') !== undefined;

/** Engines disagree beyond this range: some overflow, and some clamp. */
const isExtreme = (node: CalcNode) =>
  isNumeric(node) && node.value !== 0 && !(Math.abs(node.value) >= 1e-6 && Math.abs(node.value) <= 1e7);

function isFoldable(root: CalcNode): boolean {
  const isWhole = (node: CalcNode) =>
    isNumeric(node)
      ? Number.isInteger(node.value) &&
        node.value >= 0 &&
        ['', 'px', 'pc', 'in', 'deg', 'turn'].includes(node.unit)
      : node.operator !== 'invert' && node.operator !== 'negate';
  const operators = someNode(root, (node) => !isWhole(node)) ? CONTINUOUS : [...CONTINUOUS, ...STEPPED];
  return !someNode(
    root,
    (node) =>
      isExtreme(node) || multipliesUnits(node) || !(isNumeric(node) || operators.includes(node.operator)),
  );
}

export interface Folding {
  /** Whether a negative literal would be invalid, where negative math is clamped. */
  readonly nonNegative: boolean;
  /** Whether the caller rounds anyway. */
  readonly inexact: boolean;
}

/** A valid math function, simplified as far as is exact, and out of its `calc()` if one value is left. */
export function foldMath(node: Node, { nonNegative, inexact }: Folding): string | undefined {
  const tree = attempt(() => readMath(node, TYPES.length))?.tree;
  if (!tree || !isFoldable(tree) || hasPrefixedMath([node])) return undefined;
  const root = simplify(tree);
  const isInexact = (each: CalcNode) =>
    isNumeric(each) && !inexact && asExactDecimal(each.value) === undefined;
  if (someNode(root, (each) => isExtreme(each) || isInexact(each))) return undefined;
  if (isNumeric(root) && !(nonNegative && root.value < 0)) return serializeQuantity(root, 12);
  const text = serializeQuantity({ type: 'calculation', dataType: 'length-percentage', root }, 12);
  // Outside a calc(), Less would do the arithmetic itself, and take no heed of the units.
  return text.startsWith('calc(') || !/ [-+*/] /.test(text) ? text : `calc(${text})`;
}
