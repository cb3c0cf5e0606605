// Respells a number's text without changing its digits, so that no rounding can creep in.

/** Past this many zeros, the positional form is no longer the readable one. */
const MOST_ZEROS = 20;

const PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** Most numbers are like these, and need at most a leading zero added or taken away. */
const PLAIN =
  /^-?(?:0|[1-9]\d*[1-9]|[1-9]\d*[1-9]00?|[1-9]0{0,2}|(?:[1-9]\d*\.\d*|0?\.0?0?(?:[1-9]\d*)?)[1-9])$/;

/** `readable` is `0.5` and `1000`; `short` is `.5` and `1000`; `shortest` is `.5` and `1e3`. */
export type Notation = 'readable' | 'short' | 'shortest';

export function respell(text: string, notation: Notation): string {
  if (text.length < 20 && PLAIN.test(text)) {
    const at = Number(text.startsWith('-'));
    if (notation === 'readable') return text[at] === '.' ? `${text.slice(0, at)}0${text.slice(at)}` : text;
    return text.startsWith('0.', at) ? text.slice(0, at) + text.slice(at + 1) : text;
  }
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
