// Puts the classes of Geometry Interfaces on a window that has none, or wrong ones.
import { defineMatrices } from '../geometry/interfaces/matrix.js';
import { definePoints } from '../geometry/interfaces/point.js';
import { defineQuad } from '../geometry/interfaces/quad.js';
import { defineRects } from '../geometry/interfaces/rect.js';
import type { Geometry } from '../geometry/interfaces/types.js';
import { type Class, type Realm, WebIdl } from '../geometry/interfaces/webidl.js';
import type { Patches } from './patches.js';

/** A host's class, right or wrong, has nearly all of the interface. A test's has only what the test needs. */
function isMock(theirs: unknown, ours: Class): boolean {
  if (theirs === undefined) return false;
  const { prototype } = theirs as { prototype?: object };
  const members = Object.keys(ours.prototype as object);
  return !prototype || members.filter((name) => name in prototype).length < members.length / 2;
}

/** Makes each class a global of the window, unless a test has put its own there. */
export function defineClasses(patches: Patches, classes: Readonly<Record<string, Class>>): void {
  for (const [name, type] of Object.entries(classes))
    if (!isMock(Reflect.get(patches.window, name), type)) patches.define(name, type);
}

const text = (value: string) => value as unknown as number;

/** What incomplete classes get wrong. Each holds for right ones, and throws where there are none. */
const PROBES = {
  points: ({ DOMPoint, DOMPointReadOnly }: Geometry) =>
    new DOMPoint(text('1')).x === 1 && DOMPointReadOnly.fromPoint().matrixTransform({ e: 2 }).x === 2,
  rects: ({ DOMRect, DOMRectReadOnly }: Geometry) =>
    Object.assign(DOMRect.fromRect(), { x: text('1') }).x === 1 && new DOMRectReadOnly(0, 0, -1).left === -1,
  quad: ({ DOMQuad, DOMRect }: Geometry) => DOMQuad.fromRect().getBounds() instanceof DOMRect,
  matrices: ({ DOMMatrix, DOMMatrixReadOnly, DOMPoint }: Geometry) =>
    new DOMMatrixReadOnly('translate(calc(1in + 4px))').e === 100 &&
    !new DOMMatrix('translateZ(0)').is2D &&
    Number.isNaN(new DOMMatrix().scale(0).inverse().a) &&
    new DOMMatrix().transformPoint() instanceof DOMPoint,
};

export function installInterfaces(patches: Patches): void {
  const window = patches.window as unknown as Realm & Geometry;
  const idl = new WebIdl(window);

  /** The window's own classes if they are right, else ours. Those that belong together stay or go together. */
  function provide<Family extends Record<string, Class>>(
    isRight: (own: Geometry) => boolean,
    define: () => Family,
  ): Family {
    try {
      if (isRight(window)) return window as unknown as Family;
    } catch {
      // As wrong as a wrong answer.
    }
    const family = define();
    defineClasses(patches, family);
    return family;
  }

  const { DOMPoint } = provide(PROBES.points, () => definePoints(idl));
  const { DOMRect } = provide(PROBES.rects, () => defineRects(idl));
  provide(PROBES.quad, () => defineQuad(idl, { DOMPoint, DOMRect }));
  const { DOMMatrix } = provide(PROBES.matrices, () => defineMatrices(idl, { DOMPoint }));
  defineClasses(patches, { WebKitCSSMatrix: DOMMatrix });
}
