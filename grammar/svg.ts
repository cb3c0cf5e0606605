/** How many numbers each function of the attribute takes: https://drafts.csswg.org/css-transforms-1/#svg-syntax */
export const SVG_FUNCTIONS = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
} as const;

export type SvgFunctionName = keyof typeof SVG_FUNCTIONS;
