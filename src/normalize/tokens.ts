// Case, numbers and white space: the rewrites that hold wherever the tokens end up, so beside a var() too.
import { FUNCTIONS } from '../../grammar/functions.js';
import { MATH_FUNCTIONS } from '../calc/functions.js';
import { isComma, isNumericNode, isSubstitution, type Node } from '../syntax/nodes.js';
import { wrap } from '../syntax/print.js';
import { spellNumeric } from './numbers.js';
import { enclose, isTimes, type Job, spellRun } from './spacing.js';

const FUNCTION_NAMES = new Map(
  [...Object.keys(FUNCTIONS), ...MATH_FUNCTIONS.keys(), 'var'].map((name) => [name.toLowerCase(), name]),
);

/** Tokens that touch, as in `1px+var(--a)`, mean different things to different engines, so they are not touched. */
function isDelicate(node: Node): boolean {
  if (node.type !== 'Function' && node.type !== 'Parentheses') {
    return !isNumericNode(node) && node.type !== 'Identifier' && node.type !== 'Operator';
  }
  if (isOpaque(node)) return false;
  let needsSpace = false;
  for (const child of node.children) {
    const separates = isComma(child) || isTimes(child);
    if ((needsSpace && !separates && !child.spaced) || isDelicate(child)) return true;
    needsSpace = !separates;
  }
  return false;
}

/** What is inside these follows other grammars. */
const isOpaque = (node: Node) =>
  node.type === 'Function' && (!FUNCTION_NAMES.has(node.key) || node.key === 'random');

const verbatim = ({ start, end }: Node, { source }: Job) => source.slice(start, end);

/** Where a node stands. In a `var()` fallback nothing is known of it, and inside `calc()` it is math to every tool. */
type Place = 'outside' | 'fallback' | 'calc';

function placeInside(node: Node, place: Place): Place {
  if (isSubstitution(node)) return 'fallback';
  return place === 'outside' && node.key === 'calc' ? 'calc' : place;
}

function spellNode(node: Node, job: Job, place: Place): string {
  if (isNumericNode(node)) return spellNumeric(node, job.settings);
  if (node.type === 'Operator') return node.value;
  if (node.type === 'Identifier') {
    if (place === 'fallback') return wrap(node, '');
    return node.key === 'nan' ? 'NaN' : node.key;
  }
  if (isOpaque(node)) return verbatim(node, job);
  // Only in another calc() do parentheses serve as well: Less would work out those in a bare min() itself.
  const name =
    node.key === 'calc' && place === 'calc' && job.settings.minify
      ? ''
      : (FUNCTION_NAMES.get(node.key) ?? '');
  const inside = placeInside(node, place);
  return enclose(
    name,
    spellRun(node.children, job, (child) => spellNode(child, job, inside)),
    node,
    job,
  );
}

export const spellTokens = (node: Node, job: Job): string =>
  isDelicate(node) ? verbatim(node, job) : spellNode(node, job, 'outside');
