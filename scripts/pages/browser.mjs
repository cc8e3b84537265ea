// The one server and the one Chromium that the checks of both pages share.
import { ok } from 'node:assert';
import { chromium } from 'playwright-core';
import { serve } from '../serve.mjs';
import { run } from '../support.mjs';

const executablePath = process.env.CHROMIUM ?? run('which', ['chromium']).trim();
export const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const { server, url } = await serve(0);
export { url };

export const DESKTOP = { viewport: { width: 1100, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 720 }, isMobile: true, hasTouch: true };

/** Every page's errors, and its requests to any other server. */
export const problems = [];

/** A blank page with a context of its own. `options` are Playwright's, and `home` is its one server. */
export async function newPage(options, home = url) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const { origin } = new URL(home);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => {
    const asked = new URL(request.url());
    if (asked.origin !== origin && asked.protocol !== 'data:') problems.push(asked.href);
  });
  return page;
}

export async function checkFitsSmallPhone(page) {
  await page.setViewportSize({ width: 320, height: 640 });
  const width = await page.evaluate('document.documentElement.scrollWidth');
  ok(width <= 320, `${page.url()} is ${width} pixels wide on a phone of 320`);
}

/** Each must be on the screen from top to bottom, with nothing over it. */
export async function checkInSight(page, ...selectors) {
  for (const selector of selectors) {
    const isInSight = await page.locator(selector).evaluate((element) => {
      const { left, top, bottom } = element.getBoundingClientRect();
      const at = (y) => element.ownerDocument.elementFromPoint(left + 5, y);
      return [top + 1, bottom - 1].every((y) => element.contains(at(y)));
    });
    ok(isInSight, `${selector} is out of sight at a height of ${page.viewportSize().height}`);
  }
}

export async function close() {
  await browser.close();
  server.close();
}
