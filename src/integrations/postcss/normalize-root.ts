import type { Declaration, Root } from 'postcss';
import type { Settings } from '../../normalize/options.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import { type Listener, normalizeSheet } from '../../stylesheet/rewrites.js';
import { toValueSheet } from './value-sheet.js';

/** `normalizeSheet` on a PostCSS tree. */
export function normalizeRoot(
  root: Root,
  dialect: Dialect,
  settings: Settings,
  listener: Listener<Declaration>,
): void {
  normalizeSheet(toValueSheet(root, dialect), settings, listener);
}
