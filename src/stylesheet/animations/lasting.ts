// The animations that an element has before it enters a state, and keeps in it.
import type { Setting } from '../cascade/settings.js';
import { type State, type Toggle, toggleOf } from '../cascade/states.js';
import type { StaticStyle } from '../cascade/static-style.js';
import { implies, tokensOf, withTokens } from '../selectors/patterns.js';
import { keywordsOf, placesAlike } from '../static-values.js';
import { type Animation, ANIMATION_NAME, animationsOf, heldFrame } from './animations.js';

const isInteraction = ({ pattern }: Setting) => toggleOf(pattern)?.kind === 'interaction';

/** Whether another rule may stop them: in the same state, or by a class that a script sets when they end. */
const mayBeStopped = (style: StaticStyle, { token }: Toggle) =>
  style.related(...ANIMATION_NAME, 'animation-fill-mode').some((other) => {
    const { pattern, enclosure, declaration } = other;
    return tokensOf(pattern).includes(token)
      ? implies(style.pattern, pattern) || implies(pattern, style.pattern)
      : keywordsOf(declaration) === 'none' && style.enclosure.isWithin(enclosure) && !isInteraction(other);
  });

function goingOn(style: StaticStyle, rest: StaticStyle, toggle: Toggle): Animation[] {
  const before = animationsOf(rest).map(({ keyframes }) => keyframes);
  const kept =
    before.length > 0 ? animationsOf(style).filter(({ keyframes }) => before.includes(keyframes)) : [];
  return kept.length > 0 && style.isCertain(...ANIMATION_NAME) && !mayBeStopped(style, toggle) ? kept : [];
}

/** Those that bring in some of the elements, as `.card.visible` may for `.card:hover`, and leave them in place. */
function entrances({ setting, style, rest }: State<unknown>, property: string, toggle: Toggle): Animation[] {
  const { pattern, enclosure } = style;
  if (toggle.kind !== 'interaction' || toggle.at < pattern.length - 1 || style.winner(...ANIMATION_NAME))
    return [];
  const plain = withTokens(pattern, toggle.at, [], toggle.token);
  const leavesInPlace = (animation: Animation) => {
    const held = heldFrame(animation, property);
    return held !== undefined && placesAlike(held.declaration);
  };
  return rest.related(...ANIMATION_NAME).flatMap((other) => {
    if (!enclosure.isWithin(other.enclosure) || !implies(other.pattern, plain) || isInteraction(other))
      return [];
    const entered = style.with({
      pattern: withTokens(other.pattern, other.pattern.length - 1, [toggle.token]),
    });
    if (entered.winner(property) !== setting.declaration) return [];
    return goingOn(entered, style.with({ pattern: other.pattern }), toggle).filter(leavesInPlace);
  });
}

/** For a state that sets `property`. */
export function lastingAnimations(state: State<unknown>, property: string): Animation[] {
  const { style, rest, toggle } = state;
  return toggle ? [...goingOn(style, rest, toggle), ...entrances(state, property, toggle)] : [];
}
