/** https://drafts.csswg.org/css-transforms-2/#transform-functions */
export const FUNCTIONS = {
  matrix: 'matrix( <number>#{6} )',
  matrix3d: 'matrix3d( <number>#{16} )',
  translate: 'translate( <length-percentage> , <length-percentage>? )',
  translateX: 'translateX( <length-percentage> )',
  translateY: 'translateY( <length-percentage> )',
  translateZ: 'translateZ( <length> )',
  translate3d: 'translate3d( <length-percentage> , <length-percentage> , <length> )',
  scale: 'scale( [ <number> | <percentage> ]#{1,2} )',
  scaleX: 'scaleX( [ <number> | <percentage> ] )',
  scaleY: 'scaleY( [ <number> | <percentage> ] )',
  scaleZ: 'scaleZ( [ <number> | <percentage> ] )',
  scale3d: 'scale3d( [ <number> | <percentage> ]#{3} )',
  rotate: 'rotate( [ <angle> | <zero> ] )',
  rotateX: 'rotateX( [ <angle> | <zero> ] )',
  rotateY: 'rotateY( [ <angle> | <zero> ] )',
  rotateZ: 'rotateZ( [ <angle> | <zero> ] )',
  rotate3d: 'rotate3d( <number> , <number> , <number> , [ <angle> | <zero> ] )',
  skew: 'skew( [ <angle> | <zero> ] , [ <angle> | <zero> ]? )',
  skewX: 'skewX( [ <angle> | <zero> ] )',
  skewY: 'skewY( [ <angle> | <zero> ] )',
  perspective: 'perspective( [ <length [0,∞]> | none ] )',
} as const;

/** One of the 21 transform functions, in the spec's case. */
export type FunctionName = keyof typeof FUNCTIONS;
