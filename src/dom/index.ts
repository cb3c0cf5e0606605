import type { Property } from '../../grammar/properties.js';
import type { Size } from '../context.js';
import { isObject, TransformError } from '../error.js';
import { checkOptions } from '../options.js';
import { camelCase, findProperty, PROPERTY_NAMES } from '../values/property.js';
import { Cascade } from './cascade.js';
import type { HostElement, HostStyle, HostWindow } from './host.js';
import { type Measure, Reader } from './reader.js';

export interface InstallOptions<Element> {
  /** The element's border box in px. Without it, or where it gives nothing, the box comes from the styles. */
  readonly measure?: (element: Element) => Size | null | undefined;
}

/** The window of jsdom or happy-dom, or the global object of a test that runs in one. */
export interface WindowLike<Element> {
  getComputedStyle(element: Element): unknown;
}

/** Lets a second `install` reach the host's own answers under the first. */
const HOST = Symbol('host getComputedStyle');

type Installed = HostWindow['getComputedStyle'] & { [HOST]?: HostWindow['getComputedStyle'] };

const BY_FIELD = new Map<string | symbol, Property>(
  PROPERTY_NAMES.flatMap((name) => [
    [name, name],
    [camelCase(name), name],
  ]),
);

/** The host's declaration, with the ten properties read anew on each access. */
function overlay(style: HostStyle, read: (property: Property) => string): HostStyle {
  const getPropertyValue = (name: unknown) => {
    const property = findProperty(String(name));
    return property ? read(property) : style.getPropertyValue(name as string);
  };
  return new Proxy(style, {
    get(target, field) {
      const property = BY_FIELD.get(field);
      if (property) return read(property);
      if (field === 'getPropertyValue') return getPropertyValue;
      const value: unknown = Reflect.get(target, field);
      // The host's methods may have private fields, which a proxy lacks.
      return typeof value === 'function' && field !== 'constructor' ? (value.bind(target) as unknown) : value;
    },
    has: (target, field) => BY_FIELD.has(field) || field in target,
  });
}

/** Makes `getComputedStyle()` resolve the ten transform properties as a browser does. Returns what undoes it. */
export function install<Element>(
  window: WindowLike<Element>,
  options: InstallOptions<Element> = {},
): () => void {
  if (!isObject(window) || typeof window.getComputedStyle !== 'function') {
    throw new TransformError('invalid-argument', '`window` must have a `getComputedStyle` method');
  }
  checkOptions(options, { measure: 'function' });
  const host = window as unknown as HostWindow;
  const original = host.getComputedStyle;
  const hostStyle = (original as Installed)[HOST] ?? original;
  let active = true;

  function hostValue(element: HostElement, name: string): string {
    try {
      return hostStyle.call(host, element).getPropertyValue(name);
    } catch (error) {
      // happy-dom overflows the stack on a cycle of custom properties.
      if (error instanceof RangeError) return '';
      throw error;
    }
  }

  function read(element: HostElement, property: Property): string {
    return new Reader(new Cascade(host, hostValue), options.measure as Measure | undefined).read(
      element,
      property,
    );
  }

  const getComputedStyle: Installed = (element, pseudoElement) => {
    const style = original.call(host, element, pseudoElement);
    // Neither host styles pseudo-elements.
    return active && !pseudoElement ? overlay(style, (property) => read(element, property)) : style;
  };
  getComputedStyle[HOST] = hostStyle;
  host.getComputedStyle = getComputedStyle;

  return () => {
    active = false;
    // If something has wrapped ours since, it stays, and ours now passes everything through.
    if (host.getComputedStyle === getComputedStyle) host.getComputedStyle = original;
  };
}
