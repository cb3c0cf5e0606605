import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Window } from 'happy-dom';
import * as jsdom from 'jsdom';
import { inject } from 'vitest';

// jsdom would log each sheet that it cannot parse.
const opener =
  ({ JSDOM, VirtualConsole }) =>
  (html, width = 800, height = 600) =>
    Object.assign(new JSDOM(`<!doctype html>${html}`, { virtualConsole: new VirtualConsole() }).window, {
      innerWidth: width,
      innerHeight: height,
    });

/** `npm run test:package` has projects with Jest 29 and 30 installed. */
const projects = inject('projects');

function jestsJsdom(project) {
  const environment = createRequire(join(projects[project], 'package.json')).resolve(
    'jest-environment-jsdom',
  );
  return opener(createRequire(environment)('jsdom'));
}

/** Each opens a page, by default in an 800 × 600 window. */
export const HOSTS = {
  jsdom: opener(jsdom),
  ...(projects && { 'jsdom 20': jestsJsdom('oldest'), 'jsdom 26': jestsJsdom('full') }),
  'happy-dom'(html, width = 800, height = 600) {
    const window = new Window({ width, height });
    window.document.write(`<!doctype html>${html}`);
    return window;
  },
};

/**
 * Gives what shows each page in one and the same window, since a new one costs more than most tests.
 * A test must undo its `install`, and leave the window's globals alone.
 */
export function reusing(open) {
  let window;
  return (html, innerWidth = 800, innerHeight = 600) => {
    window ??= open('');
    const { document } = Object.assign(window, { innerWidth, innerHeight });
    document.documentElement.remove();
    document.appendChild(document.createElement('html')).innerHTML = html || '<body></body>';
    return window;
  };
}

/** Runs the script of one of `DOM_PAGES`, and reads #a. It is sent to Chromium as text too. */
export function valuesOf(window, names, { script = '', pseudo } = {}) {
  new Function('document', script)(window.document);
  const style = window.getComputedStyle(window.document.getElementById('a'), pseudo);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}
