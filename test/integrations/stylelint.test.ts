import scss from 'postcss-scss';
import stylelint from 'stylelint';
import { expect, test } from 'vitest';
import recommended from '../../src/integrations/stylelint/recommended.js';
import plugins from '../../src/integrations/stylelint/index.js';
import { RULES } from '../../src/lint/rules.js';
import { casesByRule, expectStylelintAgrees } from '../support/lint.js';

const lint = async (code, config, options = {}) =>
  (await stylelint.lint({ code, config, ...options })).results[0];

test('the table has every rule', () => {
  expect(casesByRule.map(({ rule }) => rule)).toEqual(RULES.map(({ name }) => name));
});

test.each(casesByRule)('$rule', (table) => expectStylelintAgrees(stylelint, plugins, scss, table));

test('the recommended config has the recommended rules alone, and heeds disable comments', async () => {
  const code =
    'a { scale: 2 2; rotate: 1;\n/* stylelint-disable-next-line css-transforms/no-invalid */\nrotate: 2 }';
  expect((await lint(code, recommended)).warnings).toMatchObject([
    { rule: 'css-transforms/no-invalid', line: 1 },
  ]);
});

test('a fix gives an editor its edit', async () => {
  const { warnings } = await lint(
    'a { scale: 2 2 }',
    { plugins, rules: { 'css-transforms/normalized': true } },
    { computeEditInfo: true },
  );
  expect(warnings[0].fix).toEqual({ range: [expect.any(Number), 14], text: expect.any(String) });
});

test('a bad option is reported', async () => {
  const { invalidOptionWarnings } = await lint('a {}', {
    plugins,
    rules: { 'css-transforms/no-invalid': 'always' },
  });
  expect(invalidOptionWarnings).toHaveLength(1);
});
