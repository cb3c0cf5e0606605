// The two sides of a comparison of transforms, as matrices.
import { type Context, DEFAULT_PRECISION } from '../../context.js';
import { CONTEXT, ELEMENT_NODE, type HostElement, type HostStyle, isSvg } from '../../dom/host.js';
import { attempt, isObject, TransformError } from '../../error.js';
import type { Matrix4 } from '../../matrix/algebra.js';
import { type MatrixLike, serializeMatrix4, toMatrix4 } from '../../matrix/matrix.js';
import { svgTransformToMatrix } from '../../svg/convert.js';
import { toMatrix } from '../../values/stages.js';

export interface Operand {
  readonly text: string;
  /** Its matrix in each of the contexts that both sides are tried in. */
  readonly matrices: readonly Matrix4[];
  /** What may explain a failure. */
  readonly note?: string | undefined;
}

type ComputedStyle = HostStyle & { readonly [CONTEXT]?: Context };

/** Sizes with no ratio in common, so that `50%` equals nothing but `50%`. */
function standIn(scale: number): Context {
  let count = 0;
  const size = () => scale * Math.log(++count + 1.5);
  const box = () => ({ width: 20 * size(), height: 20 * size() });
  const metrics = () => ({ ex: size(), cap: size(), ch: size(), ic: size() });
  const fonts = { fontSize: size(), rootFontSize: size(), lineHeight: size(), rootLineHeight: size() };
  return {
    ...box(),
    ...fonts,
    fontMetrics: metrics(),
    rootFontMetrics: metrics(),
    viewport: box(),
    container: box(),
  };
}

/** For what no element tells. One is small and one large, for the sake of `min()` and `max()`. */
const STAND_INS = [standIn(0.1), standIn(100)];

const isElement = (value: unknown): value is HostElement =>
  isObject(value) && 'nodeType' in value && value.nodeType === ELEMENT_NODE;

function styleOf(element: HostElement): ComputedStyle {
  const window = element.ownerDocument.defaultView as {
    getComputedStyle(element: HostElement): ComputedStyle;
  } | null;
  if (window && element.isConnected) return window.getComputedStyle(element);
  throw new TransformError(
    'invalid-argument',
    'an element has no computed transform until it is in the document',
  );
}

/** From `install`, or else what a browser tells. */
function contextOf(element: HostElement): Context {
  const style = styleOf(element);
  const { offsetWidth, offsetHeight } = element as { offsetWidth?: number; offsetHeight?: number };
  const fontSize = () => Number(/^(.*)px$/.exec(style.getPropertyValue('font-size'))?.[1]) || undefined;
  return (
    style[CONTEXT] ?? {
      width: offsetWidth || undefined,
      height: offsetHeight || undefined,
      fontSize: fontSize(),
    }
  );
}

function noteOn(style: HostStyle): string | undefined {
  const others = ['translate', 'rotate', 'scale']
    .filter((name) => !['', 'none'].includes(style.getPropertyValue(name)))
    .map((name) => `\`${name}: ${style.getPropertyValue(name)}\``);
  return others.length > 0
    ? `The element also has ${others.join(' and ')}, apart from its \`transform\`.`
    : undefined;
}

function readOperand(
  side: string,
  value: unknown,
  contexts: readonly Context[],
  takesAttribute: boolean,
): Operand {
  if (isElement(value)) {
    const style = styleOf(value);
    const text = style.getPropertyValue('transform') || 'none';
    return { ...readOperand(side, text, contexts, false), note: noteOn(style) };
  }
  if (isObject(value) && ('m11' in value || 'a' in value)) {
    const matrix = toMatrix4(value as MatrixLike);
    return { text: serializeMatrix4(matrix, DEFAULT_PRECISION), matrices: contexts.map(() => matrix) };
  }
  if (typeof value !== 'string') {
    const kind = value === null ? 'null' : typeof value;
    throw new TransformError(
      'invalid-argument',
      `the ${side} value must be an element, a matrix or a string, not ${kind}`,
    );
  }
  const text = value.trim() || 'none';
  const attribute = takesAttribute ? attempt(() => svgTransformToMatrix(text)) : undefined;
  try {
    return { text, matrices: contexts.map((context) => toMatrix4(attribute ?? toMatrix(text, context))) };
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    throw new TransformError(error.code, `the ${side} transform \`${text}\`: ${error.message}`, error);
  }
}

/** Text is read as it would be on the element of the other side, where there is one. */
export function readOperands(received: unknown, expected: unknown): [received: Operand, expected: Operand] {
  const element = [received, expected].find(isElement);
  const known = element ? contextOf(element) : {};
  const contexts = STAND_INS.map(
    (rest) =>
      new Proxy(rest, { get: (_, field): unknown => Reflect.get(known, field) ?? Reflect.get(rest, field) }),
  );
  const takesAttribute = element !== undefined && isSvg(element);
  return [
    readOperand('received', received, contexts, takesAttribute),
    readOperand('expected', expected, contexts, takesAttribute),
  ];
}
