import {
  type Animation,
  ANIMATION_NAME,
  animationsOf,
  finalOffset,
  replacingFrames,
} from '../../stylesheet/animations.js';
import { frameAt, keyframesIn } from '../../stylesheet/keyframes.js';
import { implies, tokensOf, withTokens } from '../../stylesheet/patterns.js';
import type { Setting } from '../../stylesheet/settings.js';
import type { Declaration, Sheet } from '../../stylesheet/sheet.js';
import { type State, statesIn, type Toggle, toggleOf } from '../../stylesheet/states.js';
import { keywordsOf, placesAlike } from '../../stylesheet/static-values.js';
import type { Style } from '../../stylesheet/style.js';
import { quote } from '../../syntax/print.js';
import { MOVING_PROPERTIES } from '../../values/property.js';
import { about, type Finding, oncePerDeclaration, type Rule } from '../rule.js';

/** The frame that an animation leaves on the element for good. */
function heldFrame(animation: Animation, property: string) {
  const offset = animation.fillsForwards ? finalOffset(animation) : undefined;
  return offset === undefined ? undefined : frameAt(replacingFrames(animation, property), offset);
}

/** What is wrong, if the animation hides this declaration of a state. */
function faultOf(
  animation: Animation,
  declaration: Declaration,
  property: string,
  { kind }: Toggle,
): string | undefined {
  const { word, count, duration, delay, fillsForwards, fillsBackwards, isPaused } = animation;
  const frames = replacingFrames(animation, property);
  const hasBothEnds = frameAt(frames, 0) && frameAt(frames, 100);
  // A variant may be where the animation starts from, or what shows during its delay.
  if (kind === 'variant' && !(hasBothEnds && (delay <= 0 || fillsBackwards))) return undefined;
  const name = `the animation ${quote(word)}`;
  if (count === Infinity) {
    if (frames.length === 0 || duration === 0 || (isPaused && !hasBothEnds)) return undefined;
    const effect = hasBothEnds ? 'has no effect' : 'never holds';
    return `${effect}, because ${name} sets it without end; set \`animation: none\` here, or animate another property`;
  }
  const held = heldFrame(animation, property);
  if (held ? placesAlike(declaration, held.declaration) : !(fillsForwards && hasBothEnds)) return undefined;
  return `has no effect, because ${name} holds its last frame; drop its forwards fill, or animate another property`;
}

/** Whether another rule may stop the animation: in the same state, or by a class that a script sets when it ends. */
const mayBeStopped = (style: Style, { token }: Toggle) =>
  style.related(...ANIMATION_NAME, 'animation-fill-mode').some(({ pattern, scope, declaration }) => {
    if (tokensOf(pattern).includes(token))
      return implies(style.pattern, pattern) || implies(pattern, style.pattern);
    return (
      keywordsOf(declaration) === 'none' &&
      style.scope.isWithin(scope) &&
      toggleOf(pattern)?.kind !== 'interaction'
    );
  });

/** The animations that go on from the resting style into the state. */
function runningOn(style: Style, rest: Style, toggle: Toggle): Animation[] {
  const goesOn = style.winner(...ANIMATION_NAME) === rest.winner(...ANIMATION_NAME);
  const animations = goesOn ? animationsOf(style) : [];
  return animations.length > 0 && style.isCertain(...ANIMATION_NAME) && !mayBeStopped(style, toggle)
    ? animations
    : [];
}

/** Those that bring in some of the elements, as `.card.visible` does for `.card:hover`, and leave them in place. */
function entrances({ setting, style, rest }: State<unknown>, property: string, toggle: Toggle): Animation[] {
  const { pattern, scope } = style;
  if (toggle.kind !== 'interaction' || toggle.at < pattern.length - 1) return [];
  const plain = withTokens(pattern, toggle.at, [], toggle.token);
  const isNarrower = (other: Setting) =>
    scope.isWithin(other.scope) &&
    implies(other.pattern, plain) &&
    toggleOf(other.pattern)?.kind !== 'interaction';
  return rest
    .related(...ANIMATION_NAME)
    .filter(isNarrower)
    .flatMap((other) => {
      const entered = style.with({
        pattern: withTokens(other.pattern, other.pattern.length - 1, [toggle.token]),
      });
      if (entered.winner(property) !== setting.declaration) return [];
      return runningOn(entered, style.with({ pattern: other.pattern }), toggle).filter((animation) => {
        const held = heldFrame(animation, property);
        return held && placesAlike(held.declaration);
      });
    });
}

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const property of MOVING_PROPERTIES) {
    if (!keyframesIn(sheet).some((keyframes) => keyframes.sets(property))) continue;
    for (const state of statesIn(sheet, property, ANIMATION_NAME)) {
      const {
        setting: { declaration },
        toggle,
        style,
        rest,
      } = state;
      if (!toggle || declaration.important) continue;
      const fault = [...runningOn(style, rest, toggle), ...entrances(state, property, toggle)]
        .map((animation) => faultOf(animation, declaration, property, toggle))
        .findLast(Boolean);
      if (fault) yield about(declaration, `this \`${property}\` ${fault}`);
    }
  }
}

export const noMaskedTransform: Rule = {
  name: 'no-masked-transform',
  description: "Disallow a state's transform that an animation of the element hides",
  recommended: false,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
