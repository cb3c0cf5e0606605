// The normalizer on the declarations of a sheet, for the plugin and the CLI.
import type { Property } from '../../grammar/properties.js';
import type { Diagnostic } from '../error.js';
import { rewrite } from '../normalize/normalize.js';
import type { Settings } from '../normalize/options.js';
import { byShape } from '../normalize/shapes.js';
import { rangeOf } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';
import type { Checked } from '../values/validate.js';
import { checkDeclaration, transformProperty } from './declaration.js';
import type { Dialect } from './dialect.js';
import { hasPlaceholder, knowsPlaceholders } from './placeholders.js';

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
  const checked = checkDeclaration(name, value, dialect);
  if (!checked) return value;
  if (checked.diagnostics.length > 0) return checked.diagnostics;
  const { start, end } = rangeOf(checked.nodes);
  return value.slice(0, start) + rewriteIn(dialect, checked, value, settings) + value.slice(end);
}

/** More than a library has, and few enough that looking one up stays cheap. */
const MOST_REMEMBERED = 1000;

/** Among fewer distinct values than this, learning their shapes costs more than it saves. */
const FEWEST_FOR_SHAPES = 400;

type Normalizer = (value: string) => Outcome;

/** Real sheets repeat their values, so each is worked out once. */
function normalizerFor(property: Property, dialect: Dialect, settings: Settings): Normalizer {
  function rewriteValid(value: string): string | undefined {
    const checked = checkDeclaration(property, value, dialect);
    return checked?.diagnostics.length === 0 ? rewrite(checked, value, settings) : undefined;
  }
  const shortcut =
    property === 'transform' && !knowsPlaceholders(dialect) ? byShape(rewriteValid, settings) : undefined;
  const outcomes = new Map<string, Outcome>();
  let distinct = 0;

  function remembered(value: string): Outcome {
    let outcome = outcomes.get(value);
    if (outcome !== undefined) return outcome;
    distinct++;
    if (outcomes.size === MOST_REMEMBERED) outcomes.clear();
    outcomes.set(value, (outcome = outcomeOf(property, value, dialect, settings)));
    return outcome;
  }

  return (value) => {
    const outcome = (distinct < FEWEST_FOR_SHAPES ? undefined : shortcut?.(value)) ?? remembered(value);
    // Reading a character makes the engine join the pieces, which would cost more to keep than to copy.
    if (typeof outcome === 'string') outcome.charCodeAt(0);
    return outcome;
  };
}

/** For the declarations of one sheet. A value of another property comes back as it is. */
export function createNormalizer(
  dialect: Dialect,
  settings: Settings,
): (name: string, value: string) => Outcome {
  const normalizers = new Map<Property, Normalizer>();
  return (name, value) => {
    const property = transformProperty(name);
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
