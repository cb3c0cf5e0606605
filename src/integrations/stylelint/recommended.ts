import type { Config } from 'stylelint';
import { RECOMMENDED } from '../../lint/rules.js';
import { configOf } from './config.js';

const config: Config = configOf(RECOMMENDED);

export default config;
