export {
  cssTransformToSvg,
  type SvgToCssOptions,
  svgTransformToCss,
  svgTransformToMatrix,
} from './convert.js';
export { minifySvgTransform, type SvgMinifyOptions } from './minify.js';
export { validateSvgTransform } from './parse.js';
