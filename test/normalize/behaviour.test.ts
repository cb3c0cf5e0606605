import { describe, expect, test } from 'vitest';
import {
  createInterpolator,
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
  function frames(partner) {
    const from = style[animated] ?? 'initial';
    const { textAt } = createInterpolator(animated, from, partner, { ...context, precision: 17 });
    return progresses.map((progress) => orError(() => resolvedValue(animated, textAt(progress), context)));
  }
  return [
    String(Object.keys(style)),
    String(orError(() => styleEffects(style, context).is3D)),
    ...contexts.flatMap((each) =>
      properties.map((name) => orError(() => resolvedValue(name, style[name] ?? 'initial', each))),
    ),
    ...partners.flatMap((partner) => {
      const result = orError(() => frames(partner));
      return Array.isArray(result) ? result : progresses.map(() => result);
    }),
  ];
}

/** Both modes ask about the same originals. */
const answers = new Map();

function answerAll(questions) {
  const key = JSON.stringify(questions);
  if (!answers.has(key)) answers.set(key, questions.flatMap(answer));
  return answers.get(key);
}

const observe = (groups) => groups.map(answerAll);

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
