// https://svgwg.org/svg2-draft/coords.html#InterfaceSVGTransformList
import type { WebIdl } from '../../../geometry/interfaces/webidl.js';
import { svgMatrix4 } from '../../../svg/convert.js';
import type { SvgFunction } from '../../../svg/parse.js';
import { type Cell, OwnCell } from './cell.js';
import { Interface } from './interface.js';
import { readMatrix } from './matrix.js';
import { matrixFunction, type TransformState } from './transform.js';

/** An SVGTransform in a list. Once it is out of the list, it keeps its value and writes nowhere. */
class Item implements Cell<SvgFunction> {
  readonly #list: LiveList;
  readonly #transform: object;

  constructor(
    list: LiveList,
    public value: SvgFunction,
    attach: (item: Item) => object,
  ) {
    this.#list = list;
    this.#transform = attach(this);
  }

  get transform(): object {
    return this.#transform;
  }

  get isListed(): boolean {
    return this.#list.items.includes(this);
  }

  get(): SvgFunction {
    return this.value;
  }

  set(value: SvgFunction): void {
    if (this.isListed) this.#list.write(this.#list.items, (item) => (item === this ? value : item.value));
    this.value = value;
  }
}

/** The items of an attribute. They are made anew when something else changes it. */
class LiveList {
  #values: readonly SvgFunction[] | undefined;
  #items: readonly Item[] = [];

  constructor(
    readonly cell: Cell<readonly SvgFunction[]>,
    readonly SVGTransform: Interface<TransformState>,
  ) {}

  get items(): readonly Item[] {
    const values = this.cell.get();
    if (values !== this.#values)
      [this.#values, this.#items] = [values, values.map((value) => this.create(value))];
    return this.#items;
  }

  create(value: SvgFunction): Item {
    return new Item(this, value, (cell) => this.SVGTransform.create({ cell }));
  }

  /** A transform that is in a list already is copied. */
  adopt(transform: unknown): Item {
    const state = this.SVGTransform.stateOf(transform);
    const { cell } = state;
    if (cell instanceof Item && cell.isListed) return this.create(cell.get());
    return new Item(this, cell.get(), (item) => {
      state.cell = item;
      return transform as object;
    });
  }

  write(items: readonly Item[], valueOf = (item: Item) => item.value): void {
    const values = items.map(valueOf);
    this.cell.set(values);
    [this.#values, this.#items] = [values, items];
  }

  /** Puts `item` in the place of `count` items from `start` on. */
  put(item: Item, start: number, count: number): object {
    this.write(this.items.toSpliced(start, count, item));
    return item.transform;
  }
}

const isIndex = (key: string | symbol) => typeof key === 'string' && /^(?:0|[1-9]\d*)$/.test(key);

export function defineSvgTransformList(idl: WebIdl, SVGTransform: Interface<TransformState>) {
  const List = new Interface<LiveList>(idl, 'SVGTransformList');
  const unsigned = (index: unknown) => idl.double(index) >>> 0;

  function checked({ items }: LiveList, given: unknown): number {
    const index = unsigned(given);
    if (index < items.length) return index;
    throw idl.exception('IndexSizeError', `There is no item ${index} in a list of ${items.length}`);
  }

  const itemAt = (list: LiveList, index: unknown) => list.items[checked(list, index)]?.transform;
  const replace = (list: LiveList, item: unknown, index: unknown) =>
    list.put(list.adopt(item), checked(list, index), 1);
  const fromMatrix = (matrix: unknown) =>
    SVGTransform.create({ cell: new OwnCell(matrixFunction(readMatrix(idl, matrix))) });

  for (const name of ['length', 'numberOfItems']) List.attribute(name, ({ items }) => items.length);
  List.method('getItem', 1, itemAt);
  List.method('replaceItem', 2, replace);
  List.method('initialize', 1, (list, item) => list.put(list.adopt(item), 0, Infinity));
  List.method('appendItem', 1, (list, item) => list.put(list.adopt(item), Infinity, 0));
  List.method('insertItemBefore', 2, (list, item, index) => list.put(list.adopt(item), unsigned(index), 0));
  List.method('createSVGTransformFromMatrix', 0, (_, matrix) => fromMatrix(matrix));
  List.method('clear', 0, (list) => {
    list.write([]);
  });
  List.method('removeItem', 1, (list, index) => {
    const removed = itemAt(list, index);
    list.write(list.items.filter(({ transform }) => transform !== removed));
    return removed;
  });
  List.method('consolidate', 0, (list) => {
    const values = list.cell.get();
    return values.length === 0
      ? null
      : list.put(list.create(matrixFunction(svgMatrix4(values))), 0, Infinity);
  });
  Object.defineProperty(List.type.prototype, Symbol.iterator, {
    value: Array.prototype.values,
    writable: true,
    configurable: true,
  });

  /** A proxy, for `list[0]`. */
  function over(cell: Cell<readonly SvgFunction[]>): object {
    const list = new LiveList(cell, SVGTransform);
    const at = (key: string | symbol) => (isIndex(key) ? list.items[Number(key)]?.transform : undefined);
    return new Proxy(List.create(list), {
      get: (target, key, receiver) => at(key) ?? (Reflect.get(target, key, receiver) as unknown),
      set: (target, key, value) =>
        isIndex(key) ? Boolean(replace(list, value, key)) : Reflect.set(target, key, value),
      has: (target, key) => at(key) !== undefined || key in target,
      ownKeys: (target) => [...Object.keys(list.items), ...Reflect.ownKeys(target)],
      getOwnPropertyDescriptor: (target, key) =>
        at(key)
          ? { value: at(key), writable: true, enumerable: true, configurable: true }
          : Reflect.getOwnPropertyDescriptor(target, key),
    });
  }

  return { type: List.type, over, fromMatrix };
}
