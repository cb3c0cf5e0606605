import type { Config } from 'stylelint';
import { STRICT } from '../../lint/rules.js';
import { configOf } from './config.js';

const config: Config = configOf(STRICT);

export { config as default, config as 'module.exports' };
