// Chooses among the functions of one primitive. It never changes the primitive, or any animation would change.
import type { FunctionName } from '../../grammar/functions.js';
import { valueOf } from '../calc/compute.js';
import { asMatrix4, isFlat } from '../matrix/algebra.js';
import { arityOf } from '../syntax/automaton.js';
import { isComma, type Node } from '../syntax/nodes.js';
import { call, type Definition, FUNCTION_TABLE, widen } from '../values/functions.js';
import { type Argument, argument, isSame, type Slot, spellArgument, ZERO } from './argument.js';
import type { Settings } from './options.js';
import { hasComment, type Job, spellTokens } from './tokens.js';

/** A function with one of the argument counts that it takes. */
interface Form {
  readonly name: FunctionName;
  readonly definition: Definition;
  /** Which of the primitive's arguments it gives. */
  readonly slots: readonly number[];
  /** And which it leaves to `base`. */
  readonly omitted: readonly number[];
  readonly base: readonly Argument[];
}

interface Family {
  readonly own: Form;
  /** The 2D and the 3D forms of its primitive: the fewest arguments first, then the most specific function. */
  readonly flat: readonly Form[];
  readonly deep: readonly Form[];
  readonly slot: Slot;
}

function formsOf(name: FunctionName, definition: Definition): Form[] {
  const base = definition.base.map(valueOf).map((value) => argument(String(value), value));
  return arityOf(name).map((count) => {
    const slots = definition.slots.slice(0, count);
    return {
      name,
      definition,
      slots,
      omitted: [...base.keys()].filter((slot) => !slots.includes(slot)),
      base,
    };
  });
}

function familyOf(name: FunctionName, definition: Definition): Family {
  const { primitive } = definition;
  const forms = [...FUNCTION_TABLE]
    .flatMap(([other, row]) => (row.primitive === primitive ? formsOf(other, row) : []))
    .sort((a, b) => a.slots.length - b.slots.length || a.definition.slots.length - b.definition.slots.length);
  const percentage = primitive.name === 'scale3d' ? 'factor' : 'length';
  const slot = { percentage, zeroAngle: true, folds: true, nonNegative: name === 'perspective' } as const;
  const own = forms.findLast((form) => form.name === name) as Form;
  return {
    own,
    flat: forms.filter((form) => !form.definition.is3D),
    deep: forms.filter((form) => form.definition.is3D),
    slot,
  };
}

let families: ReadonlyMap<string, Family> | undefined;

const familyByKey = (key: string) =>
  (families ??= new Map(
    [...FUNCTION_TABLE].map(([name, row]) => [name.toLowerCase(), familyOf(name, row)]),
  )).get(key);

const ONE = argument('1', 1);

/** Which of x, y and z a vector points straight along; -1 for any other, or for the opposite way. */
export function positiveAxis(vector: readonly Argument[]): number {
  let along = -1;
  for (let index = 0; index < 3; index++) {
    const { value } = vector[index] as Argument;
    if (value === 0) continue;
    if (along >= 0 || !(value > 0)) return -1;
    along = index;
  }
  return along;
}

function withPlainAxis(args: readonly Argument[], { flatten3d }: Settings): readonly Argument[] {
  if (flatten3d) {
    const [x = ZERO, y = ZERO, z = ZERO, angle = ZERO] = args;
    if (angle.value === 0 && !args.some(({ open }) => open)) return [ZERO, ZERO, ONE, angle];
    if (x.value === 0 && y.value === 0 && z.value < 0 && !Number.isNaN(angle.value)) {
      return [ZERO, ZERO, ONE, argument(`-${angle.text}`.replace('--', ''), -angle.value)];
    }
  }
  const along = positiveAxis(args);
  return along < 0 || args[along]?.value === 1 ? args : args.with(along, ONE);
}

/** Whether the form's defaults give every argument that it leaves out. */
function fits({ name, omitted, base }: Form, wide: readonly Argument[]): boolean {
  for (const index of omitted) {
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
  let text = '';
  for (const slot of slots) text += (text && (minify ? ',' : ', ')) + (wide[slot] as Argument).text;
  return `${name}(${text})`;
}

function lengthOf({ name, slots }: Form, wide: readonly Argument[]): number {
  let length = name.length;
  for (const slot of slots) length += (wide[slot] as Argument).text.length + 1;
  return length;
}

/** The most specific form, or when minifying the shortest, among those of one dimension. */
function bestForm(
  forms: readonly Form[],
  wide: readonly Argument[],
  open: boolean,
  minify: boolean,
): Form | undefined {
  let best: Form | undefined;
  for (const form of forms) {
    // With an optional argument left out, a var() could stand for two.
    if (!fits(form, wide) || (open && form.slots.length < form.definition.slots.length)) continue;
    if (!minify) return form;
    if (!best || lengthOf(form, wide) < lengthOf(best, wide)) best = form;
  }
  return best;
}

function chooseForm(family: Family, args: readonly Argument[], open: boolean, settings: Settings): string {
  const { own, flat, deep } = family;
  const { name, definition } = own;
  // Only when every argument is given can a var() stand for no more than one.
  if (settings.cosmetic || (open && args.length < own.slots.length))
    return printCall(name, [...args.keys()], args, settings);
  let wide = args.length < own.base.length ? widen(call(name, args), own.base) : args;
  if (name === 'rotate3d' || (settings.flatten3d && name.startsWith('rotate')))
    wide = withPlainAxis(wide, settings);
  if (name === 'matrix3d' && settings.flatten3d && isFlat(asMatrix4(wide.map(({ value }) => value)))) {
    return printCall('matrix', [0, 1, 4, 5, 12, 13], wide, settings);
  }

  const { minify } = settings;
  // No axis is more specific than another for `translate(0, 0)`.
  const idle = !minify && wide.every((arg, index) => arg.value === own.base[index]?.value);
  const in2D = idle
    ? flat.filter((form) => form.name === (definition.is3D ? definition.primitive.name2D : name))
    : flat;
  const form =
    (!definition.is3D || settings.flatten3d ? bestForm(in2D, wide, open, minify) : undefined) ??
    bestForm(deep, wide, open, minify) ??
    own;
  return printCall(form.name, form.slots, wide, settings);
}

/** One top-level node of a `transform` value: a transform function, a keyword or a substitution function. */
export function spellFunction(node: Node, job: Job): string {
  const family = node.type === 'Function' ? familyByKey(node.key) : undefined;
  if (!family || hasComment(job, node.start, node.end)) return spellTokens(node, job);
  const { children } = node;
  const args = new Array<Argument>((children.length + 1) >> 1);
  let open = false;
  for (let index = 0; index < children.length; index += 2) {
    // Several nodes in one argument means a var() among them, which may hold commas of its own.
    if (index + 1 < children.length && !isComma(children[index + 1])) return spellTokens(node, job);
    const arg = spellArgument(children[index] as Node, family.slot, job);
    args[index >> 1] = arg;
    open ||= arg.open;
  }
  return chooseForm(family, args, open, job.settings);
}
