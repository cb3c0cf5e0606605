import css from '@eslint/css';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../../src/integrations/eslint/index.js';
import { casesByRule, expectFindings } from '../support/lint.js';

const LANGUAGE = { files: ['**/*.css', '**/*.scss'], plugins: { css }, language: 'css/css' };

const linter = new Linter();

test.each(casesByRule)('$rule', ({ rule, cases }) => {
  for (const each of cases) {
    const rules = { [`css-transforms/${rule}`]: 'error' };
    const config = [
      LANGUAGE,
      { plugins: { 'css-transforms': plugin }, rules, languageOptions: { tolerant: Boolean(each.isScss) } },
    ];
    const name = each.isScss ? 'a.scss' : 'a.css';
    const [first] = expectFindings(linter.verify(each.css, config, name), each);
    expect(linter.verifyAndFix(each.css, config, name).output).toBe(each.fixed);
    if (!each.suggested) continue;
    const [{ fix, desc }] = first.suggestions;
    expect(each.css.slice(0, fix.range[0]) + fix.text + each.css.slice(fix.range[1])).toContain(
      `: ${each.suggested}`,
    );
    expect(desc).toBe(`Change the value to \`${each.suggested}\``);
  }
});

test('the recommended config has the recommended rules alone, and heeds disable comments', () => {
  const code =
    '\ufeffa { scale: 2 2; rotate: 1;\n/* eslint-disable-next-line css-transforms/no-invalid */\nrotate: 2 }';
  expect(linter.verify(code, [LANGUAGE, plugin.configs.recommended], 'a.css')).toMatchObject([
    { ruleId: 'css-transforms/no-invalid', line: 1, column: 25 },
  ]);
});
