// What a sheet tells of its 3D scenes: which elements give perspective, and which have something deep inside.
import { cached } from '../memo.js';
import { animatedStyles, animationsOf } from '../stylesheet/animations/animations.js';
import type { Keyframes } from '../stylesheet/animations/keyframes.js';
import { type Setting, settingsIn } from '../stylesheet/cascade/settings.js';
import type { StaticStyle } from '../stylesheet/cascade/static-style.js';
import { namesOf, type Pattern, subjectTokens, tokensOf } from '../stylesheet/selectors/patterns.js';
import type { Declaration, Sheet } from '../stylesheet/sheet.js';
import { keywordsOf } from '../stylesheet/static-values.js';
import { mayHaveDepth } from './depth.js';

const WITH_DEPTH = ['transform', 'rotate', 'translate'];

/** The usual names of an element that is there for its children. */
const HOLDER = /container|wrap|scene|stage/i;

/** The declarations in the frames of an animation that could have depth. */
export const posesOf = (keyframes: Keyframes): Declaration[] =>
  WITH_DEPTH.flatMap((name) => keyframes.framesOf(name).map(({ declaration }) => declaration));

const movesInDepth = cached((keyframes: Keyframes) => posesOf(keyframes).some(mayHaveDepth));

const mayPreserve3d = ({ declaration }: Setting) => keywordsOf(declaration) !== 'flat';

const ancestorsOf = (pattern: Pattern) => tokensOf(pattern.slice(0, -1));

/** `.card` for `.card__face` and `.card-front`. */
const ownersOf = (token: string) =>
  Array.from(token.matchAll(/(?<=[^-_])(?:__?|-)(?=[^-_])/g), ({ index }) => token.slice(0, index));

const scenesIn = cached((sheet: Sheet) => {
  const all = (name: string) => settingsIn(sheet).of(name).items;
  const deep = [
    ...WITH_DEPTH.flatMap(all).filter(({ declaration }) => mayHaveDepth(declaration)),
    ...[...animatedStyles(sheet)].filter((style) =>
      animationsOf(style).some(({ keyframes }) => movesInDepth(keyframes)),
    ),
  ];
  return {
    withDepthInside: new Set(
      deep.flatMap(({ pattern }) => [...ancestorsOf(pattern), ...subjectTokens(pattern).flatMap(ownersOf)]),
    ),
    withPerspective: new Set(all('perspective').flatMap(({ pattern }) => namesOf(pattern))),
    preserves3d: all('transform-style').some(mayPreserve3d),
  };
});

/** Whether its selector names an ancestor that has a `perspective`. */
export const isInScene = ({ sheet, pattern }: StaticStyle): boolean =>
  ancestorsOf(pattern).some((name) => scenesIn(sheet).withPerspective.has(name));

/** Whether anything in the sheet suggests that the element's `perspective` serves its children. */
export function mayHoldScene(style: StaticStyle): boolean {
  const { withDepthInside, withPerspective, preserves3d } = scenesIn(style.sheet);
  // A scene whose selectors do not say where it is must get its perspective from somewhere.
  const mayHoldAny = (name: string) => preserves3d && (withPerspective.size === 1 || HOLDER.test(name));
  return (
    !style.isComplete ||
    [...style.settings('transform-style'), ...style.related('transform-style')].some(mayPreserve3d) ||
    namesOf(style.pattern).some((name) => name === '*' || withDepthInside.has(name) || mayHoldAny(name))
  );
}
