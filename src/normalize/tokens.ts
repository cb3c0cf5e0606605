// Case, numbers and white space: the rewrites that hold wherever the tokens end up, so beside a var() too.
import { FUNCTIONS } from '../../grammar/functions.js';
import { MATH_FUNCTIONS } from '../calc/functions.js';
import { isComma, isNumericNode, isSubstitution, type Node } from '../syntax/nodes.js';
import { wrap } from '../syntax/print.js';
import { spellNumeric } from './numbers.js';
import type { Settings } from './options.js';

/** The text that nodes were read from, with nothing left unclosed, and how to rewrite it. */
export interface Job {
  readonly source: string;
  readonly settings: Settings;
  /** Whether the source has comments that must stay. */
  readonly keepsComments: boolean;
}

const FUNCTION_NAMES = new Map(
  [...Object.keys(FUNCTIONS), ...MATH_FUNCTIONS.keys(), 'var'].map((name) => [name.toLowerCase(), name]),
);

const COMMENT = /\/\*[^]*?\*\//g;

export const hasComment = (job: Job, start: number, end: number): boolean =>
  job.keepsComments && job.source.slice(start, end).includes('/*');

/** The comments between two offsets, as one run. */
export const commentsIn = (job: Job, start: number, end: number): string =>
  hasComment(job, start, end) ? (job.source.slice(start, end).match(COMMENT)?.join(' ') ?? '') : '';

const isTimes = ({ type, value }: Node) => type === 'Operator' && (value === '*' || value === '/');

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

function space(previous: Node, node: Node, { minify }: Settings): string {
  if (isComma(node)) return '';
  const betweenOperators = previous.type === 'Operator' && node.type === 'Operator';
  return minify && (isComma(previous) || (!betweenOperators && (isTimes(previous) || isTimes(node))))
    ? ''
    : ' ';
}

function spellNode(node: Node, job: Job, inVar: boolean, inMath: boolean): string {
  if (isNumericNode(node)) return spellNumeric(node, job.settings);
  if (node.type === 'Operator') return node.value;
  if (node.type === 'Identifier') {
    if (inVar) return wrap(node, '');
    return node.key === 'nan' ? 'NaN' : node.key;
  }
  if (isOpaque(node)) return verbatim(node, job);
  const name =
    job.settings.minify && inMath && node.key === 'calc' ? '' : (FUNCTION_NAMES.get(node.key) ?? '');
  const math =
    !isSubstitution(node) && (MATH_FUNCTIONS.has(node.key) || (inMath && node.type === 'Parentheses'));
  const inner = spellRun(node.children, job, (child) =>
    spellNode(child, job, inVar || isSubstitution(node), math),
  );
  const first = node.children[0];
  const last = node.children.at(-1);
  const leading = commentsIn(job, node.start, first?.start ?? node.end);
  const trailing = last ? commentsIn(job, last.end, node.end) : '';
  // Older engines reject `var(--a,)` but take `var(--a, )`.
  const emptyFallback = last && isComma(last) && !trailing && last.end < node.end - 1 ? ' ' : '';
  return `${name}(${leading && `${leading} `}${inner}${trailing && ` ${trailing}`}${emptyFallback})`;
}

/** Siblings, each spelled by `spell`, with the spacing of their mode and their comments in place. */
export function spellRun(nodes: readonly Node[], job: Job, spell: (node: Node) => string): string {
  let text = '';
  let previous: Node | undefined;
  for (const node of nodes) {
    if (previous) {
      const comments = commentsIn(job, previous.end, node.start);
      text += (comments && ` ${comments}`) + space(previous, node, job.settings);
    }
    text += spell(node);
    previous = node;
  }
  return text;
}

export const spellTokens = (node: Node, job: Job): string =>
  isDelicate(node) ? verbatim(node, job) : spellNode(node, job, false, false);
