// Parts of a value that a later tool replaces. To the grammar, each is like a var(): any run of tokens.
import type { Property } from '../../grammar/properties.js';
import { foldName } from '../syntax/names.js';
import { createNode, findNode, NO_CHILDREN, type Node } from '../syntax/nodes.js';
import { type Checked, check } from '../values/validate.js';
import type { Dialect } from './dialect.js';

const CUSTOM_FUNCTION = { name: '--', key: '--' };

function isPlaceholder({ type, key }: Node, { ignoreUnits, ignoreFunctions }: Dialect): boolean {
  const names = type === 'Dimension' ? ignoreUnits : type === 'Function' ? ignoreFunctions : undefined;
  return names?.some((name) => foldName(name) === key) ?? false;
}

export const hasPlaceholder = (nodes: readonly Node[], dialect: Dialect): boolean =>
  (dialect.ignoreUnits ?? dialect.ignoreFunctions) !== undefined &&
  findNode(nodes, (node) => isPlaceholder(node, dialect)) !== undefined;

/** The faults that lie beside the placeholders, whatever those become. Undefined if there is none. */
export function checkAroundPlaceholders(
  property: Property,
  nodes: readonly Node[],
  dialect: Dialect,
): Checked | undefined {
  const starts: number[] = [];
  function mask(node: Node): Node {
    const { type, value, children, start, end, spaced } = node;
    if (!isPlaceholder(node, dialect))
      return createNode(type, value, node, children.map(mask), start, end, spaced);
    starts.push(start);
    return createNode('Function', '', CUSTOM_FUNCTION, NO_CHILDREN, start, end, spaced);
  }
  const checked = check(property, nodes.map(mask));
  const diagnostics = checked.diagnostics.filter(
    ({ start, end }) => !starts.some((at) => at >= start && at < end),
  );
  return diagnostics.length > 0 ? { ...checked, nodes, diagnostics } : undefined;
}
