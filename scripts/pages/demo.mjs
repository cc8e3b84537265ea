// Drives the demo. The feed, the countdown and the field run on Playwright's clock, and the player on the real one.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { DEMO } from '../serve.mjs';
import { checkFitsSmallPhone, checkInSight, DESKTOP, newPage, PHONE, url } from './browser.mjs';

const ADDRESS = new URL(DEMO, url).href;
const NOON = Date.parse('2026-01-15T12:00Z');

const textsOf = (page, selector) => page.locator(selector).allTextContents();
const playerOf = (page) => textsOf(page, '#played, #length');
const fieldOf = (page) => page.getByLabel('How long');
const chooseLanguage = (page, locale) => page.getByLabel('Show times in').selectOption(locale);
const waitForText = (page, selector, text) =>
  page.locator(`${selector}:text-is("${text}")`).waitFor();

/** Runs a check on a page whose clock moves only when the check moves it. */
async function onStoppedClock(check, device = DESKTOP) {
  const page = await newPage(device);
  await page.clock.install({ time: NOON - 60_000 });
  await page.clock.pauseAt(NOON);
  await page.goto(ADDRESS);
  await check(page);
  await page.close();
}

async function startCountdown(page, text) {
  await fieldOf(page).fill(text);
  await page.keyboard.press('Enter');
}

async function checkFeed(page) {
  const feed = () => textsOf(page, 'time');
  deepStrictEqual(await feed(), ['now', '1 minute ago', '3 hours ago', '4 days ago']);
  await page.clock.runFor(9_900);
  deepStrictEqual(await feed(), ['9 seconds ago', '1 minute ago', '3 hours ago', '4 days ago']);
  await page.clock.runFor(200);
  deepStrictEqual(await feed(), ['10 seconds ago', '2 minutes ago', '3 hours ago', '4 days ago']);

  // The computer sleeps for a day, and then its clock is set to before the first post.
  await page.clock.fastForward(86_400_000);
  deepStrictEqual(await feed(), ['1 day ago', '1 day ago', '1 day ago', '5 days ago']);
  await page.clock.setSystemTime(NOON - 100_000);
  await page.clock.runFor(61_000);
  strictEqual((await feed())[0], 'now');
}

async function checkCountdown(page) {
  const countdown = () => textsOf(page, '#left, #ended');
  deepStrictEqual(await countdown(), ['1:30', '']);
  await startCountdown(page, '3s');
  await page.clock.runFor(100);
  for (const left of ['0:03', '0:02', '0:01']) {
    deepStrictEqual(await countdown(), [left, '']);
    await page.clock.runFor(1000);
  }
  deepStrictEqual(await countdown(), ['0:00', 'Time is up.']);
  // The first countdown would still be running, had the second not replaced it.
  await page.clock.runFor(10_000);
  deepStrictEqual(await countdown(), ['0:00', 'Time is up.']);

  await startCountdown(page, '1h');
  deepStrictEqual(await countdown(), ['1:00:00', '']);
  await page.clock.runFor(1100);
  await startCountdown(page, 'soon');
  deepStrictEqual(await countdown(), ['59:59', '']);
  // The computer sleeps past the end.
  await page.clock.fastForward(7_200_000);
  deepStrictEqual(await countdown(), ['0:00', 'Time is up.']);
}

