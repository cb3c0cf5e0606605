import type { Declaration, Root } from 'postcss';
import type { Diagnostic } from '../../error.js';
import { rewrite } from '../../normalize/normalize.js';
import type { Settings } from '../../normalize/options.js';
import { holdsData, holdsDescriptors, isKeyframes } from '../../stylesheet/blocks.js';
import { checkDeclaration } from '../../stylesheet/declaration.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import { rangeOf } from '../../syntax/nodes.js';
import { isAtRule, rawValue, visitBlocks } from './tree.js';

export interface Listener {
  /** `value` is the raw text, in which the offsets count. */
  invalid(declaration: Declaration, value: string, diagnostics: readonly Diagnostic[]): void;
  rewritten(declaration: Declaration, value: string, replacement: string): void;
}

/** Tells the listener of each value that is invalid or has a better spelling. It changes nothing itself. */
export function normalizeRoot(root: Root, dialect: Dialect, settings: Settings, listener: Listener): void {
  // Less reads `1e3px` as two values.
  const outer: Settings =
    dialect.preprocessed && settings.minify ? { ...settings, notation: 'short' } : settings;
  const inKeyframes = { ...outer, matrix: false };
  visitBlocks(
    root,
    outer,
    (block, current) => {
      if (!isAtRule(block)) return holdsData(block.selector) ? undefined : current;
      if (holdsDescriptors(block.name)) return undefined;
      // A mixin may be included inside @keyframes.
      return isKeyframes(block.name) || block.name === 'mixin' ? inKeyframes : current;
    },
    (declaration, current) => {
      const value = rawValue(declaration);
      const checked = checkDeclaration(declaration.prop, value, dialect);
      if (!checked) return;
      if (checked.diagnostics.length > 0) {
        listener.invalid(declaration, value, checked.diagnostics);
        return;
      }
      const { start, end } = rangeOf(checked.nodes);
      const inner = rewrite(checked, value, current);
      const replacement =
        end - start === value.length ? inner : value.slice(0, start) + inner + value.slice(end);
      // Reading a character makes the engine join the pieces, which would cost more to keep than to copy.
      replacement.charCodeAt(0);
      if (replacement !== value) listener.rewritten(declaration, value, replacement);
    },
  );
}
