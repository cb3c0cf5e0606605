// The transforms of an attribute, kept in step with it both ways.
import type { SvgFunction } from '../../../svg/parse.js';
import type { Cell } from './cell.js';
import type { Interface } from './interface.js';
import type { TransformState } from './transform.js';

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
export class LiveList {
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
