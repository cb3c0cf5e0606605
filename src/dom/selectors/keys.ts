// An id, class, name or attribute that an element must have to match a selector.
import { isForgiving } from '../../stylesheet/selectors/support.js';
import { argumentsOf, type Selector, type SelectorPart } from '../../stylesheet/selectors/tree.js';
import { decodeName, foldName } from '../../syntax/names.js';
import type { HostElement } from '../host.js';
import { tokensOf } from '../tree.js';

const ANY = '*';
const ROOT = ':root';

export const keysOfElement = (element: HostElement): string[] => [
  ANY,
  ...(element.parentElement ? [] : [ROOT]),
  element.localName.toLowerCase(),
  ...element.getAttributeNames().flatMap((name) => {
    const key = `[${name.toLowerCase()}`;
    if (name === 'class') return [key, ...tokensOf(element.getAttribute(name)).map((token) => `.${token}`)];
    return name === 'id' ? [key, `#${element.getAttribute(name) ?? ''}`] : key;
  }),
];

/** An element that matches the part has one of these. */
function keysOfPart(part: SelectorPart): string[] {
  switch (part.type) {
    case 'IdSelector':
    case 'ClassSelector':
      return [(part.type === 'IdSelector' ? '#' : '.') + decodeName(part.name)];
    case 'TypeSelector':
      return [foldName(part.name).replace(/.*\|/, '')];
    case 'AttributeSelector':
      return [part.name.name.includes('|') ? ANY : `[${foldName(part.name.name)}`];
    default:
      if (part.type === 'PseudoClassSelector' && /^root$/i.test(part.name)) return [ROOT];
      return isForgiving(part) ? [...new Set(argumentsOf(part).flatMap(keysOfSelector))] : [ANY];
  }
}

export function keysOfSelector({ children }: Selector): string[] {
  const parts = [...children];
  const subject = parts.slice(parts.findLastIndex(({ type }) => type === 'Combinator') + 1);
  // What these two select is not the element that the rest of the compound describes.
  if (subject.some((part) => part.type === 'PseudoElementSelector' && /^(?:slotted|part)$/i.test(part.name)))
    return [ANY];
  const choices = subject.map(keysOfPart).filter((keys) => !keys.includes(ANY));
  return choices.findLast(([key = '']) => /^[#.]/.test(key)) ?? choices[0] ?? [ANY];
}
