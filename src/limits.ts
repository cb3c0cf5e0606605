import { type Range, TransformError } from './error.js';

/** Of a value, an attribute or a `var()` expansion, in UTF-16 code units. */
export const MAX_LENGTH = 1024 * 1024;

/** Of math functions and parentheses. Recursion over a tree relies on it. */
export const MAX_DEPTH = 100;

/** Of the boxes in a chain that hand custom properties down. Each may ask the one around it. */
export const MAX_ANCESTORS = 256;

/** For one value. More than this would be noise. */
export const MAX_DIAGNOSTICS = 20;

export const tooLong = (what: string, range: Range): TransformError =>
  new TransformError('limit', `${what} is longer than the limit of 1 MiB`, range);

export const tooDeep = (range: Range): TransformError =>
  new TransformError('limit', `functions and parentheses nest deeper than the limit of ${MAX_DEPTH}`, range);
