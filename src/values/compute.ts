import { CSS_WIDE_KEYWORDS, PROPERTIES, type Property } from '../../grammar/properties.js';
import { type ComputedQuantity, computeLengthPercentage, computeQuantity, valueOf } from '../calc/compute.js';
import { numeric, operation, type Quantity, rootOf } from '../calc/tree.js';
import { type Context, missingContext } from '../context.js';
import { checkObject, TransformError } from '../error.js';
import { readValue, type ValueInput } from '../syntax/ast.js';
import { match } from '../syntax/match.js';
import { type Node } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';
import { substitute } from './custom-properties.js';
import { computeFunction, notNegative } from './functions.js';
import { locate } from './locate.js';
import { parseNodes, toValue } from './parse.js';
import { type PropertyName, toProperty } from './property.js';
import type { ComputedValue, Position, Value } from './types.js';

/** As percentages. */
export const EDGES = { left: 0, top: 0, center: 50, right: 100, bottom: 100 };

function computePosition({ edge, offset }: Position<Quantity>, context: Context): Position<ComputedQuantity> {
  const start = numeric(EDGES[edge ?? 'left'], '%');
  if (!offset) return { offset: start };
  if (start.value === 0) return { offset: computeQuantity(offset, context) };
  return {
    offset: computeLengthPercentage(
      operation('sum', [start, operation('negate', [rootOf(offset)])]),
      context,
    ),
  };
}

function computeValue(property: Property, value: Value<Quantity>, context: Context): ComputedValue {
  const leaf = (quantity: Quantity) => computeQuantity(quantity, context);
  switch (value.type) {
    case 'transform':
      return { type: 'transform', functions: value.functions.map((fn) => computeFunction(fn, context)) };
    case 'translate':
    case 'scale':
      return { type: value.type, x: leaf(value.x), y: leaf(value.y), z: leaf(value.z) };
    case 'rotate':
      return {
        type: 'rotate',
        x: leaf(value.x),
        y: leaf(value.y),
        z: leaf(value.z),
        angle: leaf(value.angle),
      };
    case 'perspective':
      return { type: 'perspective', distance: notNegative(leaf(value.distance)) };
    case 'origin': {
      const z = value.z && leaf(value.z);
      const [x, y] = [computePosition(value.x, context), computePosition(value.y, context)];
      return z && valueOf(z) !== 0 ? { type: 'origin', x, y, z } : { type: 'origin', x, y };
    }
    case 'keyword':
      if (!CSS_WIDE_KEYWORDS.includes(value.name)) return value;
      // None of the ten inherits, and there is no earlier origin or layer to revert to.
      if (value.name !== 'inherit') return initialValue(property);
      if (context.inherited === undefined) throw missingContext('inherited', 'inherit');
      return computeNodes(property, readValue(context.inherited), { ...context, inherited: 'initial' });
  }
}

export const initialValue = (property: Property): ComputedValue =>
  computeNodes(property, readText(PROPERTIES[property].initial), {});

/** A value that is invalid once it is substituted behaves as `unset`. */
function parseSubstituted(property: Property, nodes: readonly Node[], context: Context): Value<Quantity> {
  const text = substitute(nodes, context);
  const { components, diagnostics } = match(property, readText(text ?? ''));
  const limit = diagnostics.find(({ code }) => code === 'limit');
  if (limit) throw new TransformError('limit', limit.message);
  return diagnostics.length === 0 ? toValue(property, components) : { type: 'keyword', name: 'unset' };
}

function computeNodes(property: Property, nodes: readonly Node[], context: Context): ComputedValue {
  return computeValue(
    property,
    parseNodes(property, nodes) ?? parseSubstituted(property, nodes, context),
    context,
  );
}

/** Computes a value and hands it to `use`. An error from either is given its place in the value. */
export function withComputed<Result>(
  property: Property,
  value: ValueInput,
  context: Context,
  use: (computed: ComputedValue) => Result,
): Result {
  checkObject(context, 'context');
  const nodes = readValue(value);
  const parsed = parseNodes(property, nodes);
  try {
    return use(computeValue(property, parsed ?? parseSubstituted(property, nodes, context), context));
  } catch (error) {
    throw error instanceof TransformError ? locate(error, nodes) : error;
  }
}

/** The computed value as typed data: lengths in px, angles in degrees, percentages kept. */
export const compute = (property: PropertyName, value: ValueInput, context: Context = {}): ComputedValue =>
  withComputed(toProperty(property), value, context, (computed) => computed);
