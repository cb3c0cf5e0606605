import type { Rule } from '../rule.js';

export const noInvalid: Rule = {
  name: 'no-invalid',
  description: 'Disallow values that can never apply',
  recommended: true,
  offers: 'suggestion',
  *check(sheet) {
    for (const declaration of sheet.transformDeclarations) {
      for (const { message, start, end, fix } of declaration.checked?.diagnostics ?? []) {
        yield { declaration, message, start, end, suggestion: fix };
      }
    }
  },
};
