import type { Property } from '../../grammar/properties.js';
import type { Context } from '../context.js';
import { checkObject, TransformError } from '../error.js';
import type { ValueInput } from '../syntax/ast.js';
import { initialValue, withComputed } from '../values/compute.js';
import { camelCase } from '../values/property.js';
import type { ComputedValue } from '../values/types.js';

/** An element's declarations by their CSS names or in camel case, such as `{ scale: '2', 'transform-origin': 'top' }`. */
export type Style = Readonly<Record<string, ValueInput | number | undefined>>;

/** A `CSSStyleDeclaration` gives `''` for what is not set. */
export function declaredValue(style: Style, name: string): ValueInput | undefined {
  checkObject(style, 'style');
  const value = style[name] ?? style[camelCase(name)];
  if (value === '') return undefined;
  return typeof value === 'number' ? String(value) : value;
}

/** Hands `use` a property's computed value. An error names the property, since a style has several. */
export function withProperty<Result>(
  style: Style,
  property: Property,
  context: Context,
  use: (computed: ComputedValue) => Result,
): Result {
  const value = declaredValue(style, property);
  try {
    return value === undefined ? use(initialValue(property)) : withComputed(property, value, context, use);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    throw new TransformError(error.code, `${property}: ${error.message}`, error);
  }
}

export const keywordOf = (style: Style, property: Property, context: Context): string | undefined =>
  withProperty(style, property, context, (value) => (value.type === 'keyword' ? value.name : undefined));
