// The normalizer on a whole sheet, for the plugin and the CLI.
import type { Property } from '../../grammar/properties.js';
import type { Diagnostic } from '../error.js';
import { rewrite } from '../normalize/normalize.js';
import type { Settings } from '../normalize/options.js';
import { byShape } from '../normalize/shapes.js';
import { rangeOf } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';
import type { Checked } from '../values/validate.js';
import { mayBeInKeyframes } from './blocks.js';
import { checkDeclaration } from './declaration.js';
import type { Dialect } from './dialect.js';
import { hasPlaceholder, knowsPlaceholders } from './placeholders.js';
import type { Block, Declaration, Sheet } from './sheet.js';

export interface Listener<Handle> {
  /** `value` is the raw text, in which the offsets count. */
  invalid(handle: Handle, value: string, diagnostics: readonly Diagnostic[]): void;
  rewritten(handle: Handle, value: string, replacement: string): void;
}

/** As `rewrite`, but it brings in no name that a later tool would replace, such as the `x` of `@value x`. */
export function rewriteIn(dialect: Dialect, checked: Checked, value: string, settings: Settings): string {
  const text = rewrite(checked, value, settings);
  if (!knowsPlaceholders(dialect) || !hasPlaceholder(readText(text), dialect)) return text;
  const { start, end } = rangeOf(checked.nodes);
  return value.slice(start, end);
}

/** The whole new value, or what is wrong with the old one. */
type Outcome = string | readonly Diagnostic[];

function outcomeOf(name: string, value: string, dialect: Dialect, settings: Settings): Outcome {
  // Not a declaration's own `checked`, which would keep nodes that nothing reads again.
  const checked = checkDeclaration(name, value, dialect);
  if (!checked) return value;
  if (checked.diagnostics.length > 0) return checked.diagnostics;
  const { start, end } = rangeOf(checked.nodes);
  return value.slice(0, start) + rewriteIn(dialect, checked, value, settings) + value.slice(end);
}

/** More than a library has, and few enough that looking one up stays cheap. */
const MOST_REMEMBERED = 1000;

type Normalizer = (value: string) => Outcome;

/** Real sheets repeat their values, so each is worked out once. */
function normalizerFor(property: Property, dialect: Dialect, settings: Settings): Normalizer {
  const anew: Normalizer = (value) => outcomeOf(property, value, dialect, settings);
  const work = property === 'transform' && !knowsPlaceholders(dialect) ? byShape(anew, settings) : anew;
  const outcomes = new Map<string, Outcome>();
  return (value) => {
    let outcome = outcomes.get(value);
    if (outcome !== undefined) return outcome;
    if (outcomes.size === MOST_REMEMBERED) outcomes.clear();
    outcomes.set(value, (outcome = work(value)));
    // Reading a character makes the engine join the pieces, which would cost more to keep than to copy.
    if (typeof outcome === 'string') outcome.charCodeAt(0);
    return outcome;
  };
}

function byProperty(dialect: Dialect, settings: Settings): (declaration: Declaration) => Outcome {
  const normalizers = new Map<Property, Normalizer>();
  return ({ name, property, value }) => {
    if (!property) return value;
    let normalizer = normalizers.get(property);
    if (!normalizer) normalizers.set(property, (normalizer = normalizerFor(property, dialect, settings)));
    const outcome = normalizer(value);
    // Under a prefixed name, a fault may be a legacy form.
    return typeof outcome === 'string' || name === property
      ? outcome
      : outcomeOf(name, value, dialect, settings);
  };
}

function blocksInKeyframes({ blocks, dialect }: Sheet): Set<Block> {
  const found = new Set<Block>();
  for (const block of blocks) {
    const { parent, atRule, prelude } = block;
    if ((parent && found.has(parent)) || mayBeInKeyframes(atRule, prelude, dialect)) found.add(block);
  }
  return found;
}

/** Tells the listener of each value that is invalid or has a better spelling. It changes nothing itself. */
export function normalizeSheet<Handle>(
  sheet: Sheet<Handle>,
  settings: Settings,
  listener: Listener<Handle>,
): void {
  const animated = settings.matrix ? blocksInKeyframes(sheet) : undefined;
  const atRest = byProperty(sheet.dialect, settings);
  const inKeyframes = byProperty(sheet.dialect, { ...settings, matrix: false });
  for (const declaration of sheet.transformDeclarations) {
    if (declaration.isData) continue;
    const { handle, value, block } = declaration;
    const outcome = animated?.has(block) ? inKeyframes(declaration) : atRest(declaration);
    if (typeof outcome !== 'string') listener.invalid(handle, value, outcome);
    else if (outcome !== value) listener.rewritten(handle, value, outcome);
  }
}
