// A stylesheet as the rules see it. Each host builds one from its own tree.
import { foldName } from '../syntax/names.js';
import type { Checked } from '../values/validate.js';
import { isKeyframes } from './blocks.js';
import { checkDeclaration, transformProperty } from './declaration.js';
import { resolveSelectors } from './selectors.js';

/** Nodes take some 75 times the room of their text, so a sheet keeps those of only this many characters. */
const MOST_KEPT = 4_000_000;

export class Declaration<Handle = unknown> {
  readonly #checked: Checked | undefined | (() => Checked | undefined);

  constructor(
    /** In lower case. */
    readonly name: string,
    /** As written, with no `!important`. A finding's offsets count in it. */
    readonly value: string,
    readonly important: boolean,
    /** The host's own node. */
    readonly handle: Handle,
    checked: Checked | undefined | (() => Checked | undefined),
  ) {
    this.#checked = checked;
  }

  /** Undefined unless it is a transform property whose value is ours to judge. */
  get checked(): Checked | undefined {
    return typeof this.#checked === 'function' ? this.#checked() : this.#checked;
  }

  /** `checked`, if it has no fault. A faulty value is for `no-invalid` to report. */
  get valid(): Checked | undefined {
    const { checked } = this;
    return checked?.diagnostics.length === 0 ? checked : undefined;
  }
}

export interface Block<Handle = unknown> {
  readonly parent: Block<Handle> | undefined;
  /** The name of an at-rule. Undefined for a style rule or a keyframe. */
  readonly atRule: string | undefined;
  /** The selector, or what follows the at-rule's name. */
  readonly prelude: string;
  readonly declarations: Declaration<Handle>[];
}

export class Sheet<Handle = unknown> {
  /** In source order. The first holds what is in no block, as in a `style` attribute. */
  readonly blocks: Block<Handle>[] = [];
  readonly top = this.addBlock(undefined, '', '');
  /** Those of the ten properties, in any block. */
  readonly transformDeclarations: Declaration<Handle>[] = [];
  #kept = 0;
  readonly #selectors = new Map<Block<Handle>, readonly string[] | undefined>();

  /** `preprocessed` is for Sass and Less, whose expressions are passed over. */
  constructor(readonly preprocessed: boolean) {}

  addBlock(parent: Block<Handle> | undefined, atRule: string | undefined, prelude: string): Block<Handle> {
    const block = { parent, atRule, prelude, declarations: [] };
    this.blocks.push(block);
    return block;
  }

  addDeclaration(
    block: Block<Handle>,
    name: string,
    value: string,
    important: boolean,
    handle: Handle,
  ): void {
    const isOurs = transformProperty(name) !== undefined;
    if (isOurs) this.#kept += name.length + value.length;
    const check = () => checkDeclaration(name, value, this.preprocessed);
    const checked = isOurs && this.#kept > MOST_KEPT ? check : check();
    const declaration = new Declaration(foldName(name), value, important, handle, checked);
    block.declarations.push(declaration);
    if (isOurs) this.transformDeclarations.push(declaration);
  }

  /** With nesting resolved. An at-rule has those of the rule around it. */
  selectorsOf(block: Block<Handle>): readonly string[] {
    // Parents come first in `blocks`, so one pass resolves them all with no recursion.
    for (let index = this.#selectors.size; index < this.blocks.length; index++) {
      const each = this.blocks[index] as Block<Handle>;
      const outer = each.parent && this.#selectors.get(each.parent);
      const own =
        each.atRule === undefined && !isKeyframe(each) ? resolveSelectors(each.prelude, outer) : outer;
      this.#selectors.set(each, own);
    }
    return this.#selectors.get(block) ?? [];
  }
}

const isKeyframe = ({ parent }: Block): boolean => isKeyframes(parent?.atRule ?? '');

/** Current engines read `-webkit-` names as aliases, and drop the other prefixes. */
export const unprefixed = (name: string): string => (name.startsWith('-webkit-') ? name.slice(8) : name);

/** A browser drops an invalid value as it parses, unless a `var()` puts that off. */
const isDropped = ({ checked }: Declaration): boolean =>
  checked !== undefined && !checked.open && checked.diagnostics.length > 0;

/** The declaration that takes effect in a block, among those with any of these names. */
export function winner<Handle>(block: Block<Handle>, ...names: string[]): Declaration<Handle> | undefined {
  let best: Declaration<Handle> | undefined;
  for (const declaration of block.declarations) {
    const { name, important } = declaration;
    if (!names.includes(unprefixed(name)) && name !== 'all') continue;
    if (isDropped(declaration) || (important && isKeyframe(block))) continue;
    if (important || !best?.important) best = declaration;
  }
  return best?.name === 'all' ? undefined : best;
}

export const hasTransformProperty = ({ declarations }: Block): boolean =>
  declarations.some(({ name }) => transformProperty(name) !== undefined);
