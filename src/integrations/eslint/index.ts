import type { CSSRuleDefinition } from '@eslint/css';
import { type ESLint, Linter } from 'eslint';
import manifest from '../../../package.json' with { type: 'json' };
import type { Fix } from '../../error.js';
import { DIALECT_OPTIONS, type RuleOptions, toIgnoredByAll } from '../../lint/options.js';
import { applyFix, type Finding, fullName, NAMESPACE, oneLine, type Rule } from '../../lint/rule.js';
import { RECOMMENDED, RULES, STRICT } from '../../lint/rules.js';
import { isPreprocessedFile } from '../../stylesheet/dialect.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { quoteText } from '../../syntax/print.js';
import { checkHostVersion, hostTooOld } from '../host-version.js';
import { type Located, type SheetNode, toSheet } from './sheet.js';

checkHostVersion('ESLint', Linter.version, '9.15');

type Context = Parameters<CSSRuleDefinition['create']>[0];

/** What the rules that run on one file share. All of them give their options before the first needs the sheet. */
const files = new WeakMap<object, { readonly options: RuleOptions[]; sheet?: Sheet<Located> }>();

function report(context: Context, { declaration, message, start, end, fix, suggestion }: Finding<Located>) {
  const { sourceCode } = context;
  const { handle, value } = declaration;
  const { valueStart } = handle;
  const range = start === end ? handle : { start: valueStart + start, end: valueStart + end };
  const edit = (change: Fix) => () => ({
    range: [valueStart + change.start, valueStart + change.end] as [number, number],
    text: change.text,
  });
  context.report({
    loc: { start: sourceCode.getLocFromIndex(range.start), end: sourceCode.getLocFromIndex(range.end) },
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

function schemaOf({ switches = [] }: Rule) {
  const properties = Object.fromEntries<object>([
    ...DIALECT_OPTIONS.map((name) => [name, { type: 'array', items: { type: 'string' } }] as const),
    ...switches.map((name) => [name, { type: 'boolean' }] as const),
  ]);
  return [{ type: 'object', properties, additionalProperties: false }];
}

function toRule(rule: Rule): CSSRuleDefinition {
  return {
    meta: {
      type: rule.offers === 'fix' ? 'suggestion' : 'problem',
      languages: ['css/css'],
      docs: { description: rule.description, recommended: rule.recommended },
      schema: schemaOf(rule),
      messages: { finding: '{{message}}', suggestion: 'Change the value to {{value}}' },
      ...(rule.offers === 'fix' && { fixable: 'code' }),
      hasSuggestions: rule.offers === 'suggestion',
    },
    create(context) {
      const { sourceCode, filename } = context;
      const options = (context.options[0] ?? {}) as RuleOptions;
      const file = files.get(sourceCode) ?? { options: [] };
      files.set(sourceCode, file);
      file.options.push(options);
      return {
        StyleSheet(root) {
          // A language does not tell its version. This method came with that one.
          if (!Reflect.has(sourceCode, 'getLocFromIndex')) throw hostTooOld('@eslint/css', '0.12');
          const dialect = { preprocessed: isPreprocessedFile(filename), ...toIgnoredByAll(file.options) };
          file.sheet ??= toSheet(root as SheetNode, sourceCode.text, dialect);
          files.delete(sourceCode);
          for (const finding of rule.check(file.sheet, options)) report(context, finding);
        },
      };
    },
  };
}

const configOf = (name: string, rules: readonly Rule[]): Linter.Config => ({
  name: `${NAMESPACE}/${name}`,
  rules: Object.fromEntries(rules.map((rule) => [fullName(rule), 'error'])),
});

const configs = { recommended: configOf('recommended', RECOMMENDED), strict: configOf('strict', STRICT) };

const plugin: ESLint.Plugin & { configs: typeof configs } = {
  meta: { name: NAMESPACE, namespace: NAMESPACE, version: manifest.version },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, toRule(rule)])),
  configs,
};
for (const config of Object.values(configs)) config.plugins = { [NAMESPACE]: plugin };

export default plugin;
