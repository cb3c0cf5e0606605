// One sheet serves all the rules that run on a tree, until some rule's fix changes that tree.
import type { Declaration, Root } from 'postcss';
import type { PostcssResult } from 'stylelint';
import { type RuleOptions, withOptions } from '../../lint/options.js';
import { fullName } from '../../lint/rule.js';
import { RULES } from '../../lint/rules.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { toSheet } from '../postcss/sheet.js';
import { dialectOf, isRule, rawValue, visitBlocks } from '../postcss/tree.js';

const sheets = new WeakMap<Root, { readonly sheet: Sheet<Declaration>; readonly facts: unknown[] }>();

/** Everything that a sheet is made from. stylelint does not tell of every fix, so these are compared. */
function visitFacts(root: Root, dialect: Dialect, visit: (fact: unknown) => void): void {
  visit(JSON.stringify(dialect));
  visitBlocks(
    root,
    true,
    (node) => {
      visit(node.nodes?.length);
      visit(isRule(node) ? node.selector : node.params);
      visit(isRule(node) || node.name);
      return true;
    },
    (node) => {
      visit(node);
      visit(node.prop);
      visit(rawValue(node));
      visit(node.important);
    },
  );
}

function configuredDialect(root: Root, result: PostcssResult, own: RuleOptions): Dialect {
  const { rules, languageOptions } = result.stylelint.config ?? {};
  // By now stylelint has made a list of each setting.
  const settings = RULES.map((rule) => rules?.[fullName(rule)] as [unknown, RuleOptions?] | null | undefined);
  const ignoreUnits = Object.values(languageOptions?.syntax?.units ?? {}).flat();
  const options = [{ ignoreUnits }, ...settings.flatMap((setting) => setting?.[1] ?? []), own];
  return withOptions(dialectOf(root, result.opts), options);
}

export function sheetFor(root: Root, result: PostcssResult, options: RuleOptions): Sheet<Declaration> {
  const dialect = configuredDialect(root, result, options);
  const known = sheets.get(root);
  if (known) {
    let [count, changes] = [0, 0];
    visitFacts(root, dialect, (fact) => (changes += Number(fact !== known.facts[count++])));
    if (changes === 0 && count === known.facts.length) return known.sheet;
  }
  const facts: unknown[] = [];
  visitFacts(root, dialect, (fact) => facts.push(fact));
  const sheet = toSheet(root, dialect);
  sheets.set(root, { sheet, facts });
  return sheet;
}
