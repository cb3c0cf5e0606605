// Respells a number's text without changing its digits, so that no rounding can creep in.

/** Past this many zeros, the positional form is no longer the readable one. */
const MOST_ZEROS = 20;

const PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** Most numbers need at most a leading zero added or taken away. Undefined for the others. */
function respellPlain(text: string, notation: Notation): string | undefined {
  const first = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let point = -1;
  let zeros = 0;
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x2e) point = index;
    else if (code < 0x30 || code > 0x39) return undefined;
    zeros = code === 0x30 ? zeros + 1 : 0;
    // Three zeros in a row may be shorter as an exponent.
    if (zeros === 3) return undefined;
  }
  if (point >= 0 && zeros > 0) return undefined;
  if (point === first) return notation === 'readable' ? `${first ? '-0' : '0'}${text.slice(first)}` : text;
  if (text.charCodeAt(first) !== 0x30 || text.length === first + 1) return text;
  if (point !== first + 1) return undefined;
  return notation === 'readable' ? text : (first ? '-' : '') + text.slice(point);
}

/** `readable` is `0.5` and `1000`; `short` is `.5` and `1000`; `shortest` is `.5` and `1e3`. */
export type Notation = 'readable' | 'short' | 'shortest';

export function respell(text: string, notation: Notation): string {
  const plain = respellPlain(text, notation);
  if (plain !== undefined) return plain;
  const [, sign = '', whole = '', fraction = '', power = '0'] = PARTS.exec(text) ?? [];
  const minus = sign === '-' ? '-' : '';
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return `${minus}0`;
  if (power.length > 6) return text;
  let last = all.length;
  while (all[last - 1] === '0') last--;
  const digits = all.slice(first, last);
  const exponent = Number(power) + whole.length - last;
  const scientific = `${minus}${digits}e${exponent}`;
  const point = digits.length + exponent;
  if (exponent > MOST_ZEROS || point < -MOST_ZEROS) return scientific;

  let positional = minus;
  if (exponent >= 0) positional += digits + '0'.repeat(exponent);
  else if (point > 0) positional += `${digits.slice(0, point)}.${digits.slice(point)}`;
  else positional += `${notation === 'readable' ? '0' : ''}.${'0'.repeat(-point)}${digits}`;
  return notation === 'shortest' && scientific.length < positional.length ? scientific : positional;
}
