import { expect, test } from 'vitest';
import { DOM_PAGES } from '../../fixtures/dom-pages.js';
import { install } from '../../src/dom/index.js';
import { PROPERTY_NAMES } from '../../src/values/property.js';
import { HOSTS, valuesOf } from '../support/hosts.js';
import { openPage } from './chromium.js';

const { page, show } = await openPage();

test.each(DOM_PAGES)('the hosts give what Chromium does: $name', async ({ html, hosts }) => {
  await show(html);
  const expected = await page.evaluate(`(${valuesOf})(window, ${JSON.stringify(PROPERTY_NAMES)})`);
  for (const name of hosts) {
    const window = HOSTS[name](html);
    install(window);
    expect(valuesOf(window, PROPERTY_NAMES), name).toEqual(expected);
  }
});
