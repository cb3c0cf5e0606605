import { checkFallbacks } from '../../syntax/fallbacks.js';
import { mayCall, type Rule } from '../rule.js';

export const noInvalidFallback: Rule = {
  name: 'no-invalid-fallback',
  description: 'Disallow a var() fallback that makes the value invalid',
  recommended: true,
  offers: 'suggestion',
  *check(sheet) {
    for (const declaration of sheet.transformDeclarations) {
      const valid = mayCall(declaration, /var|env/i) ? declaration.valid : undefined;
      if (!valid?.open) continue;
      for (const { message, start, end, fix } of checkFallbacks(valid.property, valid.nodes)) {
        yield { declaration, message, start, end, suggestion: fix };
      }
    }
  },
};
