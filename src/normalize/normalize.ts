import { formatNumber } from '../calc/number.js';
import { DEFAULT_PRECISION } from '../context.js';
import { attempt, toError } from '../error.js';
import { argumentsOf, toMatrix4 } from '../matrix/matrix.js';
import { readValue, type ValueInput } from '../syntax/ast.js';
import type { Component } from '../syntax/match.js';
import { type Node, rangeOf } from '../syntax/nodes.js';
import { print } from '../syntax/print.js';
import { readText } from '../syntax/read.js';
import { type PropertyName, toProperty } from '../values/property.js';
import { toMatrix } from '../values/stages.js';
import { type Checked, check } from '../values/validate.js';
import { type Slot, spellArgument } from './argument.js';
import { spellFunction } from './functions.js';
import { missingClosers } from './missing-closers.js';
import { type NormalizeOptions, type Settings, toSettings } from './options.js';
import { arrange } from './properties.js';
import { commentsIn, hasComment, type Job, spellRun } from './tokens.js';

const mayBeNegativeNumber = (part: Component) =>
  part.type === 'calculation'
    ? part.dataType === 'number'
    : part.type === 'numeric' && part.unit === '' && part.value < 0;

function slotOf({ property, components, open }: Checked): Slot {
  // getComputedStyle() shows the 0% of `translate`, and beside a var() a 0% may be standing in for z.
  const percentage = property === 'scale' ? 'factor' : property === 'translate' || open ? 'kept' : 'length';
  // Engines turn a negative axis round as they parse, but differ where it or its angle is math.
  const folds = property !== 'rotate' || !(open || components.some(mayBeNegativeNumber));
  return { percentage, folds, zeroAngle: false, nonNegative: property === 'perspective' };
}

const toJob = (source: string, settings: Settings): Job => ({
  source,
  settings,
  keepsComments: source.includes(settings.minify ? '/*!' : '/*'),
});

/** A closing parenthesis ends its token, so a name can follow it directly. */
function join(parts: readonly string[], { minify }: Settings): string {
  let [text, closed] = ['', false];
  for (const part of parts) {
    text += text === '' || (minify && closed && part.charAt(0) >= 'A') ? part : ` ${part}`;
    closed = part.endsWith(')');
  }
  return text;
}

/** Not through `join`: looking into each part's text costs the plugin about a tenth of its speed. */
function spellList(nodes: readonly Node[], job: Job): string {
  let text = '';
  let closed = false;
  for (const node of nodes) {
    text += (text === '' || (closed && job.settings.minify) ? '' : ' ') + spellFunction(node, job);
    closed = node.type === 'Function';
  }
  return text;
}

/** Undefined for a list that needs a context. */
function asMatrix(list: string, settings: Settings): string | undefined {
  const matrix = attempt(() => toMatrix(list));
  if (!matrix) return undefined;
  const entries = toMatrix4(matrix);
  const args = matrix.is2D ? argumentsOf(entries) : entries;
  const digits = args.map((arg) => formatNumber(arg, settings.precision ?? DEFAULT_PRECISION));
  const source = `${matrix.is2D ? 'matrix' : 'matrix3d'}(${digits.join()})`;
  return spellFunction(readText(source)[0] as Node, toJob(source, settings));
}

/** The text to put in the place of a valid value, from its first node to its last. */
export function rewrite(checked: Checked, source: string, settings: Settings): string {
  const { property, nodes, components, open } = checked;
  const job = toJob(source, settings);
  const commented = job.keepsComments && hasComment(job, rangeOf(nodes).start, rangeOf(nodes).end);
  if (property === 'transform') {
    if (commented) return spellRun(nodes, job, (node) => spellFunction(node, job));
    const list = spellList(nodes, job);
    const folds = settings.matrix && !open && components[0]?.type === 'function';
    // Rewriting may have removed the last need for a context.
    return (folds ? (asMatrix(source, settings) ?? asMatrix(list, settings)) : undefined) ?? list;
  }
  const slot = slotOf(checked);
  if (commented || settings.cosmetic)
    return spellRun(nodes, job, (node) => spellArgument(node, slot, job).text);
  const args = nodes.map((node) => spellArgument(node, slot, job));
  return join(open ? args.map(({ text }) => text) : arrange(property, components, args, settings), settings);
}

/** One spelling for a value, with the same behaviour. Throws for an invalid value. */
export function normalize(property: PropertyName, value: ValueInput, options: NormalizeOptions = {}): string {
  const settings = toSettings(options);
  const name = toProperty(property);
  const checked = check(name, readValue(value));
  const [fault] = checked.diagnostics;
  if (fault) throw toError(fault);
  if (typeof value !== 'string') return normalize(name, print(checked.nodes), options);
  const closers = missingClosers(value);
  if (closers === undefined) return value;
  if (closers !== '') return normalize(name, value + closers, options);
  const job = toJob(value, settings);
  const { start, end } = rangeOf(checked.nodes);
  const parts = [
    commentsIn(job, 0, start),
    rewrite(checked, value, settings),
    commentsIn(job, end, value.length),
  ];
  return parts.filter(Boolean).join(' ');
}
