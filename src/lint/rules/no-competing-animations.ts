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

/** Two that overlap for less of the first one's time take turns, with a hand-over. */
const LEAST_OVERLAP = 0.5;

/** Whether `upper` is in effect for much of the time in which `lower` runs. */
function covers(upper: Animation, lower: Animation, style: StaticStyle): boolean {
  if (upper.isPaused || lower.isPaused || upper.timeline !== lower.timeline || lower.duration === 0)
    return false;
  if (upper.timeline) return !style.winner('animation-range', 'animation-range-start', 'animation-range-end');
  if (upper.count === Infinity && lower.count === Infinity) return upper.duration !== 0;
  const start = upper.fillsBackwards ? -Infinity : upper.delay;
  const end = upper.fillsForwards ? Infinity : upper.delay + upper.duration * upper.count;
  if (end === Infinity && start <= lower.delay) return true;
  // An endless one that is hidden for a while goes on afterwards, and one that has run once has had its turn.
  if (lower.count === Infinity)
    return end === Infinity && start < lower.delay + lower.duration * LEAST_OVERLAP;
  if (Number.isNaN(upper.duration) && Number.isNaN(lower.duration)) return upper.delay === lower.delay;
  const time = lower.duration * lower.count;
  return Math.min(end, lower.delay + time) - Math.max(start, lower.delay) >= time * LEAST_OVERLAP;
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
