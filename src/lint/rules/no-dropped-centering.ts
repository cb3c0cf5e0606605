import { hasPercentage, rootOf } from '../../calc/tree.js';
import { winner } from '../../stylesheet/cascade.js';
import { composites, keyframesIn, namesIn } from '../../stylesheet/keyframes.js';
import type { Block, Declaration, Sheet } from '../../stylesheet/sheet.js';
import { baseFinder } from '../../stylesheet/states.js';
import { staticFunction, staticValue, nodesOf } from '../../stylesheet/static-values.js';
import { rangeOf } from '../../syntax/nodes.js';
import { print, quoteText } from '../../syntax/print.js';
import { definitionOf, primitiveArgs } from '../../values/functions.js';
import { functionsOf } from '../../values/resolve.js';
import type { ComputedFunction } from '../../values/types.js';
import { about, type Finding, oncePerDeclaration, type Rule } from '../rule.js';

/** A state that sets one of these places the element anew. */
const PLACING = /^(?:position|left|right|top|bottom|translate|inset.*|margin.*)$/;

const shiftOf = (fn: ComputedFunction) =>
  definitionOf(fn.name).primitive.name === 'translate3d' ? primitiveArgs(fn).slice(0, 2) : [];

/** The function that moves a block back by half its size, and the axes on which it does. */
function centeringOf(block: Block | undefined) {
  const nodes = block ? winner(block, 'transform')?.checked?.nodes : undefined;
  for (const node of nodes?.filter(({ key }) => key.startsWith('translate')) ?? []) {
    const fn = staticFunction(node);
    const axes = (fn ? shiftOf(fn) : []).flatMap((arg, axis) =>
      arg.type === 'numeric' && arg.unit === '%' && arg.value === -50 ? axis : [],
    );
    if (axes.length > 0) return { text: print([node]), axes };
  }
  return undefined;
}

function* compare<Handle>(
  base: Block | undefined,
  declaration: Declaration<Handle>,
  what: string,
): Iterable<Finding<Handle>> {
  const centering = centeringOf(base);
  const value = centering && staticValue(declaration);
  if (!value || (base && winner(base, 'transform')?.important && !declaration.important)) return;
  // Any other percentage on that axis is a deliberate move.
  const shifts = functionsOf(value).map(shiftOf);
  const isKept = (axis: number) =>
    shifts.some((shift) =>
      shift
        .slice(axis, axis + 1)
        .map(rootOf)
        .some(hasPercentage),
    );
  if (centering.axes.every(isKept)) return;
  const { start, end } = rangeOf(nodesOf(declaration));
  const isList = value.type === 'transform';
  yield {
    ...about(
      declaration,
      `this ${what} replaces the ${quoteText(centering.text)} that centres the element, so it will shift; repeat it here`,
    ),
    suggestion: centering.axes.some(isKept)
      ? undefined
      : { start, end: isList ? start : end, text: centering.text + (isList ? ' ' : '') },
  };
}

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  const findBase = baseFinder(sheet, (block) => winner(block, 'transform') !== undefined);
  const animations = new Map(keyframesIn(sheet).map((keyframes) => [keyframes.name, keyframes]));
  // Many rules may run one animation. Its frames are compared once for each kind of centering.
  const compared = new Set<string>();
  for (const block of sheet.blocks) {
    const [own, animation] = [winner(block, 'transform'), winner(block, 'animation', 'animation-name')];
    if (own && !block.declarations.some(({ name }) => PLACING.test(name)))
      yield* compare(findBase(block, 'resting'), own, 'state');
    if (!animation || composites(block)) continue;
    const base = own ? block : (findBase(block, 'same') ?? findBase(block, 'resting'));
    const axes = centeringOf(base)?.axes;
    for (const name of axes ? namesIn(nodesOf(animation)) : []) {
      const keyframes = animations.get(name);
      const key = `${String(axes)} ${name}`;
      if (!keyframes || keyframes.uncertain || compared.has(key)) continue;
      compared.add(key);
      for (const { declaration } of keyframes.frames) yield* compare(base, declaration, 'keyframe');
    }
  }
}

export const noDroppedCentering: Rule = {
  name: 'no-dropped-centering',
  description: "Disallow a state or keyframe that replaces the base rule's translate(-50%, …)",
  recommended: false,
  offers: 'suggestion',
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
