import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDeclaration } from '../../fixtures/arbitraries.js';
import { realValues } from '../../fixtures/real-stylesheets.js';
import { attempt } from '../../src/error.js';
import { normalize } from '../../src/index.js';
import { toSettings } from '../../src/normalize/options.js';
import { byShape } from '../../src/normalize/shapes.js';

const RUNS = Number(process.env.GENERATED_VALUES ?? 400);

const SEEDS = [
  ...[...realValues(), ...fc.sample(anyDeclaration, { seed: 5, numRuns: RUNS })]
    .filter(({ property }) => property === 'transform')
    .map(({ value }) => value),
  'scale(3, +2) scale(3, 2e0) scale3d(3,3,3)',
  'scale(3, 200%) scale(3%)',
  'rotate3d(3, 0, 0, 3turn) rotate3d(-3, 0, 0, 3grad)',
  'translate(3Q, 3in) perspective(3px) perspective(-3px)',
  'scale(3 /*! 3 */) skew(env(a, 3deg)) skew(var(--a, 3foo))',
];

/** Those that a rewrite tells apart: 0 and 1 in disguise, equal ones, and those with a shorter unit. */
const NUMBERS = [
  '2',
  '2',
  '2.0',
  '0.0',
  '1.0',
  '01',
  '.25',
  '0.50',
  '96',
  '360',
  '100',
  '.00001',
  '5000',
  '12.345',
];

let seed = 1;
const random = (count) => (seed = (seed * 48271) % 2147483647) % count;

const renumbered = (value) =>
  value.replace(/(?<![\w.])(?![01][^\d.])\d*\.?\d+/g, () =>
    random(2) ? NUMBERS[random(NUMBERS.length)] : String(random(9999) / 100),
  );

test.each([{}, { cosmetic: true }, { minify: true }])(
  'with %o, a value comes out as it would alone',
  (options) => {
    let asked = 0;
    const alone = (value) => attempt(() => normalize('transform', value, options));
    const together = byShape((value) => (asked++, alone(value)), toSettings(options));
    const values = SEEDS.flatMap((seed) => Array.from({ length: 8 }, () => renumbered(seed)));
    expect(values.filter((value) => together(value) !== alone(value))).toEqual([]);
    expect(asked).toBeLessThan(values.length * 0.9);
  },
);
