import { checkFinite, checkObject, TransformError } from './error.js';
import type { Lookup, TextLookup } from './lookup.js';

/** The size in px of each font-relative unit. */
export interface FontMetrics {
  readonly ex?: number;
  readonly cap?: number;
  readonly ch?: number;
  readonly ic?: number;
}

export interface Size {
  readonly width?: number;
  readonly height?: number;
}

/** An `@property` rule, as `CSS.registerProperty()` takes it. */
export interface Registration {
  /** Such as `<length> | none`. Default `*`. */
  readonly syntax?: string;
  readonly inherits: boolean;
  readonly initialValue?: string | number;
}

/** What a browser would know about the element. Lengths are in px. A field is read only if a value needs it. */
export interface Context extends Size {
  readonly fontSize?: number;
  readonly rootFontSize?: number;
  readonly lineHeight?: number;
  readonly rootLineHeight?: number;
  readonly fontMetrics?: FontMetrics;
  readonly rootFontMetrics?: FontMetrics;
  /** Serves the small, large and dynamic viewport too. */
  readonly viewport?: Size;
  /** The query container. An axis that it lacks falls back to the viewport, as in CSS. */
  readonly container?: Size;
  /** Decides the inline and block axes of `vi`, `vb`, `cqi` and `cqb`. Default `horizontal-tb`. */
  readonly writingMode?: string;
  /** By name, such as `{ '--x': '10px' }`. If given, a failed `var()` makes the value its initial one. */
  readonly customProperties?: TextLookup;
  /** The parent's computed custom properties. */
  readonly inheritedProperties?: TextLookup;
  /** By name, such as `{ '--x': { syntax: '<length>', inherits: false, initialValue: '0px' } }`. */
  readonly registeredProperties?: Lookup<Registration>;
  /** For `env()`, such as `{ 'safe-area-inset-top': '0px' }`. */
  readonly environment?: TextLookup;
  /** The parent's computed value, for `inherit`. */
  readonly inherited?: string;
  /** From 1, for `sibling-index()`. */
  readonly siblingIndex?: number;
  readonly siblingCount?: number;
  /** Significant digits in returned text, from 1 to 17. Default 6; 17 is lossless. */
  readonly precision?: number;
}

export const DEFAULT_PRECISION = 6;

/** Loses no digit of a double. */
export const FULL_PRECISION = 17;

export const missingContext = (field: string, subject: string): TransformError =>
  new TransformError('missing-context', `\`${subject}\` needs \`${field}\` in the context`, { field });

export const notComputable = (functionName: string): TransformError =>
  new TransformError('not-computable', `\`${functionName}()\` has no value outside a browser`);

/** The number in a context field that `subject` cannot do without. */
export function need(value: number | undefined, field: string, subject: string): number {
  if (value === undefined) throw missingContext(field, subject);
  return checkFinite(value, field);
}

export function checkPrecision(precision: number): number {
  if (Number.isInteger(precision) && precision >= 1 && precision <= 17) return precision;
  throw new TransformError('invalid-argument', '`precision` must be a whole number from 1 to 17');
}

export function precisionOf(context: Pick<Context, 'precision'>): number {
  checkObject(context, 'context');
  return context.precision === undefined ? DEFAULT_PRECISION : checkPrecision(context.precision);
}
