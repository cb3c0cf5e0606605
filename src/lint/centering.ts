// The `translate(-50%, …)` that centres a box on a point, and the values that lose it.
import type { ComputedQuantity } from '../calc/compute.js';
import { cached } from '../memo.js';
import type { Declaration } from '../stylesheet/sheet.js';
import { staticFunction, staticList } from '../stylesheet/static-values.js';
import { print } from '../syntax/print.js';
import type { ComputedFunction } from '../values/types.js';

const AXES = ['X', 'Y'] as const;

export type Axis = (typeof AXES)[number];

export interface Centering {
  /** The function, as written. */
  readonly text: string;
  readonly axes: readonly Axis[];
}

/** Undefined where the function leaves the axis out. */
function writtenShift({ name, args }: ComputedFunction, axis: Axis): ComputedQuantity | undefined {
  if (name === 'translate' || name === 'translate3d') return args[AXES.indexOf(axis)];
  return name === `translate${axis}` ? args[0] : undefined;
}

const percentOf = (shift: ComputedQuantity | undefined) =>
  shift?.type === 'numeric' && shift.unit === '%' ? shift.value : NaN;

export const centeringOf = cached(({ checked }: Declaration): Centering | undefined => {
  for (const node of checked?.nodes.filter(({ key }) => key.startsWith('translate')) ?? []) {
    const fn = staticFunction(node);
    const axes = AXES.filter((axis) => fn && percentOf(writtenShift(fn, axis)) === -50);
    if (axes.length > 0) return { text: print([node]), axes };
  }
  return undefined;
});

const isZero = (shift: ComputedQuantity) =>
  shift.type === 'numeric' && shift.value === 0 && shift.unit !== '%';

/** Any shift along the axis is a deliberate move, but for a zero that is there only to reach another argument. */
function movesAlong(fn: ComputedFunction, axis: Axis): boolean {
  const shift = writtenShift(fn, axis);
  return shift !== undefined && (!isZero(shift) || fn.args.every(isZero));
}

/** The axes on which a value loses the centering. None if it is not known. */
export function droppedAxes({ axes }: Centering, declaration: Declaration): Axis[] {
  const list = staticList(declaration);
  return axes.filter((axis) => list?.some((fn) => movesAlong(fn, axis)) === false);
}

/** Whether a value centres on the other axis instead, as the upright form of a slider does. */
export function centresAcross({ axes }: Centering, declaration: Declaration): boolean {
  const across = AXES.filter((axis) => !axes.includes(axis));
  const shifts = staticList(declaration)?.flatMap((fn) => across.map((axis) => writtenShift(fn, axis)));
  return shifts?.some((shift) => Math.abs(percentOf(shift)) === 50) ?? false;
}

/** The axes along which keyframes travel, so that a zero among them is one of the stops. */
export function travelledAxes(frames: readonly Declaration[]): Axis[] {
  const functions = frames.flatMap((frame) => staticList(frame) ?? []);
  const stopsOn = (axis: Axis) =>
    functions.flatMap((fn) => writtenShift(fn, axis) ?? []).map((shift) => JSON.stringify(shift));
  return AXES.filter((axis) => new Set(stopsOn(axis)).size > 1);
}
