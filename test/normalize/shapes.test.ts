import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDeclaration } from '../../fixtures/arbitraries.js';
import { realValues } from '../../fixtures/real-stylesheets.js';
import { attempt } from '../../src/error.js';
import { normalize } from '../../src/index.js';
import { toSettings } from '../../src/normalize/options.js';
import { byShape } from '../../src/normalize/shapes.js';
import { createNormalizer } from '../../src/stylesheet/rewrites.js';

const RUNS = Number(process.env.GENERATED_VALUES ?? 100);

const MODES = [{}, { cosmetic: true }, { minify: true }];

/** Those that a rewrite tells apart: 0 and 1 in disguise, equal ones, far ones, and those with a shorter unit. */
const NUMBERS = '2 2.0 0.0 1.0 .25 0.50 96 360 100 .00001 5000 2e3 1e-999 1.0000000000000000001'.split(' ');

/** Each `#` is a number. With each goes whether a template serves it. */
const SHAPES = [
  ['scale(#, #)', true],
  ['scale3d(#,#,1) translate(-#in,0)', true],
  ['translate3d(0, #Q, #px)rotate(#TURN)', true],
  ['rotate3d(#, #, 0, #grad)', true],
  ['skew(calc(# * var(--a, #deg)))', true],
  ['scale(#, +2)', false],
  ['scale(#, #%)', false],
  ['rotate3d(#, 0, 0, #turn)', false],
  ['scale(calc(# * #))', false],
  ['perspective(-#px)', false],
  ['scale(#) scale(# /*! ) */)', false],
  ['skew(env(a #, #deg))', false],
  ['scale(var(--a, ") #"))', false],
  ['scale(#) var(--a, #)', false],
];

/** The values that come out unlike they would alone, and how many took the shortcut. */
function compare(values, options) {
  const alone = (value) => attempt(() => normalize('transform', value, options));
  const shortcut = byShape(alone, toSettings(options));
  const taken = values.map((value) => [value, shortcut(value)]).filter(([, text]) => text !== undefined);
  return { wrong: taken.filter(([value, text]) => text !== alone(value)), taken: taken.length };
}

test.each(SHAPES)('%s comes out as it would alone, for each pair of numbers', (shape, isServed) => {
  const values = NUMBERS.flatMap((first) =>
    NUMBERS.map((other) => shape.replace('#', first).replaceAll('#', other)),
  );
  for (const options of MODES) expect(compare(values, options).wrong).toEqual([]);
  const distinct = Array.from({ length: 40 }, (_, index) => shape.replace(/#/g, (_, at) => `${index}.${at}`));
  expect(compare(distinct, { minify: true }).taken > 0).toBe(isServed);
});

let seed = 1;
const random = (count) => (seed = (seed * 48271) % 2147483647) % count;

const renumbered = (value) =>
  value.replace(/(?<![\w.])(?![01][^\d.])\d*\.?\d+/g, () =>
    random(2) ? NUMBERS[random(NUMBERS.length)] : String(random(9999) / 100),
  );

const VALUES = [...realValues(), ...fc.sample(anyDeclaration, { seed: 5, numRuns: RUNS })]
  .filter(({ property }) => property === 'transform')
  .flatMap(({ value }) => Array.from({ length: 10 }, () => renumbered(value)));

test.each(MODES)('with %o, so do real and generated values', (options) => {
  const { wrong, taken } = compare(VALUES, options);
  expect(wrong).toEqual([]);
  expect(taken).toBeGreaterThan(VALUES.length / 2);
});

test.each([{ precision: 3 }, { matrix: true }, { flatten3d: true }])('%o takes no shortcut', (options) => {
  expect(byShape((value) => value, toSettings(options))).toBeUndefined();
});

test('a long sheet still leaves alone what Sass would evaluate, and still has its faults reported', () => {
  const normalizer = createNormalizer({ preprocessed: true }, toSettings({ minify: true }));
  for (let index = 2; index < 200; index++) {
    expect(normalizer('transform', `scale(${index}.0) rotate(0deg)`)).toBe(`scale(${index})rotate(0)`);
    expect(normalizer('transform', `scale(${index}.0) scale(1*1)`)).toBe(`scale(${index}.0) scale(1*1)`);
    expect(normalizer('transform', `scale(2) rotate(${index})`)).toMatchObject([{ code: 'missing-unit' }]);
  }
});
