import type { NormalizeOptions } from '../../../src/index.js';

/** The ways to rewrite a stylesheet, by their names in a link. */
export const OUTPUTS: Readonly<Record<string, NormalizeOptions>> = {
  normalized: {},
  minified: { minify: true },
};
