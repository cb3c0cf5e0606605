import {
  type Animation,
  animatedStyles,
  animationsOf,
  replacingFrames,
} from '../../stylesheet/animations/animations.js';
import { itemsOf } from '../../stylesheet/animations/timing.js';
import type { StaticStyle } from '../../stylesheet/cascade/static-style.js';
import type { Sheet } from '../../stylesheet/sheet.js';
import { quote } from '../../syntax/print.js';
import { MOVING_PROPERTIES } from '../../values/property.js';
import { type Finding, oncePerDeclaration, type Rule } from '../rule.js';

/** Two that overlap for no more of the shorter one's time take turns, with a hand-over. */
const LONGEST_HAND_OVER = 0.2;

const timeOf = ({ duration, count }: Animation) =>
  count === 0 || duration === 0 ? 0 : count === Infinity ? Infinity : duration * count;

/** Whether `upper` is in effect while `lower` runs. */
function covers(upper: Animation, lower: Animation, style: StaticStyle): boolean {
  const [upperTime, lowerTime] = [timeOf(upper), timeOf(lower)];
  if (upper.isPaused || lower.isPaused || upper.timeline !== lower.timeline || lowerTime === 0) return false;
  if (upper.timeline) return !style.winner('animation-range', 'animation-range-start', 'animation-range-end');
  // These meet whatever the times that are not known.
  if (upperTime !== 0 && upper.delay === lower.delay) return true;
  const start = upper.fillsBackwards ? -Infinity : upper.delay;
  const end = upper.fillsForwards || upperTime === Infinity ? Infinity : upper.delay + upperTime;
  if (end === Infinity && (lowerTime === Infinity || start <= lower.delay)) return true;
  const overlap = Math.min(end, lower.delay + lowerTime) - Math.max(start, lower.delay);
  return overlap > LONGEST_HAND_OVER * Math.min(lowerTime, end - start);
}

function* findIn<Handle>(style: StaticStyle<Handle>): Iterable<Finding<Handle>> {
  const animations = animationsOf(style);
  if (animations.length < 2 || !style.isCertain('animation', 'animation-delay')) return;
  // Each variant may have its own timetable.
  if (style.related('animation-delay').some(({ declaration }) => itemsOf(declaration).length > 1)) return;
  for (const property of MOVING_PROPERTIES) {
    for (const [index, lower] of animations.entries()) {
      if (!lower.keyframes.sets(property)) continue;
      const upper = animations
        .slice(index + 1)
        .findLast((each) => replacingFrames(each, property).length > 0 && covers(each, lower, style));
      if (!upper) continue;
      const { declaration, word } = lower;
      const message =
        `${quote(word)} and ${quote(upper.word)} set \`${property}\` at the same time, so ${quote(upper.word)} overrides ` +
        `${quote(word)}; merge their keyframes, give each a property of its own, or set \`animation-composition: add\``;
      yield { declaration, message, start: word.start, end: word.end };
    }
  }
}

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const style of animatedStyles(sheet)) yield* findIn(style);
}

export const noCompetingAnimations: Rule = {
  name: 'no-competing-animations',
  description: 'Disallow two animations of one element that set the same property at the same time',
  recommended: false,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
