// The demo as its reader has it: a copy of its folder, outside the checkout, on another server.
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { once } from 'node:events';
import { copyFileSync, cpSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TYPES } from '../serve.mjs';
import { ROOT, scratchFolder } from '../support.mjs';
import { browser, DESKTOP, newPage } from './browser.mjs';

async function serveFolder(folder) {
  const server = createServer(async ({ url }, response) => {
    const body = await readFile(join(folder, basename(url))).catch(() => undefined);
    if (body) response.writeHead(200, { 'content-type': TYPES[extname(url)] }).end(body);
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

/** The console has errors here, so the page is not one that records them. */
async function noticeAt(address) {
  const page = await browser.newPage();
  await page.goto(address);
  const notice = await page.getByRole('alert').innerText();
  await page.close();
  return notice;
}

export async function checkCopy() {
  const folder = scratchFolder();
  const library = join(folder, 'ms.min.js');
  cpSync(join(ROOT, 'docs/demo'), folder, { recursive: true });
  const server = await serveFolder(folder);
  const address = `http://127.0.0.1:${server.address().port}/index.html`;
  try {
    match(await noticeAt(address), /Copy dist\/ms\.min\.js/);
    writeFileSync(library, 'export const somethingElse = 1;');
    match(await noticeAt(address), /Copy dist\/ms\.min\.js/);

    copyFileSync(join(ROOT, 'dist/ms.min.js'), library);
    match(await noticeAt(pathToFileURL(join(folder, 'index.html')).href), /file:.*web server/);

    const page = await newPage(DESKTOP, address);
    await page.goto(address);
    strictEqual(await page.getByRole('alert').count(), 0);
    strictEqual(await page.locator('#echo').textContent(), 'Counts down from 0:01:30');
    strictEqual(await page.locator('time').last().textContent(), '4 days ago');
    deepStrictEqual(await page.getByRole('link').allTextContents(), ['the source']);
    await page.close();
  } finally {
    server.close();
  }
}
