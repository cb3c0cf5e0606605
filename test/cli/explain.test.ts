import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { cli, folderWith } from '../support/cli.js';

const report = async (...args) => JSON.parse((await cli(['explain', '--json', ...args])).stdout);

async function picture(...args) {
  const cwd = folderWith();
  expect((await cli(['explain', '--svg', 'a.svg', ...args], { cwd })).status).toBe(0);
  return new JSDOM(readFileSync(join(cwd, 'a.svg')), { contentType: 'image/svg+xml' }).window.document;
}

test('each function has its effect in words', async () => {
  const effects = {
    'translate3d(-50%, 2px, 3px)': 'moves 50% of its width left, 2px down and 3px towards the viewer',
    'scale(2)': 'scales by 2',
    'scaleX(-1)': 'scales its width by -1, which mirrors it',
    'rotate(-30deg)': 'turns 30° anticlockwise',
    'rotateX(30deg)': 'turns 30° about the x axis, top edge away',
    'rotate3d(3, 4, 0, 5deg)': 'turns 5° about the axis (0.6, 0.8, 0)',
    'skewY(5deg)': 'slants 5° along y',
    'perspective(100px)': 'shows what follows from 100px away',
    'translateX(0px)': 'changes nothing',
  };
  const { steps } = await report(Object.keys(effects).join(' '), '--box', '10x10');
  expect(steps.map((step) => [step.function, step.effect])).toEqual(Object.entries(effects));
});

test('a matrix is taken apart', async () => {
  expect((await cli(['explain', 'matrix(0, 2, -2, 0, 10, 0)'])).stdout).toContain(
    'Decomposition\n  translateX(10px)  moves 10px right\n  rotate(90deg)     turns 90° clockwise\n  scale(2)          scales by 2\n',
  );
  expect((await cli(['explain', '-p', 'scale', '0'])).stdout).toContain('the matrix is singular');
});

test.each([
  ['none', 'rotate(360deg)', 'pairwise', 'function by function'],
  ['scale(2) skewX(0)', 'scale(1) rotate(1turn)', 'matrix', '`skewX()` and `rotate()`, at position 2'],
  ['scale(0)', 'rotate(1deg)', 'discrete', 'singular'],
  ['rotateX(1deg)', 'rotateY(1deg)', 'pairwise', 'different axes'],
])('from %s to %s is %s', async (from, to, method, reason) => {
  expect((await report(from, '--to', to)).animation).toMatchObject({
    method,
    reason: expect.stringContaining(reason),
    frames: { length: 5 },
  });
});

test('a fault in --to gets its own caret', async () => {
  expect((await cli(['explain', 'none', '--to', 'scale(1px)'])).stderr).toContain(
    '  scale(1px)\n        ^^^',
  );
});

test('the picture has the box before and after each step, with its origin', async () => {
  const document = await picture('translate(10px) scale(2)', '--box', '20x10', '--origin', 'left top');
  expect([...document.querySelectorAll('.box')].map((box) => box.getAttribute('points'))).toEqual([
    '0,0 20,0 20,10 0,10',
    '10,0 30,0 30,10 10,10',
    '10,0 50,0 50,20 10,20',
  ]);
  expect([...document.querySelectorAll('.origin')].map((dot) => dot.getAttribute('cx'))).toEqual([
    '0',
    '10',
    '10',
  ]);
});

test('with --to it is a filmstrip', async () => {
  const captions = [...(await picture('scale(0)', '--to', 'none')).querySelectorAll('text')].map(
    (text) => text.textContent,
  );
  expect(captions.slice(1)).toEqual(['0% (not drawn)', '25%', '50%', '75%', '100%']);
});

test("a user's text stays text", async () => {
  const comment = '/* </title><script>a()</script> ]]> &amp; "\x01 */';
  const document = await picture(`scale(2) ${comment}`);
  expect(document.querySelector('script')).toBeNull();
  expect(document.querySelector('title').textContent).toContain(comment.replace('\x01', '\ufffd'));
});
