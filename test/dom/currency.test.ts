import fc from 'fast-check';
import { expect, test } from 'vitest';
import { install } from '../../src/dom/index.js';
import { forAll } from '../support/helpers.js';
import { HOSTS } from '../support/hosts.js';

/** From the least specific to the most. `i` matches nothing, and `.on` only while the class is set. */
const SELECTORS = ['i', 'p', '.on', '#a'];

const textOf = ({ selector, scale, important }) =>
  `${selector} { ${scale ? `scale: ${scale}${important ? ' !important' : ''}` : ''} }`;

/** Each edit is made on the page and on a model of it. `rule` is a new one, and `at` the place of an old one. */
const EDITS = {
  insert({ sheet }, { rules }, rule, at) {
    sheet.insertRule(textOf(rule), at);
    rules.splice(at, 0, rule);
  },
  delete({ sheet }, { rules }, _, at) {
    if (rules.length < 2) return;
    sheet.deleteRule(at);
    rules.splice(at, 1);
  },
  setProperty({ sheet }, { rules }, { scale, important }, at) {
    sheet.cssRules[at].style.setProperty('scale', String(scale), important ? 'important' : '');
    rules[at] = { ...rules[at], scale, important };
  },
  removeProperty({ sheet }, { rules }, _, at) {
    sheet.cssRules[at].style.removeProperty('scale');
    rules[at] = { ...rules[at], scale: 0 };
  },
  selectorText({ sheet }, { rules }, { selector }, at) {
    // happy-dom has no setter.
    if (Reflect.set(sheet.cssRules[at], 'selectorText', selector)) rules[at] = { ...rules[at], selector };
  },
  text(style, model, rule) {
    model.rules = [rule, { ...rule, selector: 'i', scale: ++model.texts }];
    style.textContent = model.rules.map(textOf).join('');
  },
  class({ nextElementSibling }, model) {
    model.on = nextElementSibling.classList.toggle('on');
  },
  inline({ nextElementSibling }, model, { scale, important }) {
    nextElementSibling.style.setProperty('scale', String(scale), important ? 'important' : '');
    model.inline = { scale, important };
  },
  attribute({ nextElementSibling }, model) {
    nextElementSibling.removeAttribute('style');
    model.inline = undefined;
  },
};

function expectedScale({ rules, on, inline }) {
  const applying = rules
    .filter(({ selector, scale }) => scale && selector !== 'i' && (on || selector !== '.on'))
    .sort((a, b) => SELECTORS.indexOf(a.selector) - SELECTORS.indexOf(b.selector))
    .concat(inline ?? []);
  return String((applying.findLast(({ important }) => important) ?? applying.at(-1))?.scale ?? 'none');
}

const step = fc.record({
  edit: fc.constantFrom(...Object.keys(EDITS)),
  rule: fc.record({
    selector: fc.constantFrom(...SELECTORS),
    scale: fc.integer({ min: 2, max: 99 }),
    important: fc.boolean(),
  }),
  place: fc.nat(),
  reads: fc.boolean(),
});

test.each(Object.entries(HOSTS))('in %s a value is current after any edits', (_, open) => {
  const window = open('');
  const uninstall = install(window);
  forAll(
    fc.array(step, { minLength: 10, maxLength: 25 }),
    (steps) => {
      const model = { rules: SELECTORS.map((selector, index) => ({ selector, scale: index + 2 })), texts: 1 };
      window.document.body.innerHTML = `<style>${model.rules.map(textOf).join('')}</style><p id=a></p>`;
      const style = window.document.querySelector('style');
      const computed = window.getComputedStyle(style.nextElementSibling);
      for (const { edit, rule, place, reads } of steps) {
        EDITS[edit](style, model, rule, place % model.rules.length);
        if (reads) expect(computed.scale).toBe(expectedScale(model));
      }
    },
    40,
  );
  uninstall();
});
