// https://svgwg.org/svg2-draft/types.html#InterfaceSVGLength
import type { WebIdl } from '../../../geometry/interfaces/webidl.js';
import type { Node } from '../../../syntax/nodes.js';
import { parseLength, userUnitsOf } from '../attributes.js';
import { type Cell, printNumbers, type Syntax } from './cell.js';
import { enumeration, Interface } from './interface.js';

/** In the order of their type numbers, from 1. */
const UNITS = ['', '%', 'em', 'ex', 'px', 'cm', 'mm', 'in', 'pt', 'pc'];
const TYPE_NAMES = ['number', 'percentage', 'ems', 'exs', ...UNITS.slice(4)];

/** The number and unit of a length's text. A `calc()` has neither. */
function partsOf(text: string): { number: number; unit: string | undefined } {
  const [, number = '0', unit] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)(%|[a-z]*)$/.exec(text.toLowerCase()) ?? [];
  return { number: Number(number), unit };
}

function printLength(text: string): string {
  const { number, unit } = partsOf(text);
  return unit === undefined ? text : printNumbers(number) + unit;
}

/** The value is the length's text, with every digit. */
export const lengthSyntax = (initial: string): Syntax<string> => ({
  parse: (text) => (text !== null && parseLength(text) ? text.trim() : initial),
  print: printLength,
});

export interface LengthState {
  readonly cell: Cell<string>;
  /** In the user units of its element, or NaN where that is in no document. */
  readonly resolve: (node: Node | undefined) => number;
}

export const resolveAlone: LengthState['resolve'] = (node) => userUnitsOf(node, {}, NaN);

export function defineSvgLength(idl: WebIdl): Interface<LengthState> {
  const SVGLength = new Interface<LengthState>(idl, 'SVGLength', enumeration('SVG_LENGTHTYPE', TYPE_NAMES));

  function valueOf({ cell, resolve }: LengthState, text = cell.get()): number {
    const value = resolve(parseLength(text));
    if (Number.isNaN(value))
      throw idl.exception('NotSupportedError', `\`${text}\` has no size outside a document`);
    return value;
  }

  function unitOf(type: unknown): string {
    const unit = UNITS[idl.double(type) - 1];
    if (unit === undefined)
      throw idl.exception('NotSupportedError', `${idl.string(type)} is not a unit type`);
    return unit;
  }

  const currentUnit = ({ cell }: LengthState) => partsOf(cell.get()).unit ?? '';

  function convert(state: LengthState, value: number, unit: string): void {
    const size = valueOf(state, `1${unit}`);
    state.cell.set(`${size === 0 ? 0 : value / size}${unit}`);
  }

  SVGLength.attribute(
    'unitType',
    ({ cell }) => UNITS.findIndex((unit) => unit === partsOf(cell.get()).unit) + 1,
  );
  SVGLength.attribute(
    'value',
    (state) => Math.fround(valueOf(state)),
    (state, value) => {
      convert(state, idl.finite(value), currentUnit(state));
    },
  );
  SVGLength.attribute(
    'valueInSpecifiedUnits',
    ({ cell }) => Math.fround(partsOf(cell.get()).number),
    (state, value) => {
      state.cell.set(`${idl.finite(value)}${currentUnit(state)}`);
    },
  );
  SVGLength.attribute(
    'valueAsString',
    ({ cell }) => printLength(cell.get()),
    ({ cell }, value) => {
      const text = idl.string(value);
      if (!parseLength(text)) throw idl.exception('SyntaxError', `\`${text}\` is not a length`);
      cell.set(text.trim());
    },
  );
  SVGLength.method('newValueSpecifiedUnits', 2, ({ cell }, type, value) => {
    cell.set(`${idl.finite(value)}${unitOf(type)}`);
  });
  SVGLength.method('convertToSpecifiedUnits', 1, (state, type) => {
    convert(state, valueOf(state), unitOf(type));
  });
  return SVGLength;
}
