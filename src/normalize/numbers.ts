import { respell, withoutExponents } from '../calc/decimal.js';
import { parseNumber, roundToPrecision } from '../calc/number.js';
import { type Unit, UNITS } from '../calc/units.js';
import type { Node } from '../syntax/nodes.js';
import type { Settings } from './options.js';

/** The units that convert without error in the single precision that engines store. */
const WHOLE_UNITS = { length: ['px', 'pc', 'in'], angle: ['deg', 'turn'] } as const;

const sizeOf = (unit: string) => Number(UNITS.get(unit)?.size);

/** The short decimal that `value` is, but for the noise of double arithmetic. Undefined if there is none. */
export function asExactDecimal(value: number): number | undefined {
  const decimal = roundToPrecision(value, 9);
  return Math.abs(decimal - value) <= Math.abs(value) * 1e-13 ? decimal : undefined;
}

/** A number that we worked out, and so never with an exponent. */
export const printNumber = (value: number, { notation }: Settings): string =>
  respell(withoutExponents(String(value)), notation);

/** Whether a double tells this number from every other, as it does not `1.0000000000000000001` from 1. */
export const fitsDouble = (digits: string): boolean =>
  digits.length <= 15 || respell(digits, 'shortest') === respell(String(Number(digits)), 'shortest');

export function spellNumber(digits: string, settings: Settings): string {
  const { precision, notation } = settings;
  if (precision === undefined) return respell(digits, notation);
  const value = Number(digits);
  if (!Number.isFinite(value) || Math.abs(value) > Number.MAX_SAFE_INTEGER) return respell(digits, notation);
  // Zeroing whole digits would move things and save nothing.
  const rounded = Math.abs(value) >= 10 ** precision ? Math.round(value) : roundToPrecision(value, precision);
  return /e/i.test(digits) ? respell(String(rounded), notation) : printNumber(rounded, settings);
}

/** `16px` is `1pc`, and `.25turn` is `90deg`. */
function inShortestUnit(digits: string, definition: Unit, settings: Settings): string {
  const unit = definition.name;
  let best = digits + unit;
  if (typeof definition.size !== 'number' || (definition.type !== 'length' && definition.type !== 'angle'))
    return best;
  // No shorter unit holds a fraction of the canonical one, or a single digit of it.
  if (definition.size === 1 && (digits.length === 1 || digits.includes('.'))) return best;
  const canonical = parseNumber(digits) * definition.size;
  const whole = Math.round(canonical);
  if (whole === 0 || Math.abs(canonical - whole) > 1e-12 || Math.abs(whole) > 1e6) return best;
  for (const other of WHOLE_UNITS[definition.type]) {
    const value = whole / sizeOf(other);
    if (!Number.isInteger(value * 4)) continue;
    const text = respell(String(value), settings.notation) + other;
    if (text.length < best.length) best = text;
  }
  return best;
}

/** `unit` is one of CSS's in lower case, `%`, or empty. */
export function spellQuantity(written: string, unit: string, settings: Settings): string {
  const digits = spellNumber(written, settings);
  const definition = settings.minify ? UNITS.get(unit) : undefined;
  return definition ? inShortestUnit(digits, definition, settings) : digits + (unit === 'q' ? 'Q' : unit);
}

/** A number, percentage or dimension as another token of the same type and value. */
export function spellNumeric({ type, value, name, key }: Node, settings: Settings): string {
  if (type === 'Dimension' && !UNITS.has(key)) return value + name;
  return spellQuantity(value, type === 'Percentage' ? '%' : key, settings);
}
