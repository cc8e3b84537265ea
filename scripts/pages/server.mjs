// The server finds each page under any of its addresses, and serves nothing else of the checkout.
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { get } from 'node:http';
import { DESKTOP, newPage, url } from './browser.mjs';

const NOT_SERVED = [
  '/package.json',
  '/docs',
  '/docs/playground.md',
  '/dist/cjs/index.js',
  '/dist/esm',
  '/dist/esm/index.d.ts',
  '/docs/demo/../../dist/cjs/index.js',
  '/docs/demo/%2e%2e/%2e%2e/dist/cjs/index.js',
  '/docs/playground/ms.min.js',
  '//docs/demo',
];

/** Sends the path as it is written. `fetch` would resolve its dots first. */
async function statusOf(path) {
  const [response] = await once(get(url, { path }), 'response');
  response.resume();
  return response.statusCode;
}

export async function checkServer() {
  const page = await newPage(DESKTOP);
  for (const ending of ['', '?from=a-link', '/', '/index.html']) {
    await page.goto(`${url}docs/demo${ending}`);
    const echo = await page.locator('#echo').textContent();
    await page.goto(`${url}docs/playground${ending}#text=7m`);
    const [result] = await page.locator('samp').allTextContents();
    deepStrictEqual([ending, echo, result], [ending, 'Counts down from 0:01:30', '420000']);
  }
  await page.close();
  for (const path of NOT_SERVED) deepStrictEqual([path, await statusOf(path)], [path, 404]);
}
