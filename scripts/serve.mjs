import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { ROOT } from './support.mjs';

const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };
const PLAYGROUND = '/docs/playground/index.html';
export const DEMO = '/docs/demo/index.html';

/** Only the pages and the build are served. A folder's name has no dot, so no path leads out. */
const SERVED = /^\/(?:docs\/playground|docs\/demo|dist\/esm)(?:\/[\w-]+)+\.(html|css|js)$/;

async function respond({ url }, response) {
  const [asked] = url.split('?');
  if (asked === '/') return response.writeHead(302, { location: PLAYGROUND }).end();
  const path = asked.endsWith('/') ? `${asked}index.html` : asked;
  const type = TYPES[SERVED.exec(path)?.[1]];
  const body = type && (await readFile(join(ROOT, path)).catch(() => undefined));
  if (!body) return response.writeHead(404).end('Not found');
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
