// SVG 2 makes SVGMatrix, SVGPoint and SVGRect aliases of DOMMatrix and its kin, but no browser has done so.
// https://www.w3.org/TR/SVG11/coords.html#InterfaceSVGMatrix
import { toDegrees } from '../../../calc/trigonometry.js';
import type { Rectangle } from '../../../geometry/element.js';
import { fromDictionary2D } from '../../../geometry/interfaces/matrix-init.js';
import { INDICES_2D, inverse2D, times2D } from '../../../geometry/interfaces/matrix-value.js';
import type { WebIdl } from '../../../geometry/interfaces/webidl.js';
import {
  applyTo,
  asMatrix4,
  type Matrix4,
  rotation,
  scaling,
  skewing,
  translation,
} from '../../../matrix/algebra.js';
import type { Point } from '../../../matrix/matrix.js';
import { type Cell, OwnCell } from './cell.js';
import { Interface } from './interface.js';

/** Any object with some of `a` to `f`, as SVG 2 and Firefox allow, so a `DOMMatrix` or a test's mock will do. */
export function readMatrix(idl: WebIdl, matrix: unknown): Matrix4 {
  const entries = fromDictionary2D(idl, idl.dictionary(matrix, 'DOMMatrix2DInit'));
  return asMatrix4(entries.map((entry) => idl.finite(entry)));
}

export function defineSvgMatrix(idl: WebIdl): Interface<Cell<Matrix4>> {
  const SVGMatrix = new Interface<Cell<Matrix4>>(idl, 'SVGMatrix');
  for (const [name, index] of Object.entries(INDICES_2D)) {
    SVGMatrix.attribute(
      name,
      (cell) => cell.get()[index] + 0,
      (cell, entry) => {
        cell.set(asMatrix4(cell.get().with(index, idl.finite(entry))));
      },
    );
  }

  const create = (matrix: Matrix4) => SVGMatrix.create(new OwnCell(matrix));
  const steps: Record<string, (...args: number[]) => Matrix4> = {
    translate: (x, y) => translation(x, y, 0),
    scale: (factor) => scaling(factor, factor, 1),
    scaleNonUniform: (x, y) => scaling(x, y, 1),
    rotate: (angle) => rotation(0, 0, 1, angle),
    rotateFromVector(x, y) {
      if (x === 0 || y === 0) throw idl.exception('InvalidAccessError', 'Neither x nor y may be 0');
      return rotation(0, 0, 1, toDegrees(Math.atan2(y, x)));
    },
    flipX: () => scaling(-1, 1, 1),
    flipY: () => scaling(1, -1, 1),
    skewX: (angle) => skewing(angle, 0),
    skewY: (angle) => skewing(0, angle),
  };
  for (const [name, step] of Object.entries(steps)) {
    SVGMatrix.method(name, step.length, (cell, ...args) =>
      create(times2D(cell.get(), step(...args.slice(0, step.length).map((arg) => idl.finite(arg))))),
    );
  }
  SVGMatrix.method('multiply', 1, (cell, other) => create(times2D(cell.get(), readMatrix(idl, other))));
  SVGMatrix.method('inverse', 0, (cell) => {
    const inverse = inverse2D(cell.get());
    if (!inverse) throw idl.exception('InvalidStateError', 'The matrix is not invertible');
    return create(inverse);
  });
  return SVGMatrix;
}

/** An interface of a few numbers, which browsers keep in single precision. */
function defineNumbers<Value extends Point>(
  idl: WebIdl,
  name: string,
  fields: readonly (keyof Value & string)[],
): Interface<Cell<Value>> {
  const numbers = new Interface<Cell<Value>>(idl, name);
  for (const field of fields) {
    numbers.attribute(
      field,
      (cell) => Math.fround(cell.get()[field] as number) + 0,
      (cell, value) => {
        cell.set({ ...cell.get(), [field]: idl.finite(value) });
      },
    );
  }
  return numbers;
}

export function defineSvgPoint(idl: WebIdl): Interface<Cell<Point>> {
  const SVGPoint = defineNumbers<Point>(idl, 'SVGPoint', ['x', 'y']);
  SVGPoint.method('matrixTransform', 1, (cell, matrix) => {
    const [x, y] = applyTo(readMatrix(idl, matrix), [cell.get().x, cell.get().y, 0, 1]);
    return SVGPoint.create(new OwnCell({ x, y }));
  });
  return SVGPoint;
}

export const defineSvgRect = (idl: WebIdl): Interface<Cell<Rectangle>> =>
  defineNumbers<Rectangle>(idl, 'SVGRect', ['x', 'y', 'width', 'height']);
