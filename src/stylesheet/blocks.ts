// What kind of block a declaration is in, by names that every CSS parser gives.

export const isKeyframes = (atRuleName: string): boolean => /^(?:-[a-z]+-)?keyframes$/i.test(atRuleName);

/** At-rules that hold descriptors or data, and Less's `@name: { … }` maps. */
export const holdsDescriptors = (atRuleName: string): boolean =>
  /^(?:font-face|font-feature-values|font-palette-values|property|counter-style|function|plugin)$|:$/i.test(
    atRuleName,
  );

/** CSS Modules' `:export` and `:import`, and Sass's nested property names such as `font: { … }`. */
export const holdsData = (selector: string): boolean =>
  selector[selector.length - 1] === ':' || (selector[0] === ':' && /^:(?:export$|import\()/.test(selector));
