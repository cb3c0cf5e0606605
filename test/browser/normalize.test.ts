import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { changedBy, ourRewrites, unsafeRewrites } from '../support/behaviour.js';
import { openPage } from './chromium.js';
import { observeInPage } from './observe.js';

const GENERATED = Number(process.env.GENERATED_VALUES ?? 4000);

const { page } = await openPage();

async function observe(groups) {
  const answers = [];
  for (let start = 0; start < groups.length; start += 100)
    answers.push(...(await page.evaluate(observeInPage, groups.slice(start, start + 100))));
  return answers;
}

test.each([{}, { minify: true }])(
  'with the options %o, no rewrite changes what Chromium reports',
  { timeout: 1_200_000 },
  async (options) => {
    const rewritten = ourRewrites(options, GENERATED).filter(
      ({ before, after }) => String(before) !== String(after),
    );
    expect(rewritten.length).toBeGreaterThan(GENERATED / 3);
    expect(await changedBy(observe, rewritten)).toEqual([]);
  },
);

test('Chromium and we agree on which values are valid', async () => {
  // A browser takes any well-formed value with a var(), where we also ask whether it could ever apply.
  const values = ourRewrites({}, GENERATED).filter(
    ({ valid, before }) => valid || !/var\(/i.test(String(before)),
  );
  const supported = await page.evaluate(
    (list) => list.map(({ before }) => CSS.supports(...before[0])),
    values,
  );
  expect(values.filter(({ valid }) => !valid).length).toBeGreaterThan(GENERATED / 10);
  // Chromium alone takes an angle and then only part of an axis, as in `rotate: 1deg 0 2`.
  const isQuirk = ({ valid, before: [[property, value]] }) =>
    !valid && property === 'rotate' && validate(property, value)[0].code === 'missing-argument';
  expect(values.filter((each, index) => each.valid !== supported[index] && !isQuirk(each))).toEqual([]);
});

test.each(unsafeRewrites)('the check catches the loss of $loses in $before', async (rewrite) => {
  expect(await changedBy(observe, [rewrite])).toHaveLength(1);
});
