import type { Config } from 'stylelint';
import { fullName, type Rule } from '../../lint/rule.js';
import plugins from './index.js';

export const configOf = (rules: readonly Rule[]): Config => ({
  plugins,
  rules: Object.fromEntries(rules.map((rule) => [fullName(rule), true])),
});
