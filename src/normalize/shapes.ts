// A sheet with many transforms has few shapes of them: `translate(12px, 0)` and `translate(7.5px, 0)` are one.
// A rewrite asks of a number only whether it is 0, 1 or the same as its neighbour, so what it does to one value of
// a shape it does to the rest.
import { parseNumber } from '../calc/number.js';
import { isNumericNode, isSubstitution, type Node } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';
import { hasSubstitution } from '../syntax/var-syntax.js';
import { spellQuantity } from './numbers.js';
import type { Settings } from './options.js';

/** The digits of a short number that stands alone, other than 0 and 1. Its sign and unit are part of the shape. */
const DIGITS = /(?<=[(, ]-?)(?![01][^\d.])(\d{0,6}\.?\d{1,8})(?=[a-z%]*[,) ])/;

/** Shapes repeat among short values. */
const LONGEST = 500;

/** The last zero goes only where the number is respelled, so one that is copied, as in a comment, is not found again. */
const standIn = (index: number) => `7.${1000 + index}10`;

const RESPELLED_STAND_IN = /(7\.1\d{3}1)(?!\d)([a-zQ%]*)/;

/** The rewrite of a shape: the text around its numbers, and their units. */
interface Template {
  readonly texts: readonly string[];
  readonly units: readonly string[];
}

/** Math is folded, and a percentage becomes a factor, for some numbers and not for others. */
function dependsOnNumbers(call: Node, standIns: readonly string[]): boolean {
  if (isSubstitution(call)) return false;
  return call.children.some((arg) => {
    if (!isNumericNode(arg)) return arg.type === 'Function' && !hasSubstitution([arg]);
    if (arg.type === 'Percentage' && call.key.startsWith('scale')) return true;
    const digits = arg.value.replace('-', '');
    return digits !== '0' && digits !== '1' && !standIns.includes(digits);
  });
}

/** Rewrites the shape with stand-ins for its numbers. Undefined unless each comes out respelled and in its place. */
function toTemplate(texts: readonly string[], rewrite: (value: string) => unknown): Template | undefined {
  const standIns = texts.slice(1).map((_, index) => standIn(index));
  const sample = texts.map((text, index) => text + (standIns[index] ?? '')).join('');
  const rewritten = rewrite(sample);
  if (typeof rewritten !== 'string' || rewritten === sample) return undefined;
  if (readText(sample).some((call) => dependsOnNumbers(call, standIns))) return undefined;
  const parts = rewritten.split(RESPELLED_STAND_IN);
  const every = (first: number) => parts.filter((_, index) => index % 3 === first);
  if (String(every(1).map((digits) => `${digits}0`)) !== String(standIns)) return undefined;
  return { texts: every(0), units: every(2).map((unit) => unit.toLowerCase()) };
}

/** `parts` are a value, split at its numbers. Undefined if one of those is not like the stand-ins. */
function fill({ texts, units }: Template, parts: readonly string[], settings: Settings): string | undefined {
  let text = texts[0] as string;
  let previous = NaN;
  for (let index = 0; index < units.length; index++) {
    const digits = parts[index * 2 + 1] as string;
    const value = parseNumber(digits);
    if (value === 0 || value === 1 || value === previous) return undefined;
    text += spellQuantity(digits, units[index] as string, settings) + (texts[index + 1] as string);
    previous = value;
  }
  return text;
}

/**
 * As `rewrite`, which gives the new text of a `transform` value or anything else for a fault, but it is asked
 * only twice or so for each shape.
 */
export function byShape<Fault>(
  rewrite: (value: string) => string | Fault,
  settings: Settings,
): (value: string) => string | Fault {
  // These options compute with the numbers.
  if (settings.matrix || settings.flatten3d || settings.precision !== undefined) return rewrite;
  const shapes = new Map<string, Template | 'met once' | 'no template'>();
  return (value) => {
    if (value.length > LONGEST || value.includes('\0')) return rewrite(value);
    const parts = value.split(DIGITS);
    let shape = parts[0] as string;
    for (let index = 2; index < parts.length; index += 2) shape += `\0${parts[index] as string}`;
    let known = shapes.get(shape);
    if (known === undefined) shapes.set(shape, 'met once');
    if (known === 'met once')
      shapes.set(shape, (known = toTemplate(shape.split('\0'), rewrite) ?? 'no template'));
    return (typeof known === 'object' ? fill(known, parts, settings) : undefined) ?? rewrite(value);
  };
}
