// Chooses among the functions of one primitive. It never changes the primitive, or any animation would change.
import { asMatrix4, isFlat } from '../matrix/algebra.js';
import { isComma, type Node } from '../syntax/nodes.js';
import { call, widen } from '../values/functions.js';
import { type Argument, isSame, spellArgument } from './argument.js';
import { withPlainAxis } from './axes.js';
import { type Family, familyByKey, type Form } from './families.js';
import { enclose, hasComment, type Job, spellRun } from './spacing.js';
import { spellTokens } from './tokens.js';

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

/** It has no more arguments than `node`, so each takes the place of one, and the line breaks around that. */
function printCall(
  name: string,
  slots: readonly number[],
  wide: readonly Argument[],
  node: Node,
  job: Job,
): string {
  if (job.keepsLines) {
    const inner = spellRun(node.children.slice(0, slots.length * 2 - 1), job, (child, index) =>
      isComma(child) ? ',' : (wide[slots[index / 2] as number] as Argument).text,
    );
    return enclose(name, inner, node, job);
  }
  let text = '';
  for (const slot of slots)
    text += (text && (job.settings.minify ? ',' : ', ')) + (wide[slot] as Argument).text;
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

function chooseForm(family: Family, args: readonly Argument[], open: boolean, node: Node, job: Job): string {
  const { settings } = job;
  const { own, flat, deep } = family;
  const { name, definition } = own;
  // Only when every argument is given can a var() stand for no more than one.
  if (settings.cosmetic || (open && args.length < own.slots.length))
    return printCall(name, [...args.keys()], args, node, job);
  let wide = args.length < own.base.length ? widen(call(name, args), own.base) : args;
  if (name === 'rotate3d' || (settings.flatten3d && name.startsWith('rotate')))
    wide = withPlainAxis(wide, settings);
  if (name === 'matrix3d' && settings.flatten3d && isFlat(asMatrix4(wide.map(({ value }) => value)))) {
    return printCall('matrix', [0, 1, 4, 5, 12, 13], wide, node, job);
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
  return printCall(form.name, form.slots, wide, node, job);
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
  return chooseForm(family, args, open, node, job);
}
