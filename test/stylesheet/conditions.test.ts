import { expect, test } from 'vitest';
import { MEDIA_QUERIES, SUPPORTS_CONDITIONS } from '../../fixtures/conditions.js';
import { DESKTOP, matchesMedia } from '../../src/stylesheet/media-queries.js';
import { supportsCondition } from '../../src/stylesheet/supports.js';

test.each(Object.entries(MEDIA_QUERIES))('@media %s is %s', (query, holds) => {
  expect(matchesMedia(query, { width: 800, height: 600 }, (name) => DESKTOP[name])).toBe(holds);
});

test.each(Object.entries(SUPPORTS_CONDITIONS))('@supports %s is %s', (condition, holds) => {
  expect(supportsCondition(condition)).toBe(holds);
});
