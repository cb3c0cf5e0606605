import type { Config } from 'stylelint';
import { fullName } from '../../lint/rule.js';
import { RECOMMENDED } from '../../lint/rules.js';
import plugins from './index.js';

const config: Config = {
  plugins,
  rules: Object.fromEntries(RECOMMENDED.map((rule) => [fullName(rule), true])),
};

export { config as default, config as 'module.exports' };
