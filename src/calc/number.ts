const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The largest single-precision number, which is where engines clamp what they store. */
export const LARGEST = 3.4028234663852886e38;

export const clampToFinite = (value: number): number =>
  Number.isNaN(value) ? 0 : Math.max(-LARGEST, Math.min(LARGEST, value));

export const powerOfTen = (exponent: number): number => POWERS[exponent] ?? 10 ** exponent;

/** `value` to `precision` significant digits. */
export function roundToPrecision(value: number, precision: number): number {
  if (precision >= 17) return value;
  const size = Math.abs(value);
  // toPrecision() is slow. Arithmetic gives the same digits, except next to a tie.
  if (precision <= 9 && size >= 1e-6 && size < powerOfTen(precision)) {
    let decimals = precision - 1;
    while (size * powerOfTen(decimals) >= powerOfTen(precision)) decimals--;
    while (size * powerOfTen(decimals) < powerOfTen(precision - 1)) decimals++;
    const scaled = value * powerOfTen(decimals);
    const digits = Math.round(scaled);
    if (Math.abs(scaled - digits) < 0.4999) return digits / powerOfTen(decimals);
  }
  return Number(value.toPrecision(precision));
}

/** A finite number as CSS text, never `-0`. */
export function formatNumber(value: number, precision: number): string {
  if (value === 0) return '0';
  if (value === 1) return '1';
  return String(roundToPrecision(value, precision));
}
