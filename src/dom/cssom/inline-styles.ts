// An element's own declarations. The `style` attribute has them all until the host writes it anew, without those
// that its parser drops. So each write through `element.style` is repeated on a list that is kept here.
import { isObject } from '../../error.js';
import { memo } from '../../memo.js';
import { isKnownProperty } from '../../stylesheet/properties/names.js';
import { readDeclarations } from '../../stylesheet/read-text.js';
import { propertyKey } from '../../stylesheet/sheet.js';
import { type HostElement, prototypeOf } from '../host.js';
import { holderOf, isMocked, type Patches } from '../patches.js';
import { applyEdit, type Edited, propertyOfField, toText } from './edits.js';

type Declarations = readonly Edited[];

type Change = (declarations: Declarations) => Declarations;

type Method = (...args: unknown[]) => unknown;

function setProperty(property: unknown, value: unknown, priority: unknown = ''): Change {
  const [name, important] = [propertyKey(toText(property)), /^important$/i.test(toText(priority))];
  const text = toText(value);
  const isValid = text === '' || important || !priority;
  return (declarations) =>
    isValid ? applyEdit(declarations, { name, value: text, important }) : declarations;
}

const CHANGES = new Map<string | symbol, (args: unknown[]) => Change>([
  ['setProperty', ([name, value, priority]) => setProperty(name, value, priority)],
  ['removeProperty', ([name]) => setProperty(name, '')],
]);

function assignment(field: string | symbol, value: unknown): Change {
  if (field === 'cssText') return () => readDeclarations(toText(value));
  const name = typeof field === 'string' ? propertyOfField(field) : '';
  // Any other field is the test's own, or the host's.
  return isKnownProperty(name) ? setProperty(name, value) : (declarations) => declarations;
}

/** Each holds for as long as the attribute is this text. A second `install` goes on from the first's. */
const known = new WeakMap<HostElement, { attribute: string | null; declarations: Declarations }>();

export function inlineStyleOf(element: HostElement): Declarations {
  const attribute = element.getAttribute('style');
  const last = known.get(element);
  if (last?.attribute === attribute) return last.declarations;
  const declarations = readDeclarations(attribute ?? '');
  known.set(element, { attribute, declarations });
  return declarations;
}

function write<Result>(element: HostElement, change: Change, onHost: () => Result): Result {
  const before = inlineStyleOf(element);
  const result = onHost();
  known.set(element, { attribute: element.getAttribute('style'), declarations: change(before) });
  return result;
}

function watch(element: HostElement, style: object): object {
  const methods = new WeakMap<Method, Method>();
  // A proxy, so that a spy is still a spy. The host's methods may have private fields, so they run on `style`.
  const bind = (method: Method, field: string | symbol) =>
    new Proxy(method, {
      apply(_, __, args: unknown[]) {
        const [change, run] = [CHANGES.get(field), () => method.apply(style, args)];
        return change ? write(element, change(args), run) : run();
      },
    });
  return new Proxy(style, {
    get(_, field) {
      const value: unknown = Reflect.get(style, field);
      if (typeof value !== 'function' || field === 'constructor') return value;
      // A proxy may not disguise a fixed property.
      if (Reflect.getOwnPropertyDescriptor(style, field)?.configurable === false) return value;
      return memo(methods, value as Method, () => bind(value as Method, field));
    },
    set: (_, field, value: unknown) =>
      write(element, assignment(field, value), () => Reflect.set(style, field, value)),
    // happy-dom's own proxy cannot describe a fixed property, so ours could not read it.
    defineProperty: (_, field, descriptor) =>
      Reflect.defineProperty(style, field, { configurable: true, ...descriptor }),
  });
}

const watched = new WeakMap<object, object>();

export function watchInlineStyles(patches: Patches): void {
  const { window } = patches;
  const holders = ['HTMLElement', 'SVGElement'].map((name) => holderOf(prototypeOf(window, name), 'style'));
  for (const holder of new Set(holders)) {
    if (isMocked(holder, 'style', 'get')) continue;
    patches.replace(holder, 'style', 'get', (element, _, host) => {
      const style = host();
      return isObject(style) ? memo(watched, style, () => watch(element, style)) : style;
    });
  }
  for (const method of ['setAttribute', 'removeAttribute']) {
    patches.observe<HostElement>(prototypeOf(window, 'Element'), method, 'value', (element, [name]) => {
      if (name === 'style') known.delete(element);
    });
  }
}
