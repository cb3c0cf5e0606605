// The SVG DOM, as far as it is about transforms and boxes.
import type { Rectangle } from '../../geometry/element.js';
import { type Realm, WebIdl } from '../../geometry/interfaces/webidl.js';
import { IDENTITY } from '../../matrix/algebra.js';
import type { HostElement } from '../host.js';
import { defineClasses } from '../interfaces.js';
import type { Page } from '../page.js';
import type { Patches } from '../patches.js';
import type { ElementStyle } from '../style/element-style.js';
import { parseViewBox, tagOf } from './attributes.js';
import { NO_BOX } from './bounds.js';
import { bboxOf, ctmOf, screenCtmOf } from './coordinates.js';
import { attributeCell, OwnCell, printNumbers, type Syntax } from './interfaces/cell.js';
import { Animated } from './interfaces/interface.js';
import { defineSvgLength, type LengthState, lengthSyntax, resolveAlone } from './interfaces/length.js';
import { defineSvgMatrix, defineSvgPoint, defineSvgRect } from './interfaces/matrix.js';
import { defineSvgTransformList } from './interfaces/transform-list.js';
import { defineSvgTransform, TRANSFORM_LIST } from './interfaces/transform.js';
import { Members } from './members.js';
import { resolveLength } from './viewport.js';

const BOXES = ['svg', 'rect', 'image', 'use', 'foreignObject'];

const GRAPHICS = [
  ...BOXES,
  ...'g a defs switch symbol circle ellipse line path polygon polyline text tspan textPath'.split(' '),
];

/** The tags that have each attribute. */
const TRANSFORMS = {
  transform: [...GRAPHICS, 'clipPath'],
  gradientTransform: ['linearGradient', 'radialGradient'],
  patternTransform: ['pattern'],
};

// prettier-ignore
const LENGTHS = {
  x: BOXES, y: BOXES, width: BOXES, height: BOXES,
  cx: ['circle', 'ellipse'], cy: ['circle', 'ellipse'], r: ['circle'], rx: ['rect', 'ellipse'], ry: ['rect', 'ellipse'],
  x1: ['line'], y1: ['line'], x2: ['line'], y2: ['line'],
};

const VIEW_BOX: Syntax<Rectangle> = {
  parse: (text) => parseViewBox(text) ?? NO_BOX,
  print: ({ x, y, width, height }) => printNumbers(x, y, width, height),
};

export function installSvg(patches: Patches, open: () => Page): void {
  const idl = new WebIdl(patches.window as unknown as Realm);
  const SVGMatrix = defineSvgMatrix(idl);
  const SVGPoint = defineSvgPoint(idl);
  const SVGRect = defineSvgRect(idl);
  const SVGLength = defineSvgLength(idl);
  const SVGTransform = defineSvgTransform(idl, SVGMatrix);
  const SVGTransformList = defineSvgTransformList(idl, SVGTransform);
  const animatedRect = new Animated(idl, 'SVGAnimatedRect');
  const animatedLength = new Animated(idl, 'SVGAnimatedLength');
  const animatedList = new Animated(idl, 'SVGAnimatedTransformList');
  const all = [
    SVGMatrix,
    SVGPoint,
    SVGRect,
    SVGLength,
    SVGTransform,
    SVGTransformList,
    animatedRect,
    animatedLength,
    animatedList,
  ];
  defineClasses(patches, Object.fromEntries(all.map(({ type }) => [type.name, type])));

  /** What `read` finds, or `detached` for an element that is in no document. */
  function measure<Value>(
    element: HostElement,
    read: (style: ElementStyle) => Value,
    detached: Value,
  ): Value {
    const style = open().styleOf(element);
    return style ? read(style) : detached;
  }

  const members = new Members(patches);
  members.method('getCTM', GRAPHICS, (element) =>
    SVGMatrix.create(new OwnCell(measure(element, ctmOf, IDENTITY))),
  );
  members.method('getScreenCTM', GRAPHICS, (element) =>
    SVGMatrix.create(new OwnCell(measure(element, screenCtmOf, IDENTITY))),
  );
  members.method('getBBox', GRAPHICS, (element) =>
    SVGRect.create(new OwnCell(measure(element, bboxOf, NO_BOX))),
  );

  members.method('createSVGMatrix', ['svg'], () => SVGMatrix.create(new OwnCell(IDENTITY)));
  members.method('createSVGPoint', ['svg'], () => SVGPoint.create(new OwnCell({ x: 0, y: 0 })));
  members.method('createSVGRect', ['svg'], () => SVGRect.create(new OwnCell(NO_BOX)));
  members.method('createSVGLength', ['svg'], () =>
    SVGLength.create({ cell: new OwnCell('0'), resolve: resolveAlone }),
  );
  members.method('createSVGTransform', ['svg'], () => SVGTransformList.fromMatrix({}));
  members.method('createSVGTransformFromMatrix', ['svg'], (_, matrix) => SVGTransformList.fromMatrix(matrix));

  for (const [name, tags] of Object.entries(TRANSFORMS))
    members.attribute(name, tags, (element) =>
      animatedList.over(attributeCell(element, name, TRANSFORM_LIST), SVGTransformList.over),
    );

  members.attribute('viewBox', ['svg', 'symbol', 'pattern', 'marker', 'view'], (element) =>
    animatedRect.over(attributeCell(element, 'viewBox', VIEW_BOX), (cell) => SVGRect.create(cell)),
  );

  for (const [name, tags] of Object.entries(LENGTHS)) {
    members.attribute(name, tags, (element) => {
      const initial = tagOf(element) === 'svg' && (name === 'width' || name === 'height') ? '100%' : '0';
      const resolve: LengthState['resolve'] = (node) =>
        measure(element, (style) => resolveLength(style, name, node), resolveAlone(node));
      return animatedLength.over(attributeCell(element, name, lengthSyntax(initial)), (cell) =>
        SVGLength.create({ cell, resolve }),
      );
    });
  }
}
