import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { openPage } from './chromium.js';

export const PLAYGROUND = join(import.meta.dirname, '../../playground');

const PATH = '/some/sub-path/';

export const linkTo = (parameters) => `#${new URLSearchParams(parameters)}`;

/** Builds the playground, and hosts it on loopback until the test file ends. */
export async function hostPlayground() {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'));
  execFileSync(process.execPath, [join(PLAYGROUND, 'build.js'), folder]);
  const file = join(folder, 'index.html');
  /** Whatever else the server was asked for. */
  const strays = [];
  const server = createServer(({ url }, response) => {
    if (url === PATH) return response.setHeader('content-type', 'text/html').end(readFileSync(file));
    strays.push(url);
    return response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `http://127.0.0.1:${server.address().port}`;
  const browser = (await openPage()).page.context().browser();
  afterAll(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  /** A page for one test, which fails if the page logs an error or asks for anything but itself. */
  async function open(link = '', { address = host + PATH, mayComplain = false, ...options } = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('dialog', (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url().startsWith(address) || complaints.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(strays.splice(0)).toEqual([]);
      if (!mayComplain) expect(complaints).toEqual([]);
    });
    await page.goto(address + link);
    return page;
  }

  return { open, host, file };
}

/** The text of each match that can be seen. */
export const seen = (page, selector) => page.locator(selector).filter({ visible: true }).allInnerTexts();

export const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Goes to another link without loading the page again. */
export const follow = (page, link) =>
  page.evaluate(async (hash) => {
    location.hash = hash;
    await new Promise((resolve) => addEventListener('hashchange', resolve));
  }, link);

/** For what the page does a little later, such as saving the link. */
export const soon = (read) => expect.poll(read, { timeout: 20_000 });

/** How far, in px, the drawn outline's bounds are from those of the real element. */
export const outlineError = (page, stage) =>
  page.locator(stage).evaluate((root) => {
    const real = root.querySelector('.box').getBoundingClientRect();
    const corner = root.querySelector('.overlay').getBoundingClientRect();
    const { x, y, width, height } = root.querySelector('.outline').getBBox();
    const errors = [corner.x + x - real.x, corner.y + y - real.y, width - real.width, height - real.height];
    return Math.max(...errors.map(Math.abs));
  });
