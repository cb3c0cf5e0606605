import { type Interpolator, prepareInterpolator } from '../animation/interpolate.js';
import { findNode, type Node, splitOnCommas } from '../syntax/nodes.js';
import { functionsOf } from '../values/resolve.js';
import type { ComputedFunction } from '../values/types.js';
import { isKeyframes } from './blocks.js';
import { unprefixed, winner } from './cascade.js';
import type { Block, Declaration, Sheet } from './sheet.js';
import { ANY_ELEMENT, staticValue, nodesOf } from './static-values.js';

export interface Frame<Handle> {
  /** From 0 to 100. */
  readonly offset: number;
  readonly declaration: Declaration<Handle>;
  readonly easing: readonly Node[];
}

export interface Keyframes<Handle> {
  readonly name: string;
  /** The frames that set `transform`, in offset order. */
  readonly frames: readonly Frame<Handle>[];
  /** Whether a frame adds to the element's own transform, or has an offset that cannot be placed. */
  readonly uncertain: boolean;
}

/** Two neighbouring frames whose values are known. */
export interface Segment<Handle> {
  readonly from: Frame<Handle>;
  readonly to: Frame<Handle>;
  readonly lists: readonly [readonly ComputedFunction[], readonly ComputedFunction[]];
  readonly interpolator: Interpolator;
  /** The number of steps, where the easing is or may be `steps()`. */
  readonly steps: number | undefined;
}

/** Frames closer than this, in percent, are a cut that the author made on purpose. */
const SHORTEST_SEGMENT = 0.5;

const unquoted = (text: string) => text.trim().replace(/^(["'])(.*)\1$/, '$2');

function offsetOf(selector: string): number {
  const text = selector
    .replace(/\/\*.*?\*\//gs, '')
    .trim()
    .toLowerCase();
  if (text === 'from' || text === 'to') return text === 'to' ? 100 : 0;
  return /^[\d.e+-]+%$/.test(text) ? Number(text.slice(0, -1)) : NaN;
}

function readKeyframes<Handle>(rule: Block<Handle>, children: readonly Block<Handle>[]): Keyframes<Handle> {
  // Frames at one offset cascade.
  const transforms = new Map<number, Declaration<Handle>>();
  const easings = new Map<number, Declaration<Handle>>();
  let uncertain = false;
  for (const block of children) {
    const offsets = block.prelude.split(',').map(offsetOf);
    const [transform, easing] = [winner(block, 'transform'), winner(block, 'animation-timing-function')];
    uncertain ||=
      block.atRule !== undefined ||
      composites(block) ||
      (transform !== undefined && offsets.some(Number.isNaN));
    // One offset out of range makes a browser drop the whole frame.
    for (const offset of offsets.every((each) => each >= 0 && each <= 100) ? offsets : []) {
      if (transform) transforms.set(offset, transform);
      if (easing) easings.set(offset, easing);
    }
  }
  const frames = Array.from(transforms, ([offset, declaration]) => ({
    offset,
    declaration,
    easing: nodesOf(easings.get(offset)),
  }));
  return { name: unquoted(rule.prelude), frames: frames.sort((a, b) => a.offset - b.offset), uncertain };
}

/** Whether an animation is laid over the element's own transform and does not replace it. */
export const composites = (block: Block): boolean =>
  nodesOf(winner(block, 'animation-composition')).some(
    ({ type, key }) => type !== 'Operator' && key !== 'replace',
  );

export function keyframesIn<Handle>(sheet: Sheet<Handle>): Keyframes<Handle>[] {
  const rules = new Map<Block<Handle> | undefined, Block<Handle>[]>();
  for (const block of sheet.blocks) {
    rules.get(block.parent)?.push(block);
    if (isKeyframes(block.atRule ?? '')) rules.set(block, []);
  }
  return [...rules].flatMap(([rule, children]) => (rule ? readKeyframes(rule, children) : []));
}

/** Every word that could be an animation's name. */
export const namesIn = (nodes: readonly Node[]): string[] =>
  nodes.flatMap(({ type, name, value }) =>
    type === 'Identifier' ? name : type === 'Raw' ? unquoted(value) : [],
  );

function stepsOf(easing: readonly Node[]): number | undefined {
  const node = findNode(easing, ({ key }) => key === 'steps' || key === 'step-start' || key === 'step-end');
  return node && (Number(node.children[0]?.value) || 1);
}

/** The animations that some rule in the sheet runs in steps. Custom properties count, as they often hold one. */
function steppedAnimations(sheet: Sheet): Map<string, number> {
  const stepped = new Map<string, number>();
  const note = (names: readonly Node[], steps: number | undefined) => {
    if (steps !== undefined)
      for (const name of namesIn(names)) stepped.set(name, Math.min(steps, stepped.get(name) ?? steps));
  };
  for (const block of sheet.blocks) {
    const shorthands = block.declarations.filter(
      ({ name, value }) => (name.startsWith('--') || unprefixed(name) === 'animation') && /step/i.test(value),
    );
    for (const each of shorthands.flatMap((declaration) => splitOnCommas(nodesOf(declaration))))
      note(each, stepsOf(each));
    const easing = winner(block, 'animation-timing-function');
    if (easing) note(nodesOf(winner(block, 'animation', 'animation-name')), stepsOf(nodesOf(easing)));
  }
  return stepped;
}

export function* segmentsIn<Handle>(sheet: Sheet<Handle>): Iterable<Segment<Handle>> {
  let stepped: Map<string, number> | undefined;
  for (const { name, frames, uncertain } of keyframesIn(sheet)) {
    // A selector list repeats a declaration at many offsets. Each is read once.
    const declarations = [...new Set(uncertain ? [] : frames.map(({ declaration }) => declaration))];
    const known = new Map(declarations.map((declaration) => [declaration, staticValue(declaration)]));
    for (const [index, to] of frames.entries()) {
      const from = frames[index - 1];
      const [a, b] = [from && known.get(from.declaration), known.get(to.declaration)];
      if (!from || !a || !b || to.offset - from.offset < SHORTEST_SEGMENT) continue;
      const mayStep = from.easing.some(({ key }) => key === 'var') ? Infinity : undefined;
      const steps =
        from.easing.length > 0
          ? (stepsOf(from.easing) ?? mayStep)
          : (stepped ??= steppedAnimations(sheet)).get(name);
      const interpolator = prepareInterpolator('transform', a, b, ANY_ELEMENT);
      yield { from, to, lists: [functionsOf(a), functionsOf(b)], interpolator, steps };
    }
  }
}
