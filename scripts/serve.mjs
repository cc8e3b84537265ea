import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from './support.mjs';

export const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const PLAYGROUND = '/docs/playground/';
export const DEMO = '/docs/demo/';

/** A page finds its files only from an address with the last slash. */
const REDIRECTS = new Map([
  ['/', PLAYGROUND],
  ['/docs/playground', PLAYGROUND],
  ['/docs/demo', DEMO],
]);

/** Only the pages and the build are served. A folder's name has no dot, so no path leads out. */
const SERVED = /^\/(?:docs\/playground|docs\/demo|dist\/esm)(?:\/[\w-]+)+\.(?:html|css|js)$/;

function fileAt(path) {
  // The demo looks for the library beside itself, as a copy of it does.
  if (path === `${DEMO}ms.min.js`) return '/dist/ms.min.js';
  const file = path.endsWith('/') ? `${path}index.html` : path;
  return SERVED.test(file) ? file : undefined;
}

async function respond({ url }, response) {
  const [path] = url.split('?');
  if (REDIRECTS.has(path)) return response.writeHead(302, { location: REDIRECTS.get(path) }).end();
  const file = fileAt(path);
  const body = file && (await readFile(join(ROOT, file)).catch(() => undefined));
  if (!body) return response.writeHead(404).end('Not found');
  const type = TYPES[extname(file)];
  return response
    .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' })
    .end(body);
}

/** Serves the playground and the demo to this computer alone. Port 0 takes any free one. */
export async function serve(port) {
  const server = createServer(respond).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}