async function checkField(page) {
  const echoOf = async (text) => {
    await fieldOf(page).fill(text);
    return [...(await textsOf(page, '#echo')), await fieldOf(page).getAttribute('aria-invalid')];
  };
  const clocks = {
    '1h 30m': '1:30:00',
    ' 90 Seconds ': '0:01:30',
    '1:30': '0:01:30',
    '1,5h': '1:30:00',
    '1ms': '0:00:01',
    '1d': '24:00:00',
  };
  // What it echoes can be typed back, whichever digits the page's language has.
  for (const locale of ['en', 'ar-EG']) {
    await chooseLanguage(page, locale);
    for (const [text, clock] of Object.entries(clocks)) {
      const echo = [`Counts down from ${clock}`, 'false'];
      deepStrictEqual([await echoOf(text), await echoOf(clock)], [echo, echo]);
    }
  }
  const refusals = [
    [/^Type a length/, '', ' '],
    [/cannot be read/, 'soon', '90', '1:75:00', '<b>5m</b>'],
    [/too short/, '0s', '0:00', '-5m', '-25h'],
    [/too long.*24 hours/, '25h', '24h 1ms', '24:00:01', '1 week'],
  ];
  for (const [message, ...texts] of refusals) {
    for (const text of texts) {
      const [echo, invalid] = await echoOf(text);
      match(echo, message, `"${text}" gives "${echo}"`);
      strictEqual(invalid, 'true');
    }
  }
  const [advice] = await echoOf('soon');
  for (const sample of advice
    .split('as in ')[1]
    .slice(0, -1)
    .split(/, | or /)) {
    match((await echoOf(sample))[0], /^Counts down/);
  }
}

async function checkLanguages(page) {
  await chooseLanguage(page, 'de');
  await page.clock.runFor(2100);
  deepStrictEqual(await textsOf(page, 'time:lang(de)'), [
    'vor 2 Sekunden',
    'vor 1 Minute',
    'vor 3 Stunden',
    'vor 4 Tagen',
  ]);

  await chooseLanguage(page, 'ar-EG');
  await waitForText(page, '#length', '١:١٥');
  deepStrictEqual(await textsOf(page, 'bdi:lang(ar)'), ['١:٢٨', '٠:٠٠', '١:١٥']);
  strictEqual(await page.locator('time:lang(ar):dir(rtl)').count(), 4);
  const [played, length] = await Promise.all(
    ['#played', '#length'].map((selector) => page.locator(selector).boundingBox()),
  );
  ok(played.x < length.x, 'Arabic digits must not swap the two clocks');
}

async function checkPhone(page) {
  await fieldOf(page).fill('soon');
  await checkInSight(page, ':focus', '#echo', '#left');
  await chooseLanguage(page, 'uk');
  await checkFitsSmallPhone(page);
}

/** Holds the page's script back until the sound has loaded, so that it misses every event. */
async function checkSoundLoadedFirst() {
  const page = await newPage(DESKTOP);
  await page.route('**/main.js', async (route) => {
    await page.waitForFunction('document.querySelector("audio")?.readyState === 4');
    await route.continue();
  });
  await page.goto(ADDRESS);
  deepStrictEqual(await playerOf(page), ['0:00', '1:15']);
  await page.close();
}

async function checkPlayer() {
  const page = await newPage(DESKTOP);
  await page.goto(ADDRESS);
  await waitForText(page, '#length', '1:15');
  const audio = page.locator('audio');
  await audio.press('Space');
  await waitForText(page, '#played', '0:01');
  await audio.evaluate((element) => {
    element.pause();
    element.currentTime = 65.9;
  });
  await waitForText(page, '#played', '1:05');

  // Loading starts again, and until it ends the length is NaN.
  const source = await audio.getAttribute('src');
  await audio.evaluate((element) => {
    element.removeAttribute('src');
    element.load();
  });
  await waitForText(page, '#length', '-:--');
  deepStrictEqual(await playerOf(page), ['0:00', '-:--']);
  await audio.evaluate((element, src) => (element.src = src), source);
  await waitForText(page, '#length', '1:15');

  await page.getByRole('link', { name: 'the playground' }).click();
  await page.getByRole('link', { name: 'Live demo' }).click();
  await page.waitForURL(ADDRESS);
  await page.close();
}

export async function checkDemo() {
  await onStoppedClock(checkFeed);
  await onStoppedClock(checkCountdown);
  await onStoppedClock(checkField);
  await onStoppedClock(checkLanguages);
  await onStoppedClock(checkPhone, PHONE);
  await checkSoundLoadedFirst();
  await checkPlayer();
}
