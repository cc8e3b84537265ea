// Tests the playground in Chromium, found on PATH or in $CHROMIUM. --screenshot renews the docs' picture.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from './serve.mjs';
import { ROOT, run } from './support.mjs';

const executablePath = process.env.CHROMIUM ?? run('which', ['chromium']).trim();
const { server, url } = await serve(0);
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });

try {
  const page = await browser.newPage({ viewport: { width: 1150, height: 690 } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
  const valueOf = (name) => page.locator(`dt:text-is("${name}") + dd`).textContent();
  const texts = (selector) => page.locator(selector).allTextContents();
  await page.goto(url);
  if (process.argv.includes('--screenshot')) {
    await page.screenshot({ path: join(ROOT, 'docs/playground.png') });
  }

  await page.getByLabel('Duration').fill('');
  await page.keyboard.type('-1.5h');
  await page.keyboard.press('Enter');
  deepStrictEqual(await Promise.all(['long', 'clock', 'go'].map(valueOf)), [
    '-1 hour, 30 minutes',
    '-01:30:00',
    '-1h30m0s',
  ]);
  match(await valueOf('prometheus'), /out of range/);
  strictEqual((await texts('#dialects dt')).length, 9);

  await page.getByLabel('Duration').fill('2h 5 mnutes');
  deepStrictEqual(
    [await texts('.token'), await texts('.issue'), await texts('#styles dt')],
    [['2h'], ['mnutes'], []],
  );
  match((await texts('#issues li'))[0], /did you mean "minutes"/);

  await page.getByLabel('Duration').fill('90 Minuten');
  await page.getByLabel('Language').selectOption('de');
  match(await valueOf('long'), /^1 Stunde(,| und) 30 Minuten$/);

  await page.getByLabel('Duration').focus();
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  strictEqual(await valueOf('compact'), '5d1h30m');

  for (const example of await page.getByRole('button').all()) {
    await example.click();
    const isBadOnPurpose = /mnutes|month/.test(await example.textContent());
    strictEqual((await texts('#issues li')).length, isBadOnPurpose ? 1 : 0);
  }

  const markup = '<img src=x onerror=alert(1)>';
  await page.getByLabel('Duration').fill(markup);
  deepStrictEqual([await page.locator('img').count(), await texts('#marked')], [0, [markup]]);

  await page.setViewportSize({ width: 320, height: 640 });
  await page.getByLabel('Duration').fill('9223372036854775807999999999ns');
  ok(
    await page.evaluate('document.documentElement.scrollWidth <= 320'),
    'The page must fit a phone',
  );

  deepStrictEqual(problems, []);
  console.log(`The playground works in Chromium ${browser.version()}.`);
} finally {
  await browser.close();
  server.close();
}
