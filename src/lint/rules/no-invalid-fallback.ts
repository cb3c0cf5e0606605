import { checkFallbacks } from '../../syntax/fallbacks.js';
import type { Rule } from '../rule.js';

export const noInvalidFallback: Rule = {
  name: 'no-invalid-fallback',
  description: 'Disallow a var() fallback that makes the value invalid',
  recommended: true,
  offers: 'suggestion',
  *check(sheet) {
    for (const declaration of sheet.transformDeclarations) {
      const { checked } = declaration;
      if (!checked?.open || checked.diagnostics.length > 0) continue;
      for (const { message, start, end, fix } of checkFallbacks(checked.property, checked.nodes)) {
        yield { declaration, message, start, end, suggestion: fix };
      }
    }
  },
};
