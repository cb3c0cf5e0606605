// Serves the page on loopback. It is bundled for each request, so a reload shows an edit.
import { createServer } from 'node:http';
import { bundlePage } from './bundle.js';

const HOST = '127.0.0.1';

async function answer(url) {
  if (!/^\/(?:index\.html)?(?:\?|$)/.test(url)) return [404, 'text/plain', 'Not found'];
  try {
    return [200, 'text/html', (await bundlePage()).html];
  } catch (error) {
    return [500, 'text/plain', error.message];
  }
}

function fail(message) {
  console.error(`${message}. Choose a port with, for example, PORT=8080 npm run playground`);
  process.exit(1);
}

const port = process.env.PORT ?? '4180';
if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`\`${port}\` is not a port`);

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request.url);
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
  response.end(body);
});
server.on('error', (error) => fail(error.message));
server.listen(Number(port), HOST, () => {
  console.log(`The playground is at http://${HOST}:${server.address().port}/`);
});
