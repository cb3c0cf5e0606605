import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { differences, readSvgPage } from '../../fixtures/svg-pages.js';
import { install } from '../../src/dom/index.js';
import { recorded } from '../support/helpers.js';
import { HOSTS, reusing } from '../support/hosts.js';

const six = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];
const four = ({ x, y, width, height }) => [x, y, width, height];
const named = (name) => expect.objectContaining({ name });

describe.each(Object.entries(HOSTS))('%s', (_, open) => {
  const show = reusing(open);

  /** A 400 × 200 drawing at 10, 20. `a` is the element with that id. */
  function draw(content, options = { geometry: true }, prepare = () => {}) {
    const window = show(
      `<body style="margin: 0"><svg width="400" height="200" style="position: absolute; left: 10px; top: 20px">${content}</svg>`,
    );
    prepare(window);
    const undo = install(window, options);
    onTestFinished(undo);
    return {
      window,
      undo,
      svg: window.document.querySelector('svg'),
      a: window.document.getElementById('a'),
    };
  }

  test('seeded drawings give what browsers gave', () => {
    const { window } = draw('');
    expect(
      recorded('svg-pages').flatMap((page) => differences(readSvgPage(page, window), page.answers)),
    ).toEqual([]);
  });

  describe('a transform list', () => {
    test('writes its edits to the attribute, and keeps the digits that the text drops', () => {
      const { svg, a } = draw('<g id="a" transform="translate(5) scale(3)"></g>');
      const list = a.transform.baseVal;
      const turn = list.appendItem(svg.createSVGTransform());
      turn.setRotate(30, 5, 6);
      list[0].matrix.e = 1 / 3;
      expect(a.getAttribute('transform')).toBe('matrix(1 0 0 1 0.333333 0) scale(3 3) rotate(30 5 6)');
      expect(a.transform.animVal.getItem(0).matrix.e).toBe(1 / 3);
      expect([list.getItem(2), turn.type, Object.keys(list)]).toEqual([
        turn,
        turn.SVG_TRANSFORM_ROTATE,
        ['0', '1', '2'],
      ]);
    });

    test('follows the attribute, and lets go of its old items', () => {
      const { a } = draw('<g id="a" transform="scale(3)"></g>');
      const list = a.transform.baseVal;
      const old = list[0];
      a.setAttribute('transform', 'translate(1 2) scale(2)');
      old.setScale(7, 7);
      expect(six(list.consolidate().matrix)).toEqual([2, 0, 0, 2, 1, 2]);
      expect(a.getAttribute('transform')).toBe('matrix(2 0 0 2 1 2)');
      a.removeAttribute('transform');
      expect([list.length, list.consolidate()]).toEqual([0, null]);
    });

    test.each([
      ['linearGradient', 'gradientTransform'],
      ['radialGradient', 'gradientTransform'],
      ['pattern', 'patternTransform'],
      ['clipPath', 'transform'],
    ])('is on a %s as %s', (tag, name) => {
      const { a } = draw(`<${tag} id="a" ${name}="skewX(10)"></${tag}>`);
      a[name].baseVal[0].setSkewY(20);
      expect(a.getAttribute(name)).toBe('skewY(20)');
    });

    test('refuses bad edits, and stays as it was', () => {
      const { window, svg, a } = draw('<g id="a" transform="scale(3)"></g>');
      const { baseVal, animVal } = a.transform;
      expect(() => baseVal.replaceItem(svg.createSVGTransform(), 1)).toThrow(named('IndexSizeError'));
      expect(() => animVal[0].setScale(1, 1)).toThrow(named('NoModificationAllowedError'));
      expect(() => animVal.clear()).toThrow(window.DOMException);
      expect(() => baseVal.appendItem({})).toThrow(window.TypeError);
      expect(() => baseVal[0].setRotate(30)).toThrow(window.TypeError);
      expect(() => baseVal[0].setScale(NaN, 1)).toThrow(window.TypeError);
      expect([a.getAttribute('transform'), animVal.length, animVal[0].matrix.a]).toEqual(['scale(3)', 1, 3]);
    });
  });

  test('an SVGMatrix has its own methods, and takes a DOMMatrix', () => {
    const { window, svg } = draw('');
    const matrix = svg.createSVGMatrix();
    expect(matrix).toBeInstanceOf(window.SVGMatrix);
    expect(
      six(matrix.scale(2, 5).scaleNonUniform(1, 3).multiply(new window.DOMMatrix('translate(1px)'))),
    ).toEqual([2, 0, 0, 6, 2, 0]);
    expect(() => matrix.scale(0).inverse()).toThrow(named('InvalidStateError'));
    expect(() => matrix.rotateFromVector(0, 1)).toThrow(named('InvalidAccessError'));
    expect(() => new window.SVGMatrix()).toThrow(window.TypeError);
  });

  test('lengths, angles and the view box convert their units and write back', () => {
    const { svg, a } = draw('<rect id="a" width="1in" height="10%"></rect>');
    a.width.baseVal.value = 48;
    a.height.baseVal.convertToSpecifiedUnits(a.height.baseVal.SVG_LENGTHTYPE_PX);
    svg.viewBox.baseVal.width = 30;
    expect([a.getAttribute('width'), a.getAttribute('height'), svg.getAttribute('viewBox')]).toEqual([
      '0.5in',
      '20px',
      '0 0 30 0',
    ]);
    expect(() => (a.x.baseVal.valueAsString = 'x')).toThrow(named('SyntaxError'));
    expect(Object.assign(svg.createSVGAngle(), { valueAsString: '100grad' })).toMatchObject({
      value: 90,
      unitType: 4,
    });
  });

  test('a detached element has no geometry, but has its list and absolute lengths', () => {
    const { svg, a } = draw('<rect id="a" width="5" height="50%" transform="scale(2)"></rect>');
    svg.remove();
    expect([six(a.getScreenCTM()), four(a.getBBox())]).toEqual([
      [1, 0, 0, 1, 0, 0],
      [0, 0, 0, 0],
    ]);
    expect([a.transform.baseVal.length, a.width.baseVal.value]).toEqual([1, 5]);
    expect(() => a.height.baseVal.value).toThrow(named('NotSupportedError'));
  });

  test.each([
    ['<path id="a" d="M0 0L10 10L20 oops L50 50"></path>', [0, 0, 10, 10]],
    ['<path id="a" d="M120 160A200 200 0 1 1 160 120"></path>', [-200, -200, 400, 400]],
    ['<path id="a" d="M0 0A1 1 0 0 1 10 0A0 5 0 0 0 20 0A5 5 0 1 1 20 0"></path>', [0, -5, 20, 5]],
    [
      '<defs><rect id="r" width="5" height="5"></rect></defs><use id="a" href="#r" x="3" style="x: 30px"></use>',
      [30, 0, 5, 5],
    ],
    [
      '<g id="a"><g transform="scale(2)" style="display: contents"><rect width="5" height="5"></rect></g></g>',
      [0, 0, 5, 5],
    ],
    ['<path id="a" d="M-9 -9M0 0L10 10M50 50"></path>', [0, 0, 10, 10]],
    [`<path id="a" d="M0 0L1 1" style="d: path('M0 0L9 9')"></path>`, [0, 0, 9, 9]],
    ['<rect id="a" width="5" height="5" style="width: 50px; x: 7px"></rect>', [7, 0, 50, 5]],
    [
      '<switch id="a"><rect width="5" height="5"></rect><rect width="50" height="50"></rect></switch>',
      [0, 0, 5, 5],
    ],
    [
      '<g id="a"><rect width="5" height="5"></rect><use href="#a" x="50"></use><use href="#no" x="50"></use></g>',
      [0, 0, 5, 5],
    ],
    [
      '<defs><circle id="c" r="5"></circle></defs><use id="a" xlink:href="#c" x="50"></use>',
      [45, -5, 10, 10],
    ],
  ])('the bounding box of %s', (content, box) => {
    expect(four(draw(content).a.getBBox())).toEqual(box);
  });

  test('a stroke box holds the inherited stroke', () => {
    const { a } = draw(
      '<g stroke="red" style="stroke-width: 10px"><rect id="a" x="10" y="10" width="30" height="40" style="transform: scale(2); transform-box: stroke-box"></rect></g>',
    );
    expect([six(a.getCTM()), four(a.getBoundingClientRect())]).toEqual([
      [2, 0, 0, 2, -5, -5],
      [25, 35, 60, 80],
    ]);
  });

  test('text is a point until it is measured', () => {
    const content = '<g id="a"><text x="5 9" y="6">Hi</text></g>';
    const measure = (element) => (element.localName === 'text' ? { y: -4, width: 20, height: 12 } : null);
    expect(four(draw(content).a.getBBox())).toEqual([5, 6, 0, 0]);
    expect(four(draw(content, { geometry: true, measure }).a.getBBox())).toEqual([5, -4, 20, 12]);
  });

  test('HTML in a foreignObject moves with it', () => {
    const { window, a } = draw(
      '<g transform="scale(2)"><foreignObject id="a" x="10" y="20" width="100" height="100"></foreignObject></g>',
    );
    // happy-dom's parser would make it an SVG element.
    const box = a.appendChild(window.document.createElement('div'));
    box.setAttribute('style', 'position: absolute; right: 0; top: 5px; width: 30px; height: 30px');
    expect(four(box.getBoundingClientRect())).toEqual([170, 70, 60, 60]);
  });

  test.each([
    [
      '<rect id="a" width="30" height="40" style="transform: translate(50%, 50%)"></rect>',
      'matrix(1, 0, 0, 1, 200, 100)',
    ],
    [
      '<rect id="a" width="30" height="40" style="transform: translate(50%, 50%); transform-box: fill-box"></rect>',
      'matrix(1, 0, 0, 1, 15, 20)',
    ],
    [
      '<text id="a" style="transform: translate(50%, 50%); transform-box: fill-box">Hi</text>',
      'translate(50%, 50%)',
    ],
  ])('a plain install resolves percentages where the box is known: %s', (content, transform) => {
    const { window, a } = draw(content, {});
    expect(window.getComputedStyle(a).transform).toBe(transform);
  });

  describe('a mock wins', () => {
    const mocked = { baseVal: 'mocked' };

    function mockOn(window, members) {
      Object.assign(window.SVGElement.prototype, members);
      onTestFinished(() => Object.keys(members).forEach((name) => delete window.SVGElement.prototype[name]));
    }

    test('when set before', () => {
      const { a } = draw('<rect id="a"></rect>', undefined, (window) =>
        mockOn(window, { getBBox: () => mocked, getCTM: () => mocked }),
      );
      expect([a.getBBox(), a.getCTM()]).toEqual([mocked, mocked]);
    });

    test('when set after, on a prototype or an element', () => {
      const { window, svg, a } = draw('<rect id="a"></rect>');
      mockOn(window, { transform: mocked, createSVGPoint: () => mocked });
      svg.viewBox = mocked;
      vi.spyOn(a, 'getScreenCTM').mockReturnValue(mocked);
      expect([a.transform, svg.createSVGPoint(), svg.viewBox, a.getScreenCTM()]).toEqual(
        Array(4).fill(mocked),
      );
    });
  });

  test('a value that Svelte assigns reaches the attribute', () => {
    const { a } = draw('<rect id="a"></rect>');
    Object.assign(a, { x: 5, transform: { toString: () => 'scale(2)' } });
    expect([a.x.baseVal.value, a.getCTM().a]).toEqual([5, 2]);
  });

  test('the undo leaves every prototype as it was', () => {
    function prototypesOf({ document }) {
      const found = [];
      for (const element of document.querySelectorAll('svg, svg *'))
        for (let each = element; (each = Object.getPrototypeOf(each));)
          found.push(Object.getOwnPropertyDescriptors(each));
      return found.map((members) => Object.entries(members));
    }
    let before;
    const { window, undo } = draw(
      '<g></g><rect></rect><pattern></pattern>',
      undefined,
      (window) => (before = prototypesOf(window)),
    );
    expect(prototypesOf(window)).not.toEqual(before);
    undo();
    expect(prototypesOf(window)).toEqual(before);
  });

  test('another window is not affected', () => {
    const content = '<svg><rect id="a" width="5" height="5"></rect></svg>';
    const other = open(content).document.getElementById('a');
    expect([draw(content).a.getBBox().width, other.getBBox?.().width ?? 0]).toEqual([5, 0]);
  });
});
