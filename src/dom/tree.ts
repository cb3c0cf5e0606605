// The flat tree, along which styles inherit. Not every host has `assignedSlot`, so it is worked out here.
import { ELEMENT_NODE, type HostElement, type HostRoot, prototypeOf } from './host.js';
import type { Patches } from './patches.js';

/** Closed ones too, which `shadowRoot` hides. */
const shadowRoots = new WeakMap<HostElement, HostRoot>();

export function watchShadowRoots(patches: Patches): void {
  patches.observe<HostElement>(
    prototypeOf(patches.window, 'Element'),
    'attachShadow',
    'value',
    (host, _, root) => shadowRoots.set(host, root as HostRoot),
  );
}

export const shadowRootOf = (element: HostElement): HostRoot | undefined =>
  element.shadowRoot ?? shadowRoots.get(element);

export function assignedSlotOf(element: HostElement): HostElement | undefined {
  const root = element.parentElement && shadowRootOf(element.parentElement);
  if (!root) return undefined;
  const name = element.getAttribute('slot') ?? '';
  return [...root.querySelectorAll('slot')].find((slot) =>
    root.slotAssignment === 'manual'
      ? slot.assignedNodes?.().includes(element)
      : (slot.getAttribute('name') ?? '') === name,
  );
}

/** The parent element, or the host at the top of a shadow tree. */
export function parentOrHostOf({ parentNode }: HostElement): HostElement | undefined {
  return parentNode?.nodeType === ELEMENT_NODE
    ? (parentNode as HostElement)
    : (parentNode as HostRoot | null)?.host;
}

/** Undefined for the root, and null for a host's child that no slot takes. */
export const flatParentOf = (element: HostElement): HostElement | null | undefined =>
  element.parentElement && shadowRootOf(element.parentElement)
    ? (assignedSlotOf(element) ?? null)
    : parentOrHostOf(element);

/** `element` and what `step` leads to from there, in turn. */
export function follow(
  element: HostElement | null | undefined,
  step: (element: HostElement) => HostElement | null | undefined,
): HostElement[] {
  const elements = [];
  for (let each = element; each; each = step(each)) elements.push(each);
  return elements;
}

export const siblingsBefore = (element: HostElement): HostElement[] =>
  follow(element.previousElementSibling, (each) => each.previousElementSibling);

export const siblingsAfter = (element: HostElement): HostElement[] =>
  follow(element.nextElementSibling, (each) => each.nextElementSibling);

export const tokensOf = (text: string | null): string[] => text?.split(/[ \t\n\r\f]+/).filter(Boolean) ?? [];
