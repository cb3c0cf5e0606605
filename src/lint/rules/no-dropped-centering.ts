import { animatedStyles, animationsOf, replacingFrames } from '../../stylesheet/animations.js';
import { cached } from '../../stylesheet/cached.js';
import type { Keyframes } from '../../stylesheet/keyframes.js';
import { implies } from '../../stylesheet/patterns.js';
import type { Setting } from '../../stylesheet/settings.js';
import type { Declaration, Sheet } from '../../stylesheet/sheet.js';
import { statesIn } from '../../stylesheet/states.js';
import { nodesOf, staticFunction, staticList } from '../../stylesheet/static-values.js';
import type { Style } from '../../stylesheet/style.js';
import { isCoveredBy } from '../../stylesheet/target-index.js';
import { rangeOf } from '../../syntax/nodes.js';
import { print, quoteText } from '../../syntax/print.js';
import { definitionOf, primitiveArgs } from '../../values/functions.js';
import type { ComputedFunction } from '../../values/types.js';
import { about, type Finding, oncePerDeclaration, type Rule } from '../rule.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

const LOGICAL = ['', '-inline', '-inline-start', '-inline-end', '-block', '-block-start', '-block-end'];

/** A rule that sets one of these places the element anew. */
const PLACING = [
  'position',
  'translate',
  ...SIDES.flatMap((side) => [side, `margin-${side}`]),
  ...LOGICAL.flatMap((sides) => [`inset${sides}`, `margin${sides}`]),
];

interface Centering {
  readonly text: string;
  /** 0 for x, 1 for y. */
  readonly axes: readonly number[];
}

const shiftOf = (fn: ComputedFunction) =>
  definitionOf(fn.name).primitive.name === 'translate3d' ? primitiveArgs(fn).slice(0, 2) : [];

/** The function that moves a box back by half its size. */
const centeringOf = cached(({ checked }: Declaration): Centering | undefined => {
  for (const node of checked?.nodes.filter(({ key }) => key.startsWith('translate')) ?? []) {
    const fn = staticFunction(node);
    const axes = (fn ? shiftOf(fn) : []).flatMap((arg, axis) =>
      arg.type === 'numeric' && arg.unit === '%' && arg.value === -50 ? axis : [],
    );
    if (axes.length > 0) return { text: print([node]), axes };
  }
  return undefined;
});

/** A function that names the axis, or goes any way along it, is a deliberate move. */
function movesAlong(fn: ComputedFunction, axis: number): boolean {
  const shift = shiftOf(fn)[axis];
  if (!shift) return false;
  return (
    fn.name === `translate${'XY'.charAt(axis)}` ||
    shift.type !== 'numeric' ||
    shift.value !== 0 ||
    shift.unit === '%'
  );
}

function compare<Handle>(
  { text, axes }: Centering,
  declaration: Declaration<Handle>,
  what: 'state' | 'keyframe',
): Finding<Handle> | undefined {
  const list = staticList(declaration);
  const isKept = (axis: number) => list?.some((fn) => movesAlong(fn, axis)) ?? true;
  if (axes.every(isKept)) return undefined;
  const { start, end } = rangeOf(nodesOf(declaration));
  const where = what === 'state' ? 'here' : 'in each frame';
  const suggestion = list?.length ? { start, end: start, text: `${text} ` } : { start, end, text };
  return {
    ...about(
      declaration,
      `this ${what} replaces the ${quoteText(text)} that centres the element, so it will shift; repeat it ${where}`,
    ),
    suggestion: axes.some(isKept) ? undefined : suggestion,
  };
}

/** Whether some rule places this element that does not place the one which `base` centres. */
const isPlacedAnew = (style: Style, base: Setting) =>
  !style.isCertain('transform') || style.settings(...PLACING).some((placing) => !isCoveredBy(base, placing));

function* inStates<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const { setting, style, toggle, rest } of statesIn(sheet, 'transform')) {
    const beneath = ({ pattern }: Setting) => !implies(pattern, setting.pattern);
    const base = toggle ? style.settings('transform').find(beneath) : rest.settings('transform')[0];
    const centering = base && centeringOf(base.declaration);
    const finding = centering && compare(centering, setting.declaration, 'state');
    if (finding && !isPlacedAnew(style, base)) yield finding;
  }
}

function* inKeyframes<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  // Many rules may run one animation. Its frames are compared once for each kind of centering, and reported once.
  const compared = new Map<Keyframes, string[]>();
  const reported = new Set<Keyframes>();
  for (const style of animatedStyles(sheet)) {
    const [base] = style.settings('transform');
    const centering = base && !base.important && centeringOf(base.declaration);
    if (!centering || isPlacedAnew(style, base)) continue;
    for (const animation of animationsOf(style)) {
      const { keyframes } = animation;
      const done = compared.get(keyframes) ?? [];
      if (!animation.replaces || reported.has(keyframes) || done.includes(String(centering.axes))) continue;
      compared.set(keyframes, [...done, String(centering.axes)]);
      if (PLACING.some((name) => keyframes.sets(name))) continue;
      const [finding] = replacingFrames(animation, 'transform').flatMap(
        ({ declaration }) => compare(centering, declaration, 'keyframe') ?? [],
      );
      if (!finding) continue;
      reported.add(keyframes);
      yield finding;
    }
  }
}

export const noDroppedCentering: Rule = {
  name: 'no-dropped-centering',
  description: "Disallow a state or keyframe that replaces the base rule's translate(-50%, …)",
  recommended: false,
  offers: 'suggestion',
  check: (sheet) => oncePerDeclaration([...inStates(sheet), ...inKeyframes(sheet)]),
};
