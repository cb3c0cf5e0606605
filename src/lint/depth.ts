// Which functions and values take a box out of its plane.
import { isRotation, rotationOf } from '../animation/rotations.js';
import type { Declaration } from '../stylesheet/sheet.js';
import { ANY_ELEMENT, nodesOf, staticFunction, staticList } from '../stylesheet/static-values.js';
import { numberOf } from '../syntax/literal.js';
import type { Node } from '../syntax/nodes.js';
import { listMatrix } from '../values/functions.js';
import type { ComputedFunction } from '../values/types.js';

/** The angle by which it turns the box out of its plane. */
function tiltOf(fn: ComputedFunction): number {
  if (!isRotation(fn)) return 0;
  const { axis, degrees } = rotationOf(fn);
  return axis[0] !== 0 || axis[1] !== 0 ? degrees : 0;
}

/** A half turn about y is flat at rest, but has depth all the way there. */
export function makesDepth(fn: ComputedFunction): boolean {
  if (isRotation(fn)) return tiltOf(fn) !== 0;
  const m = listMatrix([fn], ANY_ELEMENT);
  return m[2] !== 0 || m[6] !== 0 || m[14] !== 0;
}

const FOR_DEPTH = ['rotatex', 'rotatey', 'translatez'];

export function hasDepth(node: Node): boolean {
  const fn = staticFunction(node);
  return fn ? makesDepth(fn) : FOR_DEPTH.includes(node.key);
}

/** Whether a value has depth, or is not known and has a word that could give it some. */
export const mayHaveDepth = (declaration: Declaration): boolean =>
  staticList(declaration)?.some(makesDepth) ??
  /rotate[xy]|3d|translatez|^\s*(?:[xy]\s|var\(|[$@])/i.test(declaration.value);

function tiltOfNode(node: Node): number {
  const fn = staticFunction(node);
  if (fn) return tiltOf(fn);
  // The first two numbers of `rotate3d()` are its axis in the plane.
  const [x, , y] = node.key === 'rotate3d' ? node.children : [];
  const hasFlatAxis = [x, y].some((each) => each?.type === 'Number' && numberOf(each) !== 0);
  // `x` and `y` are the axes of the `rotate` property.
  return hasFlatAxis || /^(?:rotate)?[xy]$/.test(node.key) ? NaN : 0;
}

/** The angles by which a value turns the box out of its plane. NaN for one that is not known. */
export const tiltsOf = (declaration: Declaration): number[] =>
  (staticList(declaration)?.map(tiltOf) ?? nodesOf(declaration).map(tiltOfNode)).filter(
    (angle) => angle !== 0,
  );
