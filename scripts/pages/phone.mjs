// On a phone, the playground shows a result beside whatever is being typed.
import { ok } from 'node:assert';
import { checkFitsSmallPhone, checkInSight, newPage, PHONE, url } from './browser.mjs';

const MAX_HEIGHT = 2000;

/** What a keyboard leaves of the phone's screen. */
const ABOVE_KEYBOARD = { width: 390, height: 420 };

const resultOf = (name) => `dt:text-is("${name}") + dd`;

async function checkTyping(page) {
  await page.goto(url);
  const input = page.getByLabel('Type a duration');
  await input.fill('2h 5 mnutes');
  await checkInSight(page, ':focus', '#issues');
  await input.fill('2h 5 minutes');
  await checkInSight(page, ':focus', resultOf('milliseconds'), resultOf('human'));

  await page.locator('#options summary').click();
  const edits = [
    ['pattern', 'h[h] m[m]', resultOf('pattern')],
    ['pattern', 'HH', resultOf('pattern')],
    ['separator', ' + ', resultOf('human')],
    ['max', '1h', '#issues'],
  ];
  for (const [name, text, shown] of edits) {
    const field = page.getByLabel(name, { exact: true });
    await field.click();
    await field.fill(text);
    await checkInSight(page, ':focus', shown);
  }
}

export async function checkPhone() {
  const page = await newPage(PHONE);
  await checkTyping(page);
  await page.setViewportSize(ABOVE_KEYBOARD);
  await checkTyping(page);

  await page.setViewportSize(PHONE.viewport);
  await page.goto(url);
  const height = await page.evaluate('document.documentElement.scrollHeight');
  ok(height <= MAX_HEIGHT, `The playground is ${height} pixels long on a phone`);
  for (const summary of await page.locator('summary').all()) await summary.click();
  await page.getByLabel('Type a duration').fill('9223372036854775807999999999ns');
  await checkFitsSmallPhone(page);
  await page.close();
}
