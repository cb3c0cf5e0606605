import { describe, expect, test } from 'vitest';
import {
  interpolate,
  normalize,
  parse,
  resolvedValue,
  styleEffects,
  TransformError,
} from '../../src/index.js';
import { changedBy, ourRewrites, unsafeRewrites } from '../support/behaviour.js';
import { CONTEXT } from '../support/helpers.js';

function orError(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return error.code;
  }
}

function answer({ declarations, properties, variables, sizes, animated, partners, progresses }) {
  const accepted = declarations.filter(
    ([property, value]) => typeof orError(() => parse(property, value)) === 'object',
  );
  const style = Object.fromEntries(accepted);
  const contexts = sizes.map((size) => ({
    ...CONTEXT,
    ...size,
    customProperties: variables,
    environment: {},
    inherited: 'initial',
  }));
  const [context] = contexts;
  const frame = (partner, progress) =>
    resolvedValue(
      animated,
      interpolate(animated, style[animated] ?? 'initial', partner, progress, { ...context, precision: 17 }),
      context,
    );
  return [
    String(Object.keys(style)),
    String(orError(() => styleEffects(style, context).is3D)),
    ...contexts.flatMap((each) =>
      properties.map((name) => orError(() => resolvedValue(name, style[name] ?? 'initial', each))),
    ),
    ...partners.flatMap((partner) => progresses.map((progress) => orError(() => frame(partner, progress)))),
  ];
}

const observe = (groups) => groups.map((questions) => questions.flatMap(answer));

describe.each([{}, { minify: true }])('with the options %o', (options) => {
  const rewrites = ourRewrites(options, 1200).filter(({ valid }) => valid);

  test('no rewrite changes what our engine reports', async () => {
    const rewritten = rewrites.filter(({ before, after }) => String(before) !== String(after));
    expect(rewritten.length).toBeGreaterThan(500);
    expect(await changedBy(observe, rewritten)).toEqual([]);
  });

  test('rewriting again changes nothing', () => {
    for (const [[property, value]] of rewrites.map(({ after }) => after))
      expect(normalize(property, value, options)).toBe(value);
  });
});

test.each(unsafeRewrites)('the check catches the loss of $loses in $before', async (rewrite) => {
  expect(await changedBy(observe, [rewrite])).toHaveLength(1);
});
