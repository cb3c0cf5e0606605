// Diagnostics for names that do not exist, with the one that was probably meant.
import { UNITS } from '../calc/units.js';
import { type Diagnostic, diagnostic, replace } from '../error.js';
import { didYouMean, nearest } from '../wording.js';
import type { Node } from './nodes.js';
import { quote, quoteText } from './print.js';

export function unknownFunction(node: Node, known: Iterable<string>): Diagnostic {
  const name = { start: node.start, end: Math.min(node.end, node.start + node.name.length) };
  if (node.key === '-var') {
    const message = 'a `var()` cannot be negated with `-`; write `calc(-1 * var(…))`';
    return diagnostic('unknown-function', message, name);
  }
  const guess = nearest(node.key, [...known, 'var']);
  const message = `unknown function ${quoteText(`${node.name}()`)}${didYouMean(guess, '()')}`;
  return diagnostic(
    'unknown-function',
    message,
    name,
    guess === undefined ? undefined : replace(name, guess),
  );
}

/** `type` narrows the guess to the units that would fit. */
export function unknownUnit(node: Node, type?: string): Diagnostic {
  const units = [...UNITS.values()]
    .filter((unit) => unit.type === (type ?? unit.type))
    .map(({ name }) => name);
  // `10p` and `90degrees` are too far off for the edit distance.
  const guess =
    nearest(node.key, units) ?? units.find((unit) => unit.startsWith(node.key) || node.key.startsWith(unit));
  const message = `unknown unit ${quoteText(node.name)} in ${quote(node)}${didYouMean(guess)}`;
  return diagnostic(
    'unknown-unit',
    message,
    node,
    guess === undefined ? undefined : replace(node, node.value + guess),
  );
}
