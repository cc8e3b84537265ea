// Tests the playground in Chromium, found on PATH or in $CHROMIUM. --screenshot renews the docs' picture.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from './serve.mjs';
import { ROOT, run, seeded } from './support.mjs';

const executablePath = process.env.CHROMIUM ?? run('which', ['chromium']).trim();
const { server, url } = await serve(0);
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const context = await browser.newContext({
  viewport: { width: 1100, height: 720 },
  permissions: ['clipboard-read', 'clipboard-write'],
});
const page = await context.newPage();
const input = page.getByLabel('Type a duration');

const texts = (selector) => page.locator(selector).allTextContents();
const partOf = (name, part) => page.locator(`dt:text-is("${name}") + dd ${part}`).textContent();
const resultOf = (name) => partOf(name, 'samp');
const control = (form, name) =>
  page.getByRole('form', { name: form }).getByLabel(name, { exact: true });

/** Starts again with this text and these options. */
async function enter(text, reading = {}, writing = {}) {
  await page.getByRole('button', { name: 'Clear the options' }).click();
  await input.fill(text);
  await setOptions('Reading', reading);
  await setOptions('Writing', writing);
}

async function setOptions(form, options) {
  for (const [name, value] of Object.entries(options)) {
    const field = control(form, name);
    const isList = await field.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isList ? field.selectOption(value) : field.fill(value));
  }
}

/** A blank page in which the package's names lead to the build. It has the same `Intl` as the playground. */
async function openRunner() {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const imports = Object.fromEntries(
    Object.entries(exports)
      .filter(([, target]) => target.import)
      .map(([path, target]) => [name + path.slice(1), new URL(target.import, url).href]),
  );
  const runner = await context.newPage();
  const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  await runner.goto(new URL('blank', url).href);
  await runner.setContent(body);
  await page.bringToFront();
  return runner;
}

/** Runs each piece of code as a module, and gives the value of its last line. */
function runCode(runner, sources) {
  const modules = sources.map((source) => source.replace(/.*$/, 'export default $&'));
  return runner.evaluate(async (codes) => {
    const urls = codes.map((code) =>
      URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
    );
    return Promise.all(urls.map(async (module) => `${(await import(module)).default}`));
  }, modules);
}

/** Checks that each call on the page gives the result above it, and counts them. */
async function checkCalls(runner) {
  const sources = await texts('dd code');
  const pairs = (results) => results.map((result, i) => [sources[i], result]);
  deepStrictEqual(pairs(await runCode(runner, sources)), pairs(await texts('dd samp')));
  return sources.length;
}

async function checkForms() {
  await enter('-1.5h');
  deepStrictEqual(await Promise.all(['milliseconds', 'human', 'clock', 'go'].map(resultOf)), [
    '-5400000',
    '-1 hour, 30 minutes',
    '-01:30:00',
    '-1h30m0s',
  ]);
  match(await partOf('prometheus', ''), /out of range/);
  strictEqual((await texts('#dialects dt')).length, 9);

  await enter('2h 5 mnutes');
  deepStrictEqual(
    [await texts('.token'), await texts('.issue'), await texts('#forms dt')],
    [['2h'], ['mnutes'], []],
  );
  match((await texts('#issues li'))[0], /did you mean "minutes"/);

  await enter('90 Minuten', { vocabulary: 'de' }, { locale: 'de', maxUnits: '1' });
  strictEqual(await resultOf('long'), '1 Stunde');
  deepStrictEqual((await partOf('clock', 'code')).split('\n'), [
    "import { Duration } from 'nanospan';",
    "import { vocabulary } from 'nanospan/locale';",
    "Duration.from('90 Minuten', { vocabulary: vocabulary('de') }).toClock();",
  ]);

  await enter('1h', { min: 'soon' });
  match((await texts('#issues li'))[0], /min/);
}

