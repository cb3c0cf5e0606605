import Shim from '@thednp/dommatrix';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom31';
import { DOMMatrix } from '../../dist/geometry.js';
import { race } from '../measure.js';
import { asFast, compare } from './compare.js';
import { COUNT, forEachInput, sample, takenByAll, TRANSFORMS, vary } from './inputs.js';

const CLASSES = {
  ours: DOMMatrix,
  "jsdom 31's DOMMatrix": new JSDOM().window.DOMMatrix,
  "happy-dom's DOMMatrix": new Window().DOMMatrix,
  '@thednp/dommatrix': Shim,
};

function jobFor(Matrix) {
  const view = new Matrix([1.5, 0.25, -0.25, 1.5, 10, 20]);
  return (init) => new Matrix(init).multiply(view).inverse().toString();
}

const jobs = Object.fromEntries(Object.entries(CLASSES).map(([name, Matrix]) => [name, jobFor(Matrix)]));
const values = takenByAll(TRANSFORMS, Object.values(jobs));

function numbersOf(value) {
  const matrix = new DOMMatrix(vary(value));
  return matrix.is2D ? [...'abcdef'].map((field) => matrix[field]) : [...matrix.toFloat64Array()];
}

for (const [source, make] of Object.entries({ numbers: numbersOf, text: vary })) {
  const times = race(() => sample(values, make), forEachInput(jobs));
  compare(`\`DOMMatrix\` from ${source}: construct, multiply, invert, print`, times, asFast(1, 2), COUNT);
}
