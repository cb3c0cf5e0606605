// Replaces var() and env() with what they stand for: https://drafts.csswg.org/css-variables-1/#substitute-a-var
// The result is built as text. Engines join strings without copying them, which keeps long chains linear,
// and lets the length of a var() that doubles at each step be known before it is ever laid out.
import { CSS_WIDE_KEYWORDS } from '../../grammar/properties.js';
import { type Context, missingContext, notComputable } from '../context.js';
import { checkObject, type Range, TransformError } from '../error.js';
import { MAX_LENGTH, tooLong } from '../limits.js';
import { decodeName, foldName } from './names.js';
import { isComma, isSubstitution, type Node } from './nodes.js';
import { print, quoteText, separator, wrap } from './print.js';
import { readText } from './read.js';
import { checkSubstitutions, fallbackOf } from './var-syntax.js';

/** Text, or `undefined` for the guaranteed-invalid value. */
export type Expansion = string | undefined;

/** Yields the name of each custom property that it needs, and is handed that property's expansion. */
type Expander = Generator<string, Expansion, Expansion>;

interface Frame {
  readonly name: string;
  readonly expander: Expander;
  /** The lowest frame on the stack that this one refers back to. At or below its own index, it is in a cycle. */
  lowest: number;
}

type Sources = Pick<Context, 'customProperties' | 'environment'>;

function lookUp(sources: Sources, field: keyof Sources, name: string): string | undefined {
  const table = sources[field];
  if (table === undefined) throw missingContext(field, `${field === 'environment' ? 'env' : 'var'}(${name})`);
  checkObject(table, field);
  const text: unknown = Object.hasOwn(table, name) ? table[name] : undefined;
  if (text === undefined || typeof text === 'string') return text;
  throw new TransformError('invalid-argument', `${quoteText(name)} in \`${field}\` must be a string`);
}

function* expandFunction(node: Node, sources: Sources, range: Range): Expander {
  let text: Expansion;
  if (node.key === 'var') {
    text = yield decodeName(node.children[0]?.name ?? '');
  } else if (node.key === 'env') {
    const comma = node.children.findIndex(isComma);
    const name = yield* expand(comma < 0 ? node.children : node.children.slice(0, comma), sources, range);
    text = name && lookUp(sources, 'environment', decodeName(name));
    text &&= print(readText(text));
  } else {
    throw notComputable(node.name);
  }
  const fallback = text === undefined ? fallbackOf(node) : undefined;
  return fallback ? yield* expand(fallback, sources, range) : text;
}

function* expand(nodes: readonly Node[], sources: Sources, range: Range): Expander {
  let text = '';
  let valid = true;
  for (const [index, node] of nodes.entries()) {
    let piece: Expansion;
    if (isSubstitution(node)) {
      piece = yield* expandFunction(node, sources, range);
    } else {
      const inner = node.children.length > 0 ? yield* expand(node.children, sources, range) : '';
      piece = inner === undefined ? undefined : wrap(node, inner);
    }
    // A failure does not end the walk: a later reference may still close a cycle.
    if (piece === undefined) valid = false;
    else text += separator(nodes[index - 1], node) + piece;
    if (text.length > MAX_LENGTH) throw tooLong('the expansion of `var()`', range);
  }
  return valid ? text : undefined;
}

function* expandProperty(name: string, sources: Sources, range: Range): Expander {
  const declared = lookUp(sources, 'customProperties', name);
  if (declared === undefined) return undefined;
  const nodes = readText(declared);
  if (checkSubstitutions(nodes)) return undefined;
  const text = yield* expand(nodes, sources, range);
  // `--x: initial` is the guaranteed-invalid value, and with no parent to ask, so are its kin.
  return text !== undefined && text.length < 32 && CSS_WIDE_KEYWORDS.includes(foldName(text.trim()))
    ? undefined
    : text;
}

/** Expands one reference. It keeps its own stack, since a chain can be longer than the call stack is deep. */
function resolve(name: string, sources: Sources, range: Range, done: Map<string, Expansion>): Expansion {
  const stack: Frame[] = [];
  const active = new Map<string, number>();
  let answer: Expansion;
  const ask = (wanted: string) => {
    const [frame, index] = [stack.at(-1), active.get(wanted)];
    answer = done.get(wanted);
    if (frame && index !== undefined) {
      frame.lowest = Math.min(frame.lowest, index);
    } else if (!done.has(wanted)) {
      active.set(wanted, stack.length);
      stack.push({ name: wanted, expander: expandProperty(wanted, sources, range), lowest: Infinity });
    }
  };

  ask(name);
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const step = frame.expander.next(answer);
    if (!step.done) {
      ask(step.value);
      continue;
    }
    stack.pop();
    active.delete(frame.name);
    answer = frame.lowest <= stack.length ? undefined : step.value;
    done.set(frame.name, answer);
    const parent = stack.at(-1);
    if (parent && frame.lowest < stack.length) parent.lowest = Math.min(parent.lowest, frame.lowest);
  }
  return answer;
}

/** Well-formed nodes as text, with every substitution made. `range` is where they stand, for errors. */
export function substitute(nodes: readonly Node[], sources: Sources, range: Range): Expansion {
  const done = new Map<string, Expansion>();
  const expander = expand(nodes, sources, range);
  let step = expander.next();
  while (!step.done) step = expander.next(resolve(step.value, sources, range, done));
  return step.value;
}
