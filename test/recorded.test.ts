// Answers on which two or more of Chromium 156, Firefox 153 and WebKitGTK 2.50 agree.
import { expect, test } from 'vitest';
import * as api from '../src/index.js';
import { svgTransformToMatrix, validateSvgTransform } from '../src/svg/index.js';
import { CONTEXT, expectNear, isNearText, recorded } from './support/helpers.js';

const values = recorded('values');

function expectAll(cases, agrees) {
  expect(cases.length).toBeGreaterThan(50);
  expect(cases.filter((each) => !agrees(each))).toEqual([]);
}

const resolve = ({ property, customProperties = {} }, value) =>
  api.resolvedValue(property, value, { ...CONTEXT, customProperties });

test('validity', () => {
  expectAll(
    values.filter(({ kind }) => kind !== 'var'),
    ({ property, value, valid }) => (api.validate(property, value).length === 0) === valid,
  );
});

test('specified values, where all engines take the value', () => {
  expectAll(
    values.filter(({ specified, dissent }) => specified && !dissent),
    ({ property, value, specified }) =>
      specified.some((text) => isNearText(api.specifiedValue(property, value), text, 2e-5)),
  );
});

test('resolved values, to the letter where all engines agree to the letter', () => {
  expectAll(
    values.filter(({ resolved }) => resolved),
    (each) => isNearText(resolve(each, each.value), each.resolved, each.exact ? 0 : 5e-4),
  );
});

test('interpolation, addition and accumulation', () => {
  const context = { ...CONTEXT, precision: 17 };
  expectAll(recorded('motion'), (each) => {
    const { kind, property, from, to, at, underlying, value } = each;
    const args = kind === 'interpolate' ? [from, to, at] : [underlying, value];
    return isNearText(resolve(each, api[kind](property, ...args, context)), each.resolved, 1e-3);
  });
});

test('SVG attributes', () => {
  const cases = recorded('svg');
  expectAll(cases, ({ value, valid }) => (validateSvgTransform(value).length === 0) === valid);
  for (const { value, matrix } of cases.filter(({ valid }) => valid)) {
    const { a, b, c, d, e, f } = svgTransformToMatrix(value);
    expectNear([a, b, c, d, e, f], matrix, 1e-4);
  }
});

test('nested boxes', () => {
  for (const { chain, bounds } of recorded('scenes'))
    expectNear(Object.values(api.project(chain).bounds), bounds, 1e-3);
});
