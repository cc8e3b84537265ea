// The playground keeps its state in its address, and takes nothing but text from it.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { DESKTOP, newPage, url } from './browser.mjs';

const AWKWARD = `"><img src=x onerror=alert(1)>'); alert(1); // &a=b#c+d %41 \u202e😀`;

const inputOf = (page) => page.getByLabel('Type a duration');
const control = (page, name) => page.getByLabel(name, { exact: true });
const resultOf = (page, name) => page.locator(`dt:text-is("${name}") ~ dd samp`).textContent();
const fieldsOf = (page) =>
  page
    .locator('main [name]')
    .evaluateAll((fields) => fields.map(({ name, value }) => [name, value]));
const viewOf = async (page) => [await fieldsOf(page), await page.locator('#results').innerText()];

/** Loads the page anew. Going straight there would only change the fragment. */
async function open(page, fragment) {
  await page.goto('about:blank');
  await page.goto(`${url}#${fragment}`);
}

async function checkReload(page) {
  await page.goto(url);
  const entries = await page.evaluate('history.length');
  await inputOf(page).fill('1:30');
  await control(page, 'clock').selectOption('h:m');
  await control(page, 'locale').selectOption('de');
  await control(page, 'maxUnits').fill('2');
  await control(page, 'separator').fill(AWKWARD);
  await page.getByText('Dialects', { exact: true }).click();
  await page.waitForURL(/open=/);
  await page.getByText('Skip to the results').press('Enter');
  strictEqual(await page.evaluate('history.length'), entries, 'Typing must not fill the history');
  const [link, view] = [page.url(), await viewOf(page)];
  await page.reload();
  deepStrictEqual(await viewOf(page), view);
  strictEqual(await resultOf(page, 'long'), `1 Stunde${AWKWARD}30 Minuten`);

  await page.getByRole('button', { name: 'Clear the options' }).click();
  await page.getByRole('button', { name: 'vor 3 Tagen' }).click();
  match(page.url(), /#text=vor\+3\+Tagen&vocabulary=de&open=[\w-]+$/);
  await inputOf(page).fill('');
  await page.reload();
  strictEqual(await inputOf(page).inputValue(), '');

  // A link that is pasted into an open page changes only the fragment.
  await page.goto(link);
  await page.locator('samp', { hasText: 'Stunde' }).first().waitFor();
  deepStrictEqual(await viewOf(page), view);
}

/** A browser may refuse to change the address for a while. */
async function checkRefusedChange(page) {
  await page.goto(url);
  await page.evaluate(`history.replaceState = () => {
    delete history.replaceState;
    throw new DOMException('Too often', 'SecurityError');
  }; undefined`);
  await inputOf(page).fill('7m');
  strictEqual(await resultOf(page, 'compact'), '7m');
  await page.waitForURL(/#text=7m$/);
}

async function checkBadAddresses(page) {
  await page.goto(url);
  const usual = await viewOf(page);
  const unusable = 'locale=xx&dialect=constructor&style=&maxUnits=1e999&maxLength=x&open=options';
  for (const fragment of ['results', '%E0%A4%A&=&&%', '__proto__=1&reset=1&length=1', unusable]) {
    await open(page, fragment);
    deepStrictEqual([fragment, await viewOf(page)], [fragment, usual]);
    strictEqual(await page.locator('select:not(:has(:checked))').count(), 0);
  }

  const names = usual[0].map(([name]) => name);
  for (const value of [AWKWARD, '__proto__', '-1.5', '1e21']) {
    for (const name of names) {
      const hash = `#${new URLSearchParams({ text: '0s', [name]: value })}`;
      await page.evaluate(`new Promise((resolve) => {
        addEventListener('hashchange', () => resolve(), { once: true });
        location.hash = ${JSON.stringify(hash)};
      })`);
      ok(await page.locator('#issues li, #forms dd').count(), `${hash} leaves the page empty`);
      strictEqual(await page.locator('img').count(), 0);
    }
  }
  await open(page, new URLSearchParams({ text: '0s', ifZero: AWKWARD }));
  strictEqual(await resultOf(page, 'human'), AWKWARD);

  await open(page, `maxLength=1000000&text=${'1s+'.repeat(100_000)}`);
  strictEqual((await inputOf(page).inputValue()).length, 2000);
}

export async function checkAddress() {
  const page = await newPage(DESKTOP);
  await checkReload(page);
  await checkRefusedChange(page);
  await checkBadAddresses(page);
  await page.close();
}
