// What the rewrite does to every transform function of one shape, learnt from a sample with stand-ins for its numbers.
//
// The grammar and the rewrite ask six things of a number, and a template is used only where none can differ:
// - its sign and its unit, which are part of the shape;
// - whether it is 0, 1 or the same as the one before, which `fill` refuses;
// - whether it is an axis that can be dropped, or is copied as written: its stand-in is then not found respelled;
// - what math makes of it, and whether a percentage is shorter as a factor, which `isComputedWith` refuses.
import { parseNumber } from '../calc/number.js';
import { isNumericNode, type Node } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';
import { hasSubstitution } from '../syntax/var-syntax.js';
import { familyByKey } from './families.js';
import { spellNumeric } from './numbers.js';
import type { Settings } from './options.js';

/** The rewritten function: `lead`, and then each number with the text that follows it. */
export interface Template {
  readonly lead: string;
  readonly holes: readonly { readonly node: Node; readonly after: string }[];
}

/** No unit makes one of these whole. In the sample each ends in a zero, which goes only where it is respelled. */
const standIn = (index: number) => `7.${1000 + index}1`;

const digitsOf = ({ value }: Node) => (value.startsWith('-') ? value.slice(1) : value);

/** The nodes of the stand-ins. Undefined unless each is a token of its own, once and in order. */
function findStandIns(nodes: readonly Node[], standIns: readonly string[]): Node[] | undefined {
  const found: Node[] = [];
  const visit = (node: Node) => {
    if (isNumericNode(node) && standIns.includes(digitsOf(node))) found.push(node);
    node.children.forEach(visit);
  };
  nodes.forEach(visit);
  const inOrder =
    found.length === standIns.length && found.every((node, index) => digitsOf(node) === standIns[index]);
  return inOrder ? found : undefined;
}

/** Whether the rewrite may compute with an argument, or compare it with a number that is no part of `holes`. */
function isComputedWith(arg: Node, takesFactors: boolean, holes: readonly Node[]): boolean {
  if (arg.type === 'Function') return !hasSubstitution([arg]);
  if (arg.type === 'Percentage' && takesFactors) return true;
  return isNumericNode(arg) && !holes.includes(arg) && digitsOf(arg) !== '0' && digitsOf(arg) !== '1';
}

/** `texts` lie around the numbers. `rewrite` gives undefined for a value that must stay as it is. */
export function toTemplate(
  texts: readonly string[],
  rewrite: (value: string) => string | undefined,
): Template | undefined {
  const standIns = texts.slice(1).map((_, index) => standIn(index));
  const written = standIns.map((digits) => `${digits}0`);
  const sample = texts.map((text, index) => text + (written[index] ?? '')).join('');
  // A comment decides how the rest of the list is spelled too.
  const rewritten = sample.includes('/*') ? undefined : rewrite(sample);
  if (rewritten === undefined) return undefined;

  // Only if the sample is one function, and closes it, does what follows stand next to it.
  const [call, next] = readText(`${sample};`) as [Node, Node?];
  const family = call.start === 0 && next?.start === sample.length ? familyByKey(call.key) : undefined;
  const before = findStandIns([call], written);
  const after = findStandIns(readText(rewritten), standIns);
  if (!family || !before || !after) return undefined;
  if (call.children.some((arg) => isComputedWith(arg, family.slot.percentage === 'factor', before)))
    return undefined;

  const starts = after.map((node) => node.start + (node.value.startsWith('-') ? 1 : 0));
  return {
    lead: rewritten.slice(0, starts[0]),
    holes: after.map((node, index) => ({ node, after: rewritten.slice(node.end, starts[index + 1]) })),
  };
}

/** Undefined if one of the numbers, which have no sign, is not like the stand-ins. */
export function fill(
  { lead, holes }: Template,
  numbers: readonly string[],
  settings: Settings,
): string | undefined {
  let text = lead;
  let previous = NaN;
  let index = 0;
  for (const { node, after } of holes) {
    const digits = numbers[index++] as string;
    const value = parseNumber(digits);
    if (value === 0 || value === 1 || value === previous) return undefined;
    text += spellNumeric(node, settings, digits) + after;
    previous = value;
  }
  return text;
}
