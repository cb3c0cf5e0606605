import { TransformError } from '../error.js';
import { findNode, isSubstitution, type Node, rangeOf } from '../syntax/nodes.js';

/**
 * Typed values carry no offsets, so an error that comes up while computing is traced back to its node here,
 * by the unit, keyword or function that its message opens with.
 */
export function locate(error: TransformError, nodes: readonly Node[]): TransformError {
  if (error.code === 'invalid-argument') return error;
  const subject = /^`([^`(]+)/.exec(error.message)?.[1]?.toLowerCase();
  const isSubject = (node: Node) =>
    (subject === '%' ? node.type === 'Percentage' : node.key === subject) &&
    !(node.value && Number(node.value) === 0);
  // A percentage in a scale needs no box.
  const candidates = nodes.filter(({ key }) => subject !== '%' || !key.startsWith('scale'));
  const { start, end } = findNode(candidates, isSubject) ?? findNode(nodes, isSubstitution) ?? rangeOf(nodes);
  return new TransformError(error.code, error.message, { start, end, field: error.field });
}
