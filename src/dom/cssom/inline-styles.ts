// An element's own declarations. The `style` attribute has them all until the host writes it anew, without those
// that its parser drops. So each write through `element.style` is repeated on a list that is kept here.
import { isObject } from '../../error.js';
import { memo } from '../../memo.js';
import { type DeclarationNode, readDeclarations } from '../../stylesheet/read-text.js';
import { propertyKey } from '../../stylesheet/sheet.js';
import { type HostElement, prototypeOf } from '../host.js';
import { holderOf, isMocked, type Patches } from '../patches.js';
import { applyEdit, propertyOfField, toText } from './edits.js';

type Declarations = readonly DeclarationNode[];

type Change = (declarations: Declarations) => Declarations;

type Method = (...args: unknown[]) => unknown;

function setProperty(property: unknown, value: unknown, priority: unknown = ''): Change {
  const [name, important] = [propertyKey(toText(property)), /^important$/i.test(toText(priority))];
  const text = toText(value);
  return (declarations) => {
    if (text !== '')
      return important || !priority
        ? applyEdit(declarations, { name, value: text, important })
        : declarations;
    // What is removed may be a part of a shorthand, or have longhands. `revert-layer` undoes just as much.
    return applyEdit(declarations, { name, value: 'revert-layer', important: false });
  };
}

const CHANGES = new Map<string | symbol, (args: unknown[]) => Change>([
  ['setProperty', ([name, value, priority]) => setProperty(name, value, priority)],
  ['removeProperty', ([name]) => setProperty(name, '')],
]);

export class InlineStyles {
  /** Each holds for as long as the attribute is this text. */
  readonly #known = new WeakMap<HostElement, { attribute: string | null; declarations: Declarations }>();

  constructor(patches: Patches) {
    const { window } = patches;
    const watched = new WeakMap<object, object>();
    for (const holder of new Set(
      ['HTMLElement', 'SVGElement'].map((name) => holderOf(prototypeOf(window, name), 'style')),
    )) {
      if (isMocked(holder, 'style', 'get')) continue;
      patches.replace(holder, 'style', 'get', (element, _, host) => {
        const style = host();
        return isObject(style) ? memo(watched, style, () => this.#watch(element, style)) : style;
      });
    }
    for (const method of ['setAttribute', 'removeAttribute']) {
      patches.observe<HostElement>(prototypeOf(window, 'Element'), method, 'value', (element, [name]) => {
        if (name === 'style') this.#known.delete(element);
      });
    }
  }

  of(element: HostElement): Declarations {
    const attribute = element.getAttribute('style');
    const known = this.#known.get(element);
    if (known?.attribute === attribute) return known.declarations;
    const declarations = readDeclarations(attribute ?? '');
    this.#known.set(element, { attribute, declarations });
    return declarations;
  }

  #write<Result>(element: HostElement, change: Change, onHost: () => Result): Result {
    const before = this.of(element);
    const result = onHost();
    this.#known.set(element, { attribute: element.getAttribute('style'), declarations: change(before) });
    return result;
  }

  #watch(element: HostElement, style: object): object {
    const methods = new WeakMap<Method, Method>();
    // A proxy, so that a spy is still a spy. The host's methods may have private fields, so they run on `style`.
    const bind = (method: Method, field: string | symbol) =>
      new Proxy(method, {
        apply: (_, __, args: unknown[]) => {
          const [change, run] = [CHANGES.get(field), () => method.apply(style, args)];
          return change ? this.#write(element, change(args), run) : run();
        },
      });
    return new Proxy(style, {
      get(_, field) {
        const value: unknown = Reflect.get(style, field);
        if (typeof value !== 'function' || field === 'constructor') return value;
        return memo(methods, value as Method, () => bind(value as Method, field));
      },
      set: (_, field, value: unknown) => {
        const assign = () => Reflect.set(style, field, value);
        if (typeof field === 'symbol' || field.startsWith('--') || typeof value === 'function')
          return assign();
        const change =
          field === 'cssText'
            ? () => readDeclarations(toText(value))
            : setProperty(propertyOfField(field), value);
        return this.#write(element, change, assign);
      },
    });
  }
}
