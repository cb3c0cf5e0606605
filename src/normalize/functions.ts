// Chooses among the functions of one primitive. It never changes the primitive, or any animation would change.
import type { FunctionName } from '../../grammar/functions.js';
import { valueOf } from '../calc/compute.js';
import { asEntries, isFlat } from '../geometry/entries.js';
import { arityOf } from '../syntax/automaton.js';
import { isComma, type Node } from '../syntax/nodes.js';
import { call, type Definition, FUNCTION_TABLE, widen } from '../values/functions.js';
import { type Argument, argument, isSame, type Slot, spellArgument } from './argument.js';
import type { Settings } from './options.js';
import { hasComment, type Job, spellTokens } from './tokens.js';

/** A function with one of the argument counts that it takes. */
interface Form {
  readonly name: FunctionName;
  readonly definition: Definition;
  /** Which of the primitive's arguments it gives. */
  readonly slots: readonly number[];
  readonly base: readonly Argument[];
}

interface Family {
  readonly own: Form;
  /** The fewest arguments first, and among those the most specific function. */
  readonly forms: readonly Form[];
  readonly slot: Slot;
}

function formsOf(name: FunctionName, definition: Definition): Form[] {
  const base = definition.base.map(valueOf).map((value) => argument(String(value), value));
  return arityOf(name).map((count) => ({ name, definition, slots: definition.slots.slice(0, count), base }));
}

function familyOf(name: FunctionName, definition: Definition): Family {
  const { primitive } = definition;
  const forms = [...FUNCTION_TABLE]
    .flatMap(([other, row]) => (row.primitive === primitive ? formsOf(other, row) : []))
    .sort((a, b) => a.slots.length - b.slots.length || a.definition.slots.length - b.definition.slots.length);
  const percentage = primitive.name === 'scale3d' ? 'factor' : 'length';
  const slot = { percentage, zeroAngle: true, nonNegative: name === 'perspective' } as const;
  return { own: forms.findLast((form) => form.name === name) as Form, forms, slot };
}

let families: ReadonlyMap<string, Family> | undefined;

const familyByKey = (key: string) =>
  (families ??= new Map(
    [...FUNCTION_TABLE].map(([name, row]) => [name.toLowerCase(), familyOf(name, row)]),
  )).get(key);

const [ZERO, ONE] = [argument('0', 0), argument('1', 1)];

/** Which of x, y and z a vector points straight along; -1 for any other, or for the opposite way. */
export function positiveAxis(vector: readonly Argument[]): number {
  const along = vector.findIndex(({ value }) => value > 0);
  return vector.every(({ value }, index) => index === along || value === 0) ? along : -1;
}

function withPlainAxis(args: readonly Argument[], { flatten3d }: Settings): readonly Argument[] {
  const [x = ZERO, y = ZERO, z = ZERO, angle = ZERO] = args;
  if (flatten3d && angle.value === 0 && !args.some(({ open }) => open)) return [ZERO, ZERO, ONE, angle];
  if (flatten3d && x.value === 0 && y.value === 0 && z.value < 0 && !Number.isNaN(angle.value)) {
    return [ZERO, ZERO, ONE, argument(`-${angle.text}`.replace('--', ''), -angle.value)];
  }
  const along = positiveAxis([x, y, z]);
  return along < 0 ? args : args.with(along, ONE);
}

/** Whether the form's defaults give every argument that it leaves out. */
function fits({ name, slots, base }: Form, wide: readonly Argument[]): boolean {
  for (let index = 0; index < wide.length; index++) {
    if (slots.includes(index)) continue;
    const arg = wide[index] as Argument;
    if (
      name === 'scale' && index === 1 ? !isSame(arg, wide[0] as Argument) : arg.value !== base[index]?.value
    )
      return false;
  }
  return true;
}

function printCall(
  name: string,
  slots: readonly number[],
  wide: readonly Argument[],
  { minify }: Settings,
): string {
  let text = `${name}(`;
  for (let index = 0; index < slots.length; index++) {
    text += (index === 0 ? '' : minify ? ',' : ', ') + (wide[slots[index] as number] as Argument).text;
  }
  return `${text})`;
}

function chooseForm({ own, forms }: Family, args: readonly Argument[], settings: Settings): string {
  const { name, definition } = own;
  const open = args.some((arg) => arg.open);
  // Only when every argument is given can a var() stand for no more than one.
  if (open && args.length < own.slots.length) return printCall(name, [...args.keys()], args, settings);
  let wide = widen(call(name, args), own.base);
  if (definition.primitive.name === 'rotate3d') wide = withPlainAxis(wide, settings);
  if (name === 'matrix3d' && settings.flatten3d && isFlat(asEntries(wide.map(({ value }) => value)))) {
    return printCall('matrix', [0, 1, 4, 5, 12, 13], wide, settings);
  }

  const flattens = settings.flatten3d && forms.some((form) => !form.definition.is3D && fits(form, wide));
  const doesNothing = !settings.minify && wide.every((arg, index) => arg.value === own.base[index]?.value);
  let best = '';
  for (const form of forms) {
    if (form.definition.is3D !== (definition.is3D && !flattens) || !fits(form, wide)) continue;
    if (open && form.slots.length < form.definition.slots.length) continue;
    // No axis is more specific than another for `translate(0, 0)`.
    if (
      doesNothing &&
      !form.definition.is3D &&
      form.name !== (definition.is3D ? definition.primitive.name2D : name)
    )
      continue;
    const text = printCall(form.name, form.slots, wide, settings);
    if (!settings.minify) return text;
    if (!best || text.length < best.length) best = text;
  }
  return best;
}

/** One top-level node of a `transform` value: a transform function, a keyword or a substitution function. */
export function spellFunction(node: Node, job: Job): string {
  const family = node.type === 'Function' ? familyByKey(node.key) : undefined;
  if (!family || hasComment(job, node.start, node.end)) return spellTokens(node, job);
  const { children } = node;
  const args: Argument[] = [];
  for (let index = 0; index < children.length; index += 2) {
    // Several nodes in one argument means a var() among them, which may hold commas of its own.
    if (index + 1 < children.length && !isComma(children[index + 1])) return spellTokens(node, job);
    args.push(spellArgument(children[index] as Node, family.slot, job));
  }
  return chooseForm(family, args, job.settings);
}
