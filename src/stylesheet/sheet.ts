// The one model of a stylesheet. A host's tree, a CSSOM or plain text is read into it.
import { decodeName, foldName } from '../syntax/names.js';
import type { Checked } from '../values/validate.js';
import { holdsData, holdsDescriptors, isKeyframes } from './blocks.js';
import { checkDeclaration, transformProperty } from './declaration.js';
import type { Dialect } from './dialect.js';

/** Nodes take some 75 times the room of their text, so a sheet keeps those of only this many characters. */
const MOST_KEPT = 4_000_000;

/** A property's name as CSS compares it. Only a custom property's keeps its case. */
export const propertyKey = (name: string): string =>
  name.startsWith('--') ? decodeName(name) : foldName(name);

export class Declaration<Handle = unknown> {
  /** Its `propertyKey`. */
  readonly name: string;
  readonly #checked: Checked | undefined | (() => Checked | undefined);

  constructor(
    name: string,
    /** As written, with no `!important`. A finding's offsets count in it. */
    readonly value: string,
    readonly important: boolean,
    /** The host's own node. */
    readonly handle: Handle,
    readonly block: Block<Handle>,
    /** Its place among all the declarations of the sheet. */
    readonly order: number,
    checked: Checked | undefined | (() => Checked | undefined),
  ) {
    this.name = propertyKey(name);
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
  /** The name of an at-rule, in lower case. Undefined for a style rule or a keyframe. */
  readonly atRule: string | undefined;
  /** The selector, or what follows the at-rule's name. */
  readonly prelude: string;
  /** An at-rule that ends in a semicolon, such as `@layer a, b;` or `@include x;`. */
  readonly isStatement: boolean;
  /** In `@property`, these are its descriptors. */
  readonly declarations: Declaration<Handle>[];
}

export class Sheet<Handle = unknown> {
  /** Holds what is in no block, as in a `style` attribute. */
  readonly top: Block<Handle> = {
    parent: undefined,
    atRule: '',
    prelude: '',
    isStatement: false,
    declarations: [],
  };
  /** In source order, so a parent comes before its children. */
  readonly blocks: Block<Handle>[] = [this.top];
  /** Those of the ten properties, in any block. */
  readonly transformDeclarations: Declaration<Handle>[] = [];
  #count = 0;
  #kept = 0;

  constructor(readonly dialect: Dialect) {}

  /** Undefined for a block of data, whose contents the reader must pass over. */
  addBlock(parent: Block<Handle>, atRule: string | undefined, prelude: string): Block<Handle> | undefined {
    const name = atRule && foldName(atRule);
    if (name === undefined ? holdsData(prelude) : name !== 'property' && holdsDescriptors(name))
      return undefined;
    const block = { parent, atRule: name, prelude, isStatement: false, declarations: [] };
    this.blocks.push(block);
    return block;
  }

  addStatement(parent: Block<Handle>, atRule: string, prelude: string): void {
    this.blocks.push({ parent, atRule: foldName(atRule), prelude, isStatement: true, declarations: [] });
  }

  addDeclaration(
    block: Block<Handle>,
    name: string,
    value: string,
    important: boolean,
    handle: Handle,
  ): void {
    const isOurs = transformProperty(name) !== undefined;
    if (block.atRule === 'property' && isOurs) return;
    if (isOurs) this.#kept += name.length + value.length;
    const check = () => checkDeclaration(name, value, this.dialect);
    const checked = !isOurs ? undefined : this.#kept > MOST_KEPT ? check : check();
    const declaration = new Declaration(name, value, important, handle, block, this.#count++, checked);
    block.declarations.push(declaration);
    if (isOurs) this.transformDeclarations.push(declaration);
  }
}

export const isKeyframe = ({ parent }: Block): boolean => isKeyframes(parent?.atRule ?? '');

export const hasTransformProperty = ({ declarations }: Block): boolean =>
  declarations.some(({ name }) => transformProperty(name) !== undefined);
