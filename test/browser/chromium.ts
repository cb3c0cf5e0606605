import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.');
  return path;
}

/** An empty 800 × 600 page, open until the test file ends. */
export async function openPage() {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  afterAll(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, offline: true });
  const show = (html) =>
    page.setContent(`<!doctype html><html style="overflow:hidden"><body style="margin:0">${html}`);
  await show('');
  return { page, show };
}
