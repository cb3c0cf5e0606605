// https://drafts.csswg.org/css-conditional-4/#at-supports-ext
import { UNITS } from '../calc/units.js';
import { findNode, type Node } from '../syntax/nodes.js';
import { print } from '../syntax/print.js';
import { evaluateCondition, readPrelude } from './conditions.js';
import { acceptsValue } from './longhands.js';
import { isKnownProperty } from './property-names.js';
import { readDeclarations } from './read-text.js';
import { isSupportedSelector } from './selector-support.js';
import { parseSelectorList } from './selector-tree.js';

/** Another engine's keyword or function, or a unit that does not exist. */
const isForeign = ({ type, key }: Node) =>
  type === 'Dimension' ? key !== 'fr' && !UNITS.has(key) : /^-(?:moz|ms|o|apple|khtml)-/.test(key);

/** `name` is a `propertyKey`. Of a property that no transform depends on, little more than the name is checked. */
export const supportsDeclaration = (name: string, value: string): boolean =>
  acceptsValue(name, value) &&
  (name.startsWith('--') || (isKnownProperty(name) && !findNode(readPrelude(value), isForeign)));

function supportsFeature({ type, key, children }: Node): boolean {
  const text = print(children);
  if (type === 'Parentheses') {
    const [declaration] = children.some(({ value }) => value === ';') ? [] : readDeclarations(text);
    return declaration !== undefined && supportsDeclaration(declaration.name, declaration.value);
  }
  if (key !== 'selector') return key === 'font-tech' || key === 'font-format';
  const [selector, second] = parseSelectorList(text)?.children ?? [];
  return selector !== undefined && !second && isSupportedSelector(selector, 'strict');
}

export const supportsCondition = (condition: string): boolean =>
  evaluateCondition(readPrelude(condition), supportsFeature) === true;
