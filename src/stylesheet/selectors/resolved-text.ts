// Selectors as text, to relate one rule of a source file to another. Nesting is resolved as Sass and Less do it,
// by putting the parent's text in place, since that serves `&-suffix` too.
import generate from 'css-tree/generator';
import { Delim, tokenize } from 'css-tree/tokenizer';
import { decodeName, encodeName } from '../../syntax/names.js';
import { type Block, isKeyframe } from '../sheet.js';
import { allParts, parseSelectorList, type Selector } from './tree.js';

/** Nesting multiplies lists and lengths, so past these a rule's selectors count as unknown. */
const MOST_SELECTORS = 256;
const LONGEST_SELECTOR = 1000;

/** Interpolations and Sass's placeholders. Escaped, each reads as a part of a name. */
const NOT_CSS = /[#@$]\{[^{}]*\}|(?<![\d\\])%(?=[a-z_-])/gi;

function parseAll(list: string): Selector[] {
  if (list.length > MOST_SELECTORS * LONGEST_SELECTOR) return [];
  return [...(parseSelectorList(list.replace(NOT_CSS, encodeName))?.children ?? [])];
}

/** In one spelling, and cut at each `&`. */
function piecesOf(selector: Selector): string[] {
  for (const part of allParts(selector)) {
    if (part.type === 'AttributeSelector' && part.value?.type === 'Identifier')
      Object.assign(part, { value: { type: 'String', value: decodeName(part.value.name) } });
  }
  const text = generate(selector);
  const cuts = [-1];
  if (text.includes('&')) {
    tokenize(text, (token, start) => {
      if (token === Delim && text[start] === '&') cuts.push(start);
    });
  }
  return cuts.map((cut, index) => text.slice(cut + 1, cuts[index + 1]));
}

/** The selectors of a rule, each in one spelling and with the enclosing rule's `parents` worked in. */
function resolveSelectors(list: string, parents: readonly string[] | undefined): string[] {
  const own = parseAll(list);
  if (own.length * (parents?.length ?? 1) > MOST_SELECTORS) return [];
  return own
    .map(piecesOf)
    .flatMap((pieces) => {
      if (!parents) return pieces.join('&');
      const [first = ''] = pieces;
      const nested = pieces.length > 1 ? pieces : ['', /^[>+~]/.test(first) ? first : ` ${first}`];
      return parents.map((parent) => nested.join(parent));
    })
    .filter((selector) => selector.length <= LONGEST_SELECTOR);
}

const resolved = new WeakMap<Block, readonly string[] | undefined>();

/**
 * With nesting resolved. An at-rule has those of the rule around it, and with no rule around it `&`, as at the top
 * of a mixin. None, where they are unknown.
 */
export function selectorsOf(block: Block): readonly string[] {
  // No recursion, since nesting has no bound.
  const pending: Block[] = [];
  for (let each: Block | undefined = block; each && !resolved.has(each); each = each.parent)
    pending.push(each);
  for (const each of pending.reverse()) {
    const outer = each.parent && resolved.get(each.parent);
    const isStyleRule = each.atRule === undefined && !isKeyframe(each);
    resolved.set(each, isStyleRule ? resolveSelectors(each.prelude, outer) : outer);
  }
  return resolved.get(block) ?? ['&'];
}

/** One of those that `selectorsOf` gives. */
export const parseSelector = (selector: string): Selector | undefined => parseAll(selector)[0];
