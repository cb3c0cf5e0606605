// Reading and printing numbers. The built-in conversions would be a third of the time to resolve a value,
// so everyday numbers take integer arithmetic that gives the same digits.

const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const power = (exponent: number) => POWERS[exponent] as number;

/** `000` to `999`, and the same with no trailing zeros. */
const TRIPLES = Array.from({ length: 1000 }, (_, value) => String(value).padStart(3, '0'));
const LAST_TRIPLES = TRIPLES.map((digits) => digits.replace(/0+$/, ''));

/** The largest single-precision number, which is where engines clamp what they store. */
export const LARGEST = 3.4028234663852886e38;

export function clampToFinite(value: number): number {
  if (value <= LARGEST && value >= -LARGEST) return value;
  return Number.isNaN(value) ? 0 : Math.sign(value) * LARGEST;
}

/** The text of a CSS number token. Up to 15 digits are an exact integer, and one division rounds correctly. */
export function parseNumber(text: string): number {
  if (text.length > 15) return Number(text);
  const negative = text.charCodeAt(0) === 0x2d;
  let digits = 0;
  let decimals = 0;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2) decimals = text.length - index - 1;
    else return Number(text);
  }
  return (negative ? -digits : digits) / power(decimals);
}

/** `value` to `precision` significant digits. */
export const roundToPrecision = (value: number, precision: number): number =>
  precision >= 17 ? value : Number(value.toPrecision(precision));

/** Nine decimal places, less the trailing zeros. */
function fractionText(billionths: number): string {
  const first = (billionths / 1e6) | 0;
  const second = ((billionths / 1e3) | 0) - first * 1e3;
  const third = billionths % 1e3;
  if (third > 0)
    return (TRIPLES[first] as string) + (TRIPLES[second] as string) + (LAST_TRIPLES[third] as string);
  return second > 0
    ? (TRIPLES[first] as string) + (LAST_TRIPLES[second] as string)
    : (LAST_TRIPLES[first] as string);
}

/** A finite number as CSS text, never `-0`. */
export function formatNumber(value: number, precision: number): string {
  if (value === 0) return '0';
  if (value === 1) return '1';
  const size = Math.abs(value);
  if (precision <= 9 && size < power(precision)) {
    let decimals = 0;
    while (decimals <= 9 && size * power(decimals) < power(precision - 1)) decimals++;
    const scaled = size * power(decimals);
    const digits = Math.floor(scaled + 0.5);
    // Next to a tie, only the exact conversion knows which way to round.
    if (decimals <= 9 && size >= 1e-6 && Math.abs(scaled - digits) < 0.4999) {
      const whole = (digits / power(decimals)) | 0;
      const billionths = ((digits - whole * power(decimals)) * power(9 - decimals)) | 0;
      return (value < 0 ? '-' : '') + String(whole) + (billionths > 0 ? '.' + fractionText(billionths) : '');
    }
  }
  return String(roundToPrecision(value, precision));
}
