import { checkFallbacks } from '../../syntax/fallbacks.js';
import type { Rule } from '../rule.js';

export const noInvalidFallback: Rule = {
  name: 'no-invalid-fallback',
  description: 'Disallow a var() fallback that makes the value invalid',
  recommended: true,
  offers: 'suggestion',
  *check(sheet) {
    for (const declaration of sheet.transformDeclarations) {
      const { valid } = declaration;
      if (!valid?.open) continue;
      for (const { message, start, end, fix } of checkFallbacks(valid.property, valid.nodes)) {
        yield { declaration, message, start, end, suggestion: fix };
      }
    }
  },
};
