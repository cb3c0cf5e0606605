// Just enough of selectors to relate one rule to another. Matching is a DOM's job.
import { attempt } from '../error.js';
import { findNode, type Node, rangeOf, splitOnCommas } from '../syntax/nodes.js';
import { wrap } from '../syntax/print.js';
import { readText } from '../syntax/read.js';

/** Nesting multiplies lists and lengths, so past these a rule's selectors count as unknown. */
const MOST_SELECTORS = 256;
const LONGEST_SELECTOR = 1000;

const COMBINATOR = /^[>+~]$/;

const read = (selector: string) => attempt(() => readText(selector)) ?? [];

function spell(nodes: readonly Node[], parent: string): string {
  const pieces = nodes.map((node, index) => {
    const spaced =
      index > 0 &&
      (node.spaced || COMBINATOR.test(node.value) || COMBINATOR.test(nodes[index - 1]?.value ?? ''));
    return (spaced ? ' ' : '') + (node.value === '&' ? parent : wrap(node, spell(node.children, parent)));
  });
  return pieces.join('');
}

/** The selectors of a rule, each in one spelling and with the enclosing rule's `parents` worked in. */
export function resolveSelectors(list: string, parents: readonly string[] | undefined): string[] {
  const own = splitOnCommas(read(list));
  if (own.length * (parents?.length ?? 1) > MOST_SELECTORS) return [];
  return own.flatMap((nodes) => {
    const { start, end } = rangeOf(nodes);
    if (end === start || end - start > LONGEST_SELECTOR) return [];
    if (!parents) return spell(nodes, '&');
    const nests = findNode(nodes, ({ value }) => value === '&') !== undefined;
    return parents.flatMap((parent) => {
      const selector = (nests ? '' : `${parent} `) + spell(nodes, parent);
      return selector.length > LONGEST_SELECTOR ? [] : selector;
    });
  });
}

export interface SimpleSelector {
  readonly kind: 'type' | 'id' | 'class' | 'attribute' | 'pseudo-class' | 'pseudo-element' | 'combinator';
  readonly text: string;
  /** In lower case, with no prefix or arguments. */
  readonly key: string;
  readonly args: readonly Node[];
}

const LEGACY_PSEUDO_ELEMENTS = ['before', 'after', 'first-line', 'first-letter'];

function kindOf(prefix: string, node: Node): SimpleSelector['kind'] {
  if (prefix === '.') return 'class';
  if (prefix)
    return prefix === ':' && !LEGACY_PSEUDO_ELEMENTS.includes(node.key) ? 'pseudo-class' : 'pseudo-element';
  if (node.type === 'Brackets') return 'attribute';
  if (COMBINATOR.test(node.value)) return 'combinator';
  return node.value.startsWith('#') ? 'id' : 'type';
}

function simpleSelectorsOf(nodes: readonly Node[]): SimpleSelector[] {
  const parts: SimpleSelector[] = [];
  let prefix = '';
  for (const node of nodes) {
    if (node.spaced && parts.length > 0) parts.push({ kind: 'combinator', text: ' ', key: '', args: [] });
    if (node.value === ':' || node.value === '.') {
      prefix += node.value;
    } else {
      const text = prefix + wrap(node, spell(node.children, '&'));
      parts.push({ kind: kindOf(prefix, node), text, key: node.key, args: node.children });
      prefix = '';
    }
  }
  return parts;
}

/** Their texts join up to the selector again. */
export const simpleSelectors = (selector: string): SimpleSelector[] => simpleSelectorsOf(read(selector));

/** The last compound: the element that the rule styles. */
export const subjectOf = (parts: readonly SimpleSelector[]): SimpleSelector[] =>
  parts.slice(parts.findLastIndex(({ kind }) => kind === 'combinator') + 1);

const WEIGHTS = {
  id: 1e6,
  class: 1e3,
  attribute: 1e3,
  'pseudo-class': 1e3,
  type: 1,
  'pseudo-element': 1,
  combinator: 0,
};

function weigh(parts: readonly SimpleSelector[]): number {
  return parts.reduce((sum, { kind, text, key, args }) => {
    if (text === '*' || (kind === 'pseudo-class' && key === 'where')) return sum;
    if (kind !== 'pseudo-class' || !['is', 'not', 'has'].includes(key)) return sum + WEIGHTS[kind];
    return sum + Math.max(...splitOnCommas(args).map((nodes) => weigh(simpleSelectorsOf(nodes))));
  }, 0);
}

/** https://drafts.csswg.org/selectors-4/#specificity-rules, as one number. */
export const specificity = (selector: string): number => weigh(simpleSelectors(selector));
