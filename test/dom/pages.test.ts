import { describe, expect, test } from 'vitest';
import { DOM_PAGES } from '../../fixtures/dom-pages.js';
import { install } from '../../src/dom/index.js';
import { isNearText, recorded } from '../support/helpers.js';
import { HOSTS, reusing, valuesOf } from '../support/hosts.js';

/** What the scripts of the recorded pages call. */
const helpersFor = (window) => ({
  $: (selector) => window.document.querySelector(selector),
  cs: (element, pseudo) => window.getComputedStyle(element, pseudo),
  four: ({ x, y, width, height }) => [x, y, width, height],
  each: (checks) => Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, check()])),
});

describe.each(Object.entries(HOSTS))('%s', (_, host) => {
  const open = reusing(host);

  test.each(DOM_PAGES)('$name', (page) => {
    const window = open(page.html);
    const uninstall = install(window);
    expect(valuesOf(window, Object.keys(page.expected), page)).toEqual(page.expected);
    uninstall();
  });

  test.each(DOM_PAGES)('$name, when the page comes after install', (page) => {
    const window = open('');
    const uninstall = install(window);
    window.document.body.innerHTML = page.html;
    expect(valuesOf(window, Object.keys(page.expected), page)).toEqual(page.expected);
    uninstall();
  });

  // Generated pages, with the answers on which Chromium and Firefox agree.
  test.each(recorded('pages'))('$name', ({ name, html, script, answers }) => {
    const window = open(`<body style="margin:0">${html}`, 1024, 768);
    const uninstall = install(window, { geometry: name.startsWith('boxes') });
    const helpers = helpersFor(window);
    const results = new Function(...Object.keys(helpers), `return (${script})()`)(...Object.values(helpers));
    uninstall();
    for (const [check, answer] of Object.entries(answers)) {
      const [actual, expected] = [results[check], answer].map(String);
      expect(isNearText(actual, expected, 4e-4) ? expected : actual, check).toBe(expected);
    }
  });
});
