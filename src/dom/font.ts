import { evaluate } from '../calc/evaluate.js';
import { MATH_FUNCTIONS } from '../calc/functions.js';
import { TYPES } from '../calc/types.js';
import type { Context } from '../context.js';
import { attempt } from '../error.js';
import { readMath } from '../syntax/math.js';
import { isNumericNode, type Node } from '../syntax/nodes.js';
import { readText } from '../syntax/read.js';

export interface Font {
  readonly fontSize: number;
  /** In px, or as a multiple of the font size, which is inherited as such. Undefined for `normal`. */
  readonly lineHeight: { readonly px: number } | { readonly factor: number } | undefined;
}

export const INITIAL_FONT: Font = { fontSize: 16, lineHeight: undefined };

const RATIO = 1.2;

const SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    initial: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);

/** From a browser's default style sheet. */
const DEFAULT_SIZES = new Map(
  Object.entries({
    h1: '2em', h2: '1.5em', h3: '1.17em', h5: '0.83em', h6: '0.67em',
    small: 'smaller', sub: 'smaller', sup: 'smaller', big: 'larger',
    button: '10pt', input: '10pt', select: '10pt', textarea: '10pt',
  }), // prettier-ignore
);

/** A length or percentage in px. Undefined for anything else, or for one that the context cannot resolve. */
export function lengthOf(node: Node | undefined, context: Context, basis = NaN): number | undefined {
  const length = attempt(() => {
    const math = node && readMath(node, TYPES.length);
    return math && (math.type === TYPES.length || Number(node.value || NaN) === 0)
      ? evaluate(math.tree, context, basis)
      : NaN;
  });
  return length !== undefined && Number.isFinite(length) ? Math.max(length, 0) : undefined;
}

const isSize = (node: Node) =>
  node.type === 'Identifier'
    ? SIZES.has(node.key) || node.key === 'larger' || node.key === 'smaller'
    : (isNumericNode(node) && node.type !== 'Number' && node.key !== 'deg') || MATH_FUNCTIONS.has(node.key);

function sizeOf(node: Node | undefined, parent: number, context: Context): number {
  if (node?.key === 'larger' || node?.key === 'smaller')
    return node.key === 'larger' ? parent * RATIO : parent / RATIO;
  return SIZES.get(node?.key ?? '') ?? lengthOf(node, { ...context, fontSize: parent }, parent) ?? parent;
}

/** The declaration that sets a longhand, which may be the `font` shorthand, with its `var()`s substituted. */
export type FontDeclaration = (
  longhand: string,
) => { readonly name: string; readonly value: string } | undefined;

export function fontOf(elementName: string, declared: FontDeclaration, parent: Font, context: Context): Font {
  const size = declared('font-size') ?? { name: 'font-size', value: DEFAULT_SIZES.get(elementName) ?? '' };
  const sizeNodes = readText(size.value);
  const fontSize = sizeOf(
    size.name === 'font' ? sizeNodes.find(isSize) : sizeNodes[0],
    parent.fontSize,
    context,
  );

  const height = declared('line-height');
  const nodes = readText(height?.value ?? '');
  if (nodes.length === 0 || nodes[0]?.key === 'inherit' || nodes[0]?.key === 'unset')
    return { fontSize, lineHeight: parent.lineHeight };
  const node = height?.name === 'font' ? nodes.find((_, index) => nodes[index - 1]?.value === '/') : nodes[0];
  if (node?.type === 'Number') return { fontSize, lineHeight: { factor: Number(node.value) } };
  const px = lengthOf(node, { ...context, fontSize }, fontSize);
  return { fontSize, lineHeight: px === undefined ? undefined : { px } };
}

export const lineHeightOf = ({ fontSize, lineHeight }: Font): number | undefined =>
  lineHeight && ('px' in lineHeight ? lineHeight.px : lineHeight.factor * fontSize);
