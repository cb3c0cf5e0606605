import type { CSSRuleDefinition } from '@eslint/css';
import type { ESLint, Linter } from 'eslint';
import type { Fix } from '../../error.js';
import { applyFix, fullName, NAMESPACE, oneLine, type Rule } from '../../lint/rule.js';
import { RECOMMENDED, RULES } from '../../lint/rules.js';
import { isPreprocessedFile } from '../../stylesheet/dialect.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { quoteText } from '../../syntax/print.js';
import { type Located, type SheetNode, toSheet } from './sheet.js';

/** One sheet serves all the rules that run on a file. */
const sheets = new WeakMap<object, Sheet<Located>>();

function toRule(rule: Rule): CSSRuleDefinition {
  return {
    meta: {
      type: rule.offers === 'fix' ? 'suggestion' : 'problem',
      languages: ['css/css'],
      docs: { description: rule.description, recommended: rule.recommended },
      schema: [],
      messages: { finding: '{{message}}', suggestion: 'Change the value to {{value}}' },
      ...(rule.offers === 'fix' && { fixable: 'code' }),
      hasSuggestions: rule.offers === 'suggestion',
    },
    create: (context) => ({
      StyleSheet(root) {
        const { sourceCode, filename } = context;
        const sheet =
          sheets.get(root) ??
          toSheet(root as SheetNode, sourceCode.text, { preprocessed: isPreprocessedFile(filename) });
        sheets.set(root, sheet);
        for (const { declaration, message, start, end, fix, suggestion } of rule.check(sheet)) {
          const { handle, value } = declaration;
          const { valueStart } = handle;
          const range = start === end ? handle : { start: valueStart + start, end: valueStart + end };
          const edit = (change: Fix) => () => ({
            range: [valueStart + change.start, valueStart + change.end] as [number, number],
            text: change.text,
          });
          context.report({
            loc: {
              start: sourceCode.getLocFromIndex(range.start),
              end: sourceCode.getLocFromIndex(range.end),
            },
            messageId: 'finding',
            data: { message },
            fix: fix && edit(fix),
            suggest: suggestion && [
              {
                messageId: 'suggestion',
                data: { value: quoteText(oneLine(applyFix(value, suggestion)), 80) },
                fix: edit(suggestion),
              },
            ],
          });
        }
      },
    }),
  };
}

const recommended: Linter.Config = {
  name: `${NAMESPACE}/recommended`,
  rules: Object.fromEntries(RECOMMENDED.map((rule) => [fullName(rule), 'error'])),
};

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: NAMESPACE, namespace: NAMESPACE },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, toRule(rule)])),
  configs: { recommended },
};
recommended.plugins = { [NAMESPACE]: plugin };

export { plugin as default, plugin as 'module.exports' };
