import type { Property } from '../../../grammar/properties.js';
import type { Interpolator } from '../../animation/interpolate.js';
import { type Context, precisionOf } from '../../context.js';
import { decompose } from '../../geometry/decompose.js';
import { fromEntries, serializeEntries } from '../../geometry/matrix.js';
import { serializeDecomposition } from '../../geometry/readable.js';
import { compute, withComputed } from '../../values/compute.js';
import { listMatrix } from '../../values/functions.js';
import { functionsOf } from '../../values/resolve.js';
import { serializeFunction, serializeValue } from '../../values/serialize.js';
import type { ComputedFunction } from '../../values/types.js';
import { table } from '../command.js';
import type { Paint } from '../terminal.js';
import { describeAnimation, describeFunction } from './words.js';

interface Step {
  readonly function: string;
  readonly effect: string;
}

export interface ValueReport {
  readonly value: string;
  readonly steps: readonly Step[];
  readonly matrix: string;
  /** Null for a singular matrix. */
  readonly decomposition: readonly Step[] | null;
}

export interface AnimationReport extends Pick<Interpolator, 'method' | 'matrixFrom'> {
  readonly reason: string;
  readonly frames: readonly { readonly progress: number; readonly value: string }[];
}

export const PROGRESSES = [0, 0.25, 0.5, 0.75, 1];

export function reportValue(property: Property, value: string, context: Context): ValueReport {
  const precision = precisionOf(context);
  const toStep = (fn: ComputedFunction) => ({
    function: serializeFunction(fn, precision),
    effect: describeFunction(fn),
  });
  return withComputed(property, value, context, (computed) => {
    const functions = functionsOf(computed);
    const matrix = listMatrix(functions, context);
    const parts = decompose(fromEntries(matrix));
    const own = computed.type === 'transform' ? {} : { function: serializeValue(computed, precision) };
    return {
      value,
      steps: functions.map((fn) => ({ ...toStep(fn), ...own })),
      matrix: serializeEntries(matrix, precision),
      decomposition: parts
        ? functionsOf(compute('transform', serializeDecomposition(parts, context))).map(toStep)
        : null,
    };
  });
}

export function reportAnimation(
  interpolator: Interpolator,
  from: readonly ComputedFunction[],
  to: readonly ComputedFunction[],
): AnimationReport {
  return {
    method: interpolator.method,
    matrixFrom: interpolator.matrixFrom,
    reason: describeAnimation(interpolator, from, to),
    frames: PROGRESSES.map((progress) => ({ progress, value: interpolator.textAt(progress) })),
  };
}

/** A `matrix3d()` would push the second column off the screen. */
const LONGEST_CELL = 56;

const stepsTable = (steps: readonly Step[]) =>
  table(
    steps.map((step) => [
      step.function.length > LONGEST_CELL ? `${step.function.slice(0, LONGEST_CELL - 2)}…)` : step.function,
      step.effect,
    ]),
  );

export function formatValue(
  { steps, matrix, decomposition }: ValueReport,
  label: string,
  paint: Paint,
): string {
  const order = steps.length > 1 ? ' (each acts along the axes left by those before it)' : '';
  return [
    `${paint('bold', label)}${order}\n${stepsTable(steps) || '  none'}`,
    `${paint('bold', 'Matrix')}\n  ${matrix}`,
    `${paint('bold', 'Decomposition')}\n${decomposition ? stepsTable(decomposition) : '  none: the matrix is singular, so the element is not drawn'}`,
  ].join('\n\n');
}

export function formatAnimation({ method, reason, frames }: AnimationReport, paint: Paint): string {
  const rows = frames.map(({ progress, value }): [string, string] => [
    `${progress * 100}%`.padStart(4),
    value,
  ]);
  return `${paint('bold', `Animation: ${method}`)}\n  ${reason.replace(/\. (?=\S)/g, '.\n  ')}\n\n${table(rows)}`;
}
