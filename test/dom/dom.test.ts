import { describe, expect, test } from 'vitest';
import { DOM_PAGES } from '../../fixtures/dom-pages.js';
import { install } from '../../src/dom/index.js';
import { errorOf } from '../support/helpers.js';
import { HOSTS, valuesOf } from '../support/hosts.js';

describe.each(Object.entries(HOSTS))('%s', (host, open) => {
  function setUp(style, options?, more = '') {
    const window = open(`${more}<div id=a style="${style}"></div>`);
    const element = window.document.getElementById('a');
    const uninstall = install(window, options);
    return { window, element, uninstall, computed: window.getComputedStyle(element) };
  }

  test.each(DOM_PAGES.filter(({ hosts }) => hosts.includes(host)))('$name', ({ html, expected }) => {
    const window = open(html);
    install(window);
    expect(valuesOf(window, Object.keys(expected))).toEqual(expected);
  });

  test('a value is there by each of its names, and other properties are untouched', () => {
    const { computed, window } = setUp('transform-origin: 1in 0; top: 3px; --a: b');
    expect([
      computed.transformOrigin,
      computed['transform-origin'],
      computed.getPropertyValue('TRANSFORM-ORIGIN'),
    ]).toEqual(Array(3).fill('96px 0px'));
    expect([computed.top, computed.getPropertyValue('--a'), typeof computed.item(0)]).toEqual([
      '3px',
      'b',
      'string',
    ]);
    expect(computed).toBeInstanceOf(window.CSSStyleDeclaration);
  });

  test('a value read after a change is current', () => {
    const { computed, element, window } = setUp('', {}, '<style>.b { scale: 2 }</style>');
    element.style.transform = 'translate(10vw)';
    expect(computed.transform).toBe('matrix(1, 0, 0, 1, 80, 0)');
    window.innerWidth = 100;
    element.className = 'b';
    expect([computed.transform, computed.scale]).toEqual(['matrix(1, 0, 0, 1, 10, 0)', '2']);
    window.document.querySelector('style').sheet.insertRule('#a { scale: 3 }');
    expect(computed.scale).toBe('3');
    element.remove();
    expect(computed.scale).toBe('');
  });

  test('where the box is needed and unknown, the computed value comes back', () => {
    const { computed } = setUp(
      'width: max-content; height: 10px; transform: translate(50%, 1em); rotate: calc(1deg * 1ch / 1px)',
    );
    expect([computed.transform, computed.transformOrigin]).toEqual(['translate(50%, 16px)', '50% 50%']);
    expect(computed.rotate).toContain('1ch');
    expect(setUp('height: 10px; transform: translateY(50%)').computed.transform).toBe(
      'matrix(1, 0, 0, 1, 0, 5)',
    );
    expect(setUp('display: inline; width: 10px; transform: translateX(50%)').computed.transform).toBe(
      'translateX(50%)',
    );
  });

  test('measure gives the border box, and the styles stand in where it gives nothing', () => {
    const style = 'width: 8px; height: 8px; padding: 1px; transform: translate(100%)';
    const measure = ({ id }) => (id === 'a' ? { width: 40, height: 20 } : undefined);
    expect(setUp(style, { measure }).computed.transformOrigin).toBe('20px 10px');
    expect(setUp(`${style}; transform-box: content-box`, { measure }).computed.transform).toBe(
      'matrix(1, 0, 0, 1, 38, 0)',
    );
    expect(setUp(style, { measure: () => undefined }).computed.transformOrigin).toBe('5px 5px');
  });

  test('inheritance crosses into a shadow root', () => {
    const { element, window } = setUp('font-size: 10px; --a: 2em');
    element.attachShadow({ mode: 'open' }).innerHTML = '<p style="translate: var(--a)"></p>';
    expect(window.getComputedStyle(element.shadowRoot.firstChild).translate).toBe('20px');
  });

  test('undoing restores the host, in any order', () => {
    const { element, window, uninstall } = setUp('transform: scale(2)');
    const second = install(window);
    uninstall();
    expect(window.getComputedStyle(element).transform).toBe('matrix(2, 0, 0, 2, 0, 0)');
    second();
    expect(window.getComputedStyle(element).transform).toBe('scale(2)');
  });
});

test('layers and nesting count where the host keeps them', () => {
  const window = HOSTS.jsdom(
    '<style>@layer b, c; p { #a { rotate: 1deg } } @layer c { i { scale: 2 } } @layer b { #a { scale: 3 } }</style><p><i id=a>',
  );
  install(window);
  expect(valuesOf(window, ['scale', 'rotate'])).toEqual({ scale: '2', rotate: '1deg' });
});

test('bad arguments are named', () => {
  expect(errorOf(() => install({})).message).toContain('getComputedStyle');
  expect(errorOf(() => install(HOSTS.jsdom(''), { measure: 1 })).message).toBe(
    'the option `measure` must be a function',
  );
});
