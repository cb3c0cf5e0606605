import type { Config } from 'stylelint';
import { STRICT } from '../../lint/rules.js';
import { configOf } from './config.js';

const config: Config = configOf(STRICT);

export default config;
