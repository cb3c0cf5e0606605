// Equal matrices can still be painted differently: a compositing layer changes how edges and text are smoothed.
import { expect, test } from 'vitest';
import { REWRITE_KINDS } from '../../fixtures/rewrite-kinds.js';
import { normalize } from '../../src/index.js';
import { openPage } from './chromium.js';

const { page, show } = await openPage();

/** The box is turned unless the declaration says otherwise, and so is its child, so that origins and perspective show. */
async function paint(property, value) {
  // Within one document, a new layer may take over the raster of an old one.
  await page.goto('about:blank');
  await show(`
    <div style="margin: 60px; width: 123px; height: 77px; background: gold; font: 15px serif;
        transform: rotate(7deg); ${property}: ${value}">
      Sphinx of black quartz
      ${property.startsWith('perspective') ? '<p style="transform: rotateY(40deg)">judge my vow</p>' : ''}
    </div>
    <style>div { perspective: 300px }</style>`);
  return page.screenshot({ clip: { x: 0, y: 0, width: 260, height: 220 } });
}

const looksAlike = async (property, a, b) => (await paint(property, a)).equals(await paint(property, b));

test.each(REWRITE_KINDS)('%s: no pixel changes in %s: %s', async (_, property, value) => {
  const rewrites = new Set([{}, { minify: true }].map((options) => normalize(property, value, options)));
  rewrites.delete(value);
  expect(rewrites.size).toBeGreaterThan(0);
  for (const rewritten of rewrites)
    expect(await looksAlike(property, value, rewritten), rewritten).toBe(true);
});

test.each([
  ['transform', 'rotate3d(0, 0, 1, 15deg)', 'rotateZ(15deg)'],
  ['transform', 'translateZ(0) rotate(15deg)', 'translate(0) rotate(15deg)'],
  ['transform-origin', 'left top', 'left'],
  ['perspective-origin', 'left top', 'left'],
  ['perspective', '160px', '170px'],
])('the check tells %s: %s from %s', async (property, a, b) => {
  expect(await looksAlike(property, a, b)).toBe(false);
});
