// A selector as what it asks of an element, so that one can be held against another with no page at hand.
import generate from 'css-tree/generator';
import { foldName } from '../../syntax/names.js';
import type { Block } from '../sheet.js';
import { parseSelector, selectorsOf } from './resolved-text.js';
import { argumentsOf, isPseudo, isPseudoElement, type Selector, type SelectorPart } from './tree.js';

export interface Compound {
  /** What joins it to the one before. A pseudo-element is a compound of its own, joined by `::`. */
  readonly combinator: string;
  /** Simple selectors, each in one spelling. */
  readonly tokens: readonly string[];
}

/** The last compound is the subject. */
export type Pattern = readonly Compound[];

/** Comparing two patterns costs the product of their lengths, and each `:is()` multiplies their number. */
const MOST_PARTS = 40;
const MOST_PATTERNS = 16;

/** These match what their argument does. */
const TRANSPARENT = /^(?:is|where|matches|host)$/;

function tokenOf(part: SelectorPart): string {
  const text = generate(part);
  if (part.type === 'TypeSelector') return foldName(text);
  if (!isPseudo(part)) return text;
  const spelled = text.replace(/^[^(]+/, foldName);
  return isPseudoElement(part) ? spelled.replace(/^:+/, '::') : spelled;
}

/** The lists of tokens of which an element must have one. */
function choicesOf(part: SelectorPart): string[][] {
  const name = part.type === 'PseudoClassSelector' ? foldName(part.name) : '';
  const inner = isPseudo(part) && TRANSPARENT.test(name) ? argumentsOf(part) : [];
  const lists = inner.map(({ children }) => [...children]);
  if (lists.length === 0 || lists.flat().some(({ type }) => type === 'Combinator')) return [[tokenOf(part)]];
  return lists.map((list) => [...(name === 'host' ? [':host'] : []), ...list.map(tokenOf)]);
}

/** With some tokens taken out of one compound, and some put in. */
export const withTokens = (
  pattern: Pattern,
  at: number,
  added: readonly string[],
  removed?: string,
): Pattern =>
  pattern.map(({ combinator, tokens }, index) => ({
    combinator,
    tokens: index === at ? [...tokens, ...added].filter((token) => token !== removed) : tokens,
  }));

/** One for each way to match, as `:is(a, b)` has two. None for a selector that is too long to compare. */
export function patternsOf(selector: Selector | undefined): Pattern[] {
  const parts = [...(selector?.children ?? [])];
  if (parts.length === 0 || parts.length > MOST_PARTS) return [];
  let patterns: Pattern[] = [[{ combinator: '', tokens: [] }]];
  for (const part of parts) {
    const combinator = part.type === 'Combinator' ? part.name : isPseudoElement(part) && '::';
    if (combinator) patterns = patterns.map((pattern) => [...pattern, { combinator, tokens: [] }]);
    if (part.type === 'Combinator') continue;
    const choices = choicesOf(part);
    patterns = patterns
      .flatMap((pattern) => choices.map((tokens) => withTokens(pattern, pattern.length - 1, tokens, '*')))
      .slice(0, MOST_PATTERNS);
  }
  return patterns;
}

export const tokensOf = (pattern: Pattern): string[] => pattern.flatMap(({ tokens }) => tokens);

export const subjectTokens = (pattern: Pattern): readonly string[] => pattern.at(-1)?.tokens ?? [];

const isOfPseudoElement = (pattern: Pattern) => pattern.at(-1)?.combinator === '::';

/** The compounds that are sure to stand in this relation to the one at `index`. */
function reachedFrom(pattern: Pattern, index: number, combinator: string): number[] {
  const own = pattern[index]?.combinator;
  if (combinator !== ' ') return own === combinator || (own === '+' && combinator === '~') ? [index - 1] : [];
  return pattern.slice(1, index + 1).flatMap((each, at) => (/^[ >]$/.test(each.combinator) ? at : []));
}

const hasAll = (compound: Compound | undefined, { tokens }: Compound) =>
  tokens.every((token) => compound?.tokens.includes(token));

/** Whether every element that matches `narrow` matches `wide` too. */
export function implies(narrow: Pattern, wide: Pattern): boolean {
  if (narrow === wide) return true;
  if (wide.length > narrow.length || isOfPseudoElement(narrow) !== isOfPseudoElement(wide)) return false;
  // Most pairs differ in a token, which is quicker to see than where each compound could stand.
  if (!wide.every((compound) => narrow.some((own) => hasAll(own, compound)))) return false;
  let places = [narrow.length - 1];
  for (const [index, compound] of [...wide.entries()].reverse()) {
    places = places.filter((place) => hasAll(narrow[place], compound));
    if (index > 0)
      places = [...new Set(places.flatMap((place) => reachedFrom(narrow, place, compound.combinator)))];
  }
  return places.length > 0;
}

/** What the subject is called. Two rules that share a name may style one element, as `.a` and `.a--big` do. */
export function namesOf(pattern: Pattern): string[] {
  const [pseudoElement = ''] = isOfPseudoElement(pattern) ? subjectTokens(pattern) : [];
  const names = subjectTokens(pseudoElement ? pattern.slice(0, -1) : pattern)
    .filter((token) => !token.startsWith(':'))
    .map((token) => token.replace(/(?<=\w)--.*/, ''));
  return (names.length > 0 ? names : ['*']).map((name) => name + pseudoElement);
}

/** What each selector of a block styles: the name of an element or a pseudo-element, or `''` if it does not say. */
export const elementsOf = (block: Block): string[] =>
  selectorsOf(block)
    .flatMap((selector) => patternsOf(parseSelector(selector)))
    .map((pattern) => subjectTokens(pattern).find((token) => /^(?:::|[a-z])/.test(token)) ?? '');
