import { JSDOM } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import { install } from '../../src/dom/index.js';
import * as geometry from '../../src/geometry/interfaces/index.js';
import { HOSTS } from '../support/hosts.js';

const NAMES = [...Object.keys(geometry), 'WebKitCSSMatrix', 'SVGMatrix', 'SVGTransform', 'SVGTransformList'];

const WINDOWS = {
  ...HOSTS,
  'jsdom with its own realm': () => new JSDOM('', { runScripts: 'outside-only' }).window,
};

describe.each(Object.entries(WINDOWS))('%s', (_, open) => {
  test('gets classes that work together', ({ onTestFinished }) => {
    const window = open('');
    onTestFinished(install(window, { geometry: true }));
    expect(window.WebKitCSSMatrix).toBe(window.DOMMatrix);
    expect(new window.DOMMatrix('translate(1in)').transformPoint()).toBeInstanceOf(window.DOMPoint);
    expect(new window.DOMQuad().getBounds()).toBeInstanceOf(window.DOMRect);
    expect(window.DOMRect.fromRect({ width: '-2' }).left).toBe(-2);
  });

  test("errors, arrays and objects are the window's own", ({ onTestFinished }) => {
    const window = open('');
    onTestFinished(install(window, { geometry: true }));
    const matrix = new window.DOMMatrix();
    expect(() => new window.DOMMatrix('oops')).toThrow(window.DOMException);
    expect(() => new window.DOMMatrix('oops')).toThrow(
      expect.objectContaining({ name: 'SyntaxError', code: 12 }),
    );
    expect(() => new window.DOMMatrix([1])).toThrow(window.TypeError);
    expect(() => matrix.translate(Symbol())).toThrow(window.TypeError);
    expect(() => matrix.translate(Object.create(null))).toThrow(window.TypeError);
    expect(matrix.toFloat32Array()).toBeInstanceOf(window.Float32Array);
    expect(matrix.toJSON()).toBeInstanceOf(window.Object);
    expect(window.DOMMatrix.fromFloat64Array(new Float64Array(6)).is2D).toBe(true);
  });

  test('a plain install adds none, and two installs are undone in either order', () => {
    const window = open('');
    const descriptors = () => NAMES.map((name) => Object.getOwnPropertyDescriptor(window, name));
    const before = descriptors();
    const plain = install(window);
    expect(descriptors()).toEqual(before);
    plain();
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const undo = [install(window, { geometry: true }), install(window, { geometry: true })];
      undo[order[0]]();
      expect(new window.DOMMatrix('translateZ(1in)').m43).toBe(96);
      undo[order[1]]();
      expect(descriptors()).toEqual(before);
    }
  });

  test('a mock that was set before or after stays', () => {
    const window = open('');
    const [before, after] = [vi.fn(), class {}];
    window.DOMMatrixReadOnly = before;
    const undo = install(window, { geometry: true });
    window.DOMPoint = after;
    expect([window.DOMMatrixReadOnly, new window.DOMMatrix('scale(2)').a]).toEqual([before, 2]);
    undo();
    expect([window.DOMMatrixReadOnly, window.DOMPoint]).toEqual([before, after]);
    expect(before).not.toHaveBeenCalled();
  });
});

test('right classes are kept', ({ onTestFinished }) => {
  const window = Object.assign(HOSTS.jsdom(''), geometry);
  onTestFinished(install(window, { geometry: true }));
  for (const [name, Type] of Object.entries(geometry)) expect(window[name]).toBe(Type);
});