/** Each option that a message can offer has a control, which puts the text right. */
async function checkRemedies(runner) {
  const remedies = [
    ['90', { defaultUnit: 'second' }, '1m30s'],
    ['1:30', { clock: 'h:m' }, '1h30m'],
    ['1 month', { unitLengths: 'common' }, '30d'],
    ['', { ifEmpty: '5m' }, '5m'],
    [`${' '.repeat(1000)}1h`, { maxLength: '2000' }, '1h'],
    ['-1 day, 23:59:59', { dialect: 'python' }, '-1s'],
    ['0:00:01.0000001', { roundingMode: 'ceil' }, '1s1us', { dialect: 'python' }],
  ];
  for (const [text, remedy, result, before] of remedies) {
    await enter(text, before);
    match((await texts('#issues li'))[0], new RegExp(Object.keys(remedy)[0]));
    await setOptions('Reading', remedy);
    strictEqual(await resultOf('compact'), result);
    await checkCalls(runner);
  }

  await enter('45d 1.2ms', {}, { largestUnit: 'month' });
  match(await partOf('long', ''), /pass unitLengths/);
  match(await partOf('prometheus', ''), /pass roundingMode/);
  await setOptions('Writing', { unitLengths: 'common', roundingMode: 'floor' });
  deepStrictEqual(await Promise.all(['compact', 'prometheus'].map(resultOf)), [
    '1mo2w1d1ms200us',
    '45d1ms',
  ]);
}

async function checkExamples(runner) {
  await enter('');
  for (const example of await page.locator('#examples button').all()) {
    await example.click();
    const isBadOnPurpose = /mnutes|month|1:30/.test(await example.textContent());
    strictEqual((await texts('#issues li')).length, isBadOnPurpose ? 1 : 0);
    strictEqual((await checkCalls(runner)) === 0, isBadOnPurpose);
  }
}

/** Sets seeded writing options, a few at a time. */
async function checkMixes(runner) {
  const random = seeded(20261220);
  const pick = (list) => list[random(list.length)];
  const controls = await page
    .locator('#writing [name]')
    .evaluateAll((fields) =>
      fields.map(({ name, type, options }) => [
        name,
        options
          ? [...options].slice(1).map(({ value }) => value)
          : { number: ['0', '1', '2'], text: [' ', 'h:mm', "[it's]"] }[type],
      ]),
    );
  let count = 0;
  for (const first of controls) {
    const chosen = [first, pick(controls), pick(controls)];
    const options = Object.fromEntries(chosen.map(([name, values]) => [name, pick(values)]));
    await enter(pick(['0', '250.4ms', '-95543ms', '400d 5h 59m 59.9s']), {}, options);
    count += await checkCalls(runner);
  }
  ok(count > 100, 'Most mixes of options must give results');
}

async function checkTextStaysText(runner) {
  const awkward = `<img src=x onerror=alert(1)> '"\\ \${a} $& \u2028\u202e😀`;
  await enter(awkward);
  deepStrictEqual([await page.locator('img').count(), await texts('#marked')], [0, [awkward]]);
  await enter('\u200e0\u00a0s', {}, { ifZero: awkward });
  deepStrictEqual([await page.locator('img').count(), await resultOf('human')], [0, awkward]);
  await checkCalls(runner);
}

async function checkKeyboard(runner) {
  await enter('');
  await input.focus();
  await page.keyboard.type('95543ms');
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Copied the human call.').waitFor();
  const copied = await page.evaluate('navigator.clipboard.readText()');
  strictEqual(copied, await partOf('human', 'code'));
  deepStrictEqual(await runCode(runner, [copied]), ['1 minute, 36 seconds']);
}

async function checkPhone() {
  await page.setViewportSize({ width: 320, height: 640 });
  await enter('9223372036854775807999999999ns');
  ok(
    await page.evaluate('document.documentElement.scrollWidth <= 320'),
    'The page must fit a phone',
  );
}

try {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
  await page.goto(url);
  if (process.argv.includes('--screenshot')) {
    await page.screenshot({ path: join(ROOT, 'docs/playground.png') });
  }

  const runner = await openRunner();
  await checkForms();
  await checkRemedies(runner);
  await checkExamples(runner);
  await checkMixes(runner);
  await checkTextStaysText(runner);
  await checkKeyboard(runner);
  await checkPhone();

  deepStrictEqual(problems, []);
  console.log(`The playground works in Chromium ${browser.version()}.`);
} finally {
  await browser.close();
  server.close();
}
