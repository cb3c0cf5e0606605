import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';

/** Each opens a page in an 800 × 600 window. */
export const HOSTS = {
  jsdom: (html) =>
    Object.assign(new JSDOM(`<!doctype html>${html}`).window, { innerWidth: 800, innerHeight: 600 }),
  'happy-dom'(html) {
    const window = new Window({ width: 800, height: 600 });
    window.document.write(`<!doctype html>${html}`);
    return window;
  },
};

export function valuesOf(window, names) {
  const style = window.getComputedStyle(window.document.getElementById('a'));
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}
