import { replace } from '../../error.js';
import { rewrite } from '../../normalize/normalize.js';
import { toSettings } from '../../normalize/options.js';
import { quoteText } from '../../syntax/print.js';
import { about, type Rule } from '../rule.js';

const CANONICAL = toSettings({});

export const normalized: Rule = {
  name: 'normalized',
  description: 'Require the canonical spelling of each value',
  recommended: false,
  offers: 'fix',
  *check(sheet) {
    for (const declaration of sheet.transformDeclarations) {
      const { valid, value } = declaration;
      if (!valid) continue;
      const text = rewrite(valid, value, CANONICAL);
      const finding = about(declaration, `the canonical spelling is ${quoteText(text, 200)}`);
      if (text !== value.slice(finding.start, finding.end)) yield { ...finding, fix: replace(finding, text) };
    }
  },
};
