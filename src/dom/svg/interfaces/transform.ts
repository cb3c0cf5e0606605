// https://svgwg.org/svg2-draft/coords.html#InterfaceSVGTransform
import type { SvgFunctionName } from '../../../../grammar/svg.js';
import { attempt } from '../../../error.js';
import type { WebIdl } from '../../../geometry/interfaces/webidl.js';
import type { Matrix4 } from '../../../matrix/algebra.js';
import { argumentsOf } from '../../../matrix/matrix.js';
import { svgMatrix4 } from '../../../svg/convert.js';
import { parseSvgTransform, type SvgFunction } from '../../../svg/parse.js';
import { type Cell, printNumbers, type Syntax } from './cell.js';
import { enumeration, Interface } from './interface.js';
import { readMatrix } from './matrix.js';

/** In the order of their type numbers, from 1. */
const TYPES: readonly SvgFunctionName[] = ['matrix', 'translate', 'scale', 'rotate', 'skewX', 'skewY'];

/** The arguments as Chromium and WebKit write them. */
function writtenArguments({ name, args }: SvgFunction): readonly number[] {
  const [first = 0, second, third] = args;
  if (name === 'translate') return [first, second ?? 0];
  if (name === 'scale') return [first, second ?? first];
  return name === 'rotate' && !second && !third ? [first] : args;
}

/** An attribute with a fault is an empty list. */
export const TRANSFORM_LIST: Syntax<readonly SvgFunction[]> = {
  parse: (text) => attempt(() => parseSvgTransform(text ?? '')) ?? [],
  print: (list) => list.map((fn) => `${fn.name}(${printNumbers(...writtenArguments(fn))})`).join(' '),
};

export const matrixFunction = (matrix: Matrix4): SvgFunction => ({
  name: 'matrix',
  args: argumentsOf(matrix),
});

export interface TransformState {
  /** Its own cell, or one of a list's. */
  cell: Cell<SvgFunction>;
  matrix?: object;
}

export function defineSvgTransform(
  idl: WebIdl,
  SVGMatrix: Interface<Cell<Matrix4>>,
): Interface<TransformState> {
  const SVGTransform = new Interface<TransformState>(
    idl,
    'SVGTransform',
    enumeration('SVG_TRANSFORM', TYPES),
  );
  SVGTransform.attribute('type', ({ cell }) => TYPES.indexOf(cell.get().name) + 1);
  SVGTransform.attribute('angle', ({ cell }) => {
    const { name, args } = cell.get();
    return /rotate|skew/.test(name) ? args[0] : 0;
  });
  SVGTransform.attribute('matrix', (state) => {
    state.matrix ??= SVGMatrix.create({
      get: () => svgMatrix4([state.cell.get()]),
      set(matrix) {
        state.cell.set(matrixFunction(matrix));
      },
    });
    return state.matrix;
  });
  SVGTransform.method('setMatrix', 0, ({ cell }, matrix) => {
    cell.set(matrixFunction(readMatrix(idl, matrix)));
  });
  const setters = [
    ['setTranslate', 'translate', 2],
    ['setScale', 'scale', 2],
    ['setRotate', 'rotate', 3],
    ['setSkewX', 'skewX', 1],
    ['setSkewY', 'skewY', 1],
  ] as const;
  for (const [method, name, count] of setters) {
    SVGTransform.method(method, count, ({ cell }, ...args) => {
      cell.set({ name, args: args.slice(0, count).map((arg) => idl.finite(arg)) });
    });
  }
  return SVGTransform;
}
