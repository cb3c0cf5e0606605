// The SVG DOM, as far as it is about transforms and boxes.
import type { Rectangle } from '../../geometry/element.js';
import type { Realm } from '../../geometry/interfaces/webidl.js';
import { IDENTITY, type Matrix4 } from '../../matrix/algebra.js';
import { memo } from '../../memo.js';
import type { HostDocument, HostElement } from '../host.js';
import { defineClasses } from '../interfaces.js';
import type { Page } from '../page.js';
import type { Patches } from '../patches.js';
import type { ElementStyle } from '../style/element-style.js';
import { parseLength, parseViewBox, tagOf } from './attributes.js';
import { NO_BOX } from './bounds.js';
import { bboxOf, ctmOf, screenCtmOf } from './coordinates.js';
import { attributeCell, OwnCell, printNumbers, type Syntax } from './interfaces/cell.js';
import { defineSvgInterfaces, type SvgInterfaces } from './interfaces/index.js';
import { absoluteLength, degreesOf, lengthSyntax } from './interfaces/quantity.js';
import { TRANSFORM_LIST } from './interfaces/transform.js';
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

/** What `read` finds, or `detached` for an element that is in no document. */
type Measure = <Value>(element: HostElement, read: (style: ElementStyle) => Value, detached: Value) => Value;

function addMethods(members: Members, interfaces: SvgInterfaces, measure: Measure): void {
  const { SVGMatrix, SVGPoint, SVGRect, SVGLength, SVGAngle, SVGTransformList } = interfaces;
  const matrix = (entries: Matrix4) => SVGMatrix.create(new OwnCell(entries));
  const rect = (box: Rectangle) => SVGRect.create(new OwnCell(box));
  members.method('getCTM', GRAPHICS, (element) => matrix(measure(element, ctmOf, IDENTITY)));
  members.method('getScreenCTM', GRAPHICS, (element) => matrix(measure(element, screenCtmOf, IDENTITY)));
  members.method('getBBox', GRAPHICS, (element) => rect(measure(element, bboxOf, NO_BOX)));

  const factories = {
    createSVGMatrix: () => matrix(IDENTITY),
    createSVGRect: () => rect(NO_BOX),
    createSVGPoint: () => SVGPoint.create(new OwnCell({ x: 0, y: 0 })),
    createSVGLength: () => SVGLength.create({ cell: new OwnCell('0'), resolve: absoluteLength }),
    createSVGAngle: () => SVGAngle.create({ cell: new OwnCell('0'), resolve: degreesOf }),
    createSVGTransform: () => SVGTransformList.fromMatrix({}),
    createSVGTransformFromMatrix: (_: HostElement, init: unknown) => SVGTransformList.fromMatrix(init),
  };
  for (const [name, create] of Object.entries(factories)) members.method(name, ['svg'], create);
}

function addAttributes(members: Members, interfaces: SvgInterfaces, measure: Measure): void {
  const { SVGAnimatedTransformList, SVGAnimatedRect, SVGAnimatedLength } = interfaces;
  const { SVGTransformList, SVGRect, SVGLength } = interfaces;
  for (const [name, tags] of Object.entries(TRANSFORMS)) {
    members.attribute(name, tags, (element) =>
      SVGAnimatedTransformList.over(attributeCell(element, name, TRANSFORM_LIST), SVGTransformList.over),
    );
  }
  members.attribute('viewBox', ['svg', 'symbol', 'pattern', 'marker', 'view'], (element) =>
    SVGAnimatedRect.over(attributeCell(element, 'viewBox', VIEW_BOX), (cell) => SVGRect.create(cell)),
  );
  for (const [name, tags] of Object.entries(LENGTHS)) {
    members.attribute(name, tags, (element) => {
      const initial = tagOf(element) === 'svg' && (name === 'width' || name === 'height') ? '100%' : '0';
      const resolve = (text: string) =>
        measure(element, (style) => resolveLength(style, name, parseLength(text)), absoluteLength(text));
      const attribute = attributeCell(element, name, lengthSyntax(initial));
      return SVGAnimatedLength.over(attribute, (cell) => SVGLength.create({ cell, resolve }));
    });
  }
}

/** So that a second `install` takes the objects of the first. */
const defined = new WeakMap<HostDocument, SvgInterfaces>();

export function installSvg(patches: Patches, open: () => Page): void {
  const { window } = patches;
  const interfaces = memo(defined, window.document, () => defineSvgInterfaces(window as unknown as Realm));
  defineClasses(
    patches,
    Object.fromEntries(Object.entries(interfaces).map(([name, { type }]) => [name, type])),
  );
  const measure: Measure = (element, read, detached) => {
    const style = open().styleOf(element);
    return style ? read(style) : detached;
  };
  const members = new Members(patches);
  addMethods(members, interfaces, measure);
  addAttributes(members, interfaces, measure);
}
