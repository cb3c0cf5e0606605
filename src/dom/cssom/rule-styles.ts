// The declarations of a live rule, as text. A host's `cssText` misses some edits: up to jsdom 26 an assignment to a
// new field, and in jsdom 27 a priority.
import { memo } from '../../memo.js';
import { propertyKey } from '../../stylesheet/sheet.js';
import { camelCase } from '../../values/property.js';
import type { HostRule, HostStyle } from '../host.js';
import type { Patches } from '../patches.js';
import { propertyOfField, toText } from './edits.js';

/** What a call has set a property to. It holds for as long as the host's own state of that property is `state`. */
interface Amendment {
  readonly text: string;
  readonly state: string;
}

const amendments = new WeakMap<HostStyle, Map<string, Amendment>>();

const fieldOf = (style: HostStyle, field: string) => toText(Reflect.get(style, field) ?? '');

const stateOf = (style: HostStyle, name: string) =>
  `${style.getPropertyValue(name)};${fieldOf(style, camelCase(name))}`;

/** Of a style that is a plain object, which knows no property until it has it. */
function assignedFields(style: HostStyle): string[] {
  if ('zIndex' in style) return [];
  const fields = Object.keys(style).filter((field) => /^(?!length$|parentRule$)[a-z]/i.test(field));
  return fields.filter((field) => !Array.prototype.includes.call(style, field));
}

function amend(style: HostStyle, name: string, text: string): void {
  memo(amendments, style, () => new Map<string, Amendment>()).set(name, {
    text,
    state: stateOf(style, name),
  });
}

export function watchRuleStyles(patches: Patches, prototype: object): void {
  patches.observe<HostStyle>(prototype, 'setProperty', 'value', (target, [name, value, priority]) => {
    if (value === undefined) return;
    const text = toText(value);
    amend(target, propertyKey(String(name)), text && priority ? `${text}!important` : text);
  });
  patches.observe<HostStyle>(prototype, 'removeProperty', 'value', (target, [name]) => {
    amend(target, propertyKey(String(name)), '');
  });
  patches.observe<HostStyle>(prototype, 'cssText', 'set', (target) => {
    amendments.delete(target);
    for (const field of assignedFields(target)) amend(target, propertyOfField(field), '');
  });
}

/**
 * Of two declarations with one name in it, the later counts. The host's parser sets properties too, so what it
 * did to `fresh`, which is the same rule parsed anew, is no edit.
 */
export function textOfStyle(style: HostRule['style'], fresh: HostRule['style']): string {
  if (typeof style !== 'object') return style ?? '';
  let text = style.cssText;
  for (const field of assignedFields(style)) text += `;${propertyOfField(field)}:${fieldOf(style, field)}`;
  for (const [name, amendment] of amendments.get(style) ?? []) {
    const isEdit = amendment.text !== (typeof fresh === 'object' && amendments.get(fresh)?.get(name)?.text);
    if (isEdit && amendment.state === stateOf(style, name)) text += `;${name}:${amendment.text}`;
  }
  return text;
}
