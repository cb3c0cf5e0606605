import { ANIMATION_NAME, animatedStyles, animationsOf } from '../../stylesheet/animations.js';
import { cached } from '../../stylesheet/cached.js';
import type { Keyframes } from '../../stylesheet/keyframes.js';
import { implies, namesOf, type Pattern, subjectTokens, tokensOf } from '../../stylesheet/patterns.js';
import { settingsIn } from '../../stylesheet/settings.js';
import type { Declaration, Sheet } from '../../stylesheet/sheet.js';
import { keywordsOf, nodesOf } from '../../stylesheet/static-values.js';
import { type Style, stylesSetting } from '../../stylesheet/style.js';
import { quoteText } from '../../syntax/print.js';
import { mayHaveDepth, tiltsOf } from '../depth.js';
import { about, type Finding, oncePerDeclaration, oneLine, type Rule } from '../rule.js';

const WITH_DEPTH = ['transform', 'rotate', 'translate'];

const hasOwnPerspective = ({ value }: Declaration) => /perspective\(|^\s*var\(/i.test(value);

/** What the frames of an animation do in depth. */
const motionOf = cached((keyframes: Keyframes) => {
  const values = WITH_DEPTH.flatMap((name) => keyframes.framesOf(name).map(({ declaration }) => declaration));
  const turns = values.some((value) => tiltsOf(value).length > 0) && !values.some(hasOwnPerspective);
  return { turns, hasDepth: values.some(mayHaveDepth) };
});

const ancestorsOf = (pattern: Pattern) => tokensOf(pattern.slice(0, -1));

/** `.card` for `.card__face` and `.card-front`. */
const ownersOf = (token: string) =>
  Array.from(token.matchAll(/(?<=[^-_])(?:__?|-)(?=[^-_])/g), ({ index }) => token.slice(0, index));

/** The names of the elements that have something with depth inside, by its selector or by its own name. */
const namesWithDepthInside = cached((sheet: Sheet): ReadonlySet<string> => {
  const placed = WITH_DEPTH.flatMap((name) => settingsIn(sheet).of(name).items).filter(({ declaration }) =>
    mayHaveDepth(declaration),
  );
  const animated = [...animatedStyles(sheet)].filter((style) =>
    animationsOf(style).some(({ keyframes }) => motionOf(keyframes).hasDepth),
  );
  return new Set(
    [...placed, ...animated].flatMap(({ pattern }) => [
      ...ancestorsOf(pattern),
      ...subjectTokens(pattern).flatMap(ownersOf),
    ]),
  );
});

const namesWithPerspective = cached(
  (sheet: Sheet): ReadonlySet<string> =>
    new Set(
      settingsIn(sheet)
        .of('perspective')
        .items.flatMap(({ pattern }) => namesOf(pattern)),
    ),
);

function mayBeForChildren(style: Style): boolean {
  const styles = [...style.settings('transform-style'), ...style.related('transform-style')];
  return (
    !style.isComplete ||
    styles.some(({ declaration }) => keywordsOf(declaration) !== 'flat') ||
    namesOf(style.pattern).some((name) => name === '*' || namesWithDepthInside(style.sheet).has(name))
  );
}

/** A half turn that is always there is flat, and needs no perspective. */
function isTurned(style: Style, isState: boolean): boolean {
  const values = ['transform', 'rotate'].flatMap((name) => style.winner(name) ?? []);
  if (
    values.some(hasOwnPerspective) ||
    ancestorsOf(style.pattern).some((name) => namesWithPerspective(style.sheet).has(name))
  )
    return false;
  return (
    values.flatMap(tiltsOf).some((angle) => isState || angle % 180 !== 0) ||
    animationsOf(style).some(({ keyframes }) => motionOf(keyframes).turns)
  );
}

function* find<Handle>(sheet: Sheet<Handle>): Iterable<Finding<Handle>> {
  for (const [{ declaration }, style] of stylesSetting(sheet, 'perspective')) {
    if (declaration.name !== 'perspective' || nodesOf(declaration)[0]?.type === 'Identifier') continue;
    const states = style
      .related('transform', 'rotate', ...ANIMATION_NAME)
      .filter(({ pattern, scope }) => scope.isWithin(style.scope) && implies(pattern, style.pattern))
      .map((setting) => style.with(setting))
      .filter((state) => state.winner('perspective') === declaration);
    const turned = [style, ...states].find((each) => isTurned(each, each !== style));
    if (!turned || mayBeForChildren(turned)) continue;
    const fn = quoteText(`perspective(${oneLine(declaration.value)})`);
    yield about(
      declaration,
      `\`perspective\` applies to the children, so this element's own turn is drawn flat; move it to the parent, or start the \`transform\` with ${fn}`,
    );
  }
}

export const noMisplacedPerspective: Rule = {
  name: 'no-misplaced-perspective',
  description: 'Disallow the perspective property on the element that it is meant to give depth to',
  recommended: false,
  check: (sheet) => oncePerDeclaration(find(sheet)),
};
