import type { Declaration, Root } from 'postcss';
import stylelint, { type Plugin, type PostcssResult } from 'stylelint';
import { applyFix, type Finding, fullName, type Rule } from '../../lint/rule.js';
import { RULES } from '../../lint/rules.js';
import { toSheet } from '../postcss/sheet.js';
import { dialectOf, setValue, valueIndex } from '../postcss/tree.js';

function toPlugin(rule: Rule): Plugin {
  const ruleName = fullName(rule);
  const messages = stylelint.utils.ruleMessages(ruleName, { rejected: (message: string) => message });

  function report(
    result: PostcssResult,
    { declaration, message, start, end, fix }: Finding<Declaration>,
  ): void {
    const { handle: node, value } = declaration;
    // If another rule's fix has changed the value, the offsets no longer fit the source.
    const index = start === end ? undefined : valueIndex(node, value);
    const apply = () => {
      if (fix) setValue(node, applyFix(value, fix));
    };
    stylelint.utils.report({
      ruleName,
      result,
      node,
      message: messages.rejected,
      messageArgs: [message],
      ...(index !== undefined && { index: index + start, endIndex: index + end }),
      ...(fix && { fix: { apply, node } }),
    });
  }

  const run = (primary: unknown) => (root: Root, result: PostcssResult) => {
    if (!stylelint.utils.validateOptions(result, ruleName, { actual: primary, possible: [true] })) return;
    for (const finding of rule.check(toSheet(root, dialectOf(root, result.opts)))) report(result, finding);
  };
  // The type asks for a link to the docs, which have no address until the package is published.
  const meta = { url: '', fixable: rule.offers === 'fix' };
  return stylelint.createPlugin(ruleName, Object.assign(run, { ruleName, messages, meta }));
}

const plugins: Plugin[] = RULES.map(toPlugin);

export { plugins as default, plugins as 'module.exports' };
