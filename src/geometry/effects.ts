import type { Property } from '../../grammar/properties.js';
import type { Quantity } from '../calc/tree.js';
import type { Context } from '../context.js';
import { attempt } from '../error.js';
import { readValue, type ValueInput } from '../syntax/ast.js';
import { substitute } from '../values/custom-properties.js';
import { parse } from '../values/parse.js';
import { MOVING_PROPERTIES } from '../values/property.js';
import { is3D } from '../values/resolve.js';
import type { Value } from '../values/types.js';
import { groupingProperties } from './grouping.js';
import { declaredValue, keywordOf, type Style, withProperty } from './style.js';

/** What the transform properties do to an element, apart from moving it. */
export interface StyleEffects {
  /** From the transform properties alone: `opacity` or `z-index` may make one too. */
  readonly stackingContext: boolean;
  /** For all descendants, fixed ones too. */
  readonly containingBlock: boolean;
  /** Whether it is a 3D-transformed element, as it is even with `translateZ(0)`. */
  readonly is3D: boolean;
  /** The used value of `transform-style`. */
  readonly transformStyle: 'flat' | 'preserve-3d';
  /** The grouping properties that overrule its `preserve-3d`. */
  readonly flattenedBy: readonly string[];
}

const STACKING = [...MOVING_PROPERTIES, 'perspective'] as const;

/** Another module's property, with its `var()`s substituted where the context can. */
function foreignValue(style: Style, name: string, context: Context): ValueInput | undefined {
  const value = declaredValue(style, name);
  if (value === undefined) return undefined;
  return attempt(() => substitute(readValue(value), context));
}

/** As specified where that tells enough, so that `translate(1em)` needs no font size. */
function valueFor(style: Style, property: Property, context: Context): Value<Quantity> {
  const value = attempt(() => parse(property, declaredValue(style, property) ?? 'none'));
  if (value?.type === 'transform' || value?.type === 'perspective') return value;
  if (value?.type === 'translate' && value.z.type === 'numeric') return value;
  return withProperty(style, property, context, (computed) => computed);
}

export function styleEffects(style: Style, context: Context = {}): StyleEffects {
  const values = STACKING.map((property) => valueFor(style, property, context));
  const preserves = keywordOf(style, 'transform-style', context) === 'preserve-3d';
  const flattenedBy = preserves
    ? groupingProperties((name) => foreignValue(style, name, context), 'most')
    : [];
  const willChange = readValue(foreignValue(style, 'will-change', context) ?? '');
  const establishes =
    preserves ||
    values.some(({ type }) => type !== 'keyword') ||
    willChange.some(({ key }) => key === 'transform-style' || STACKING.some((property) => property === key));
  return {
    stackingContext: establishes,
    containingBlock: establishes,
    is3D: values.some(is3D),
    transformStyle: preserves && flattenedBy.length === 0 ? 'preserve-3d' : 'flat',
    flattenedBy,
  };
}
