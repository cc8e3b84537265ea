// Drives the playground, and runs every call that it offers.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, seeded } from '../support.mjs';
import { DESKTOP, newPage, url } from './browser.mjs';

const page = await newPage({ ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] });
const input = page.getByLabel('Type a duration');

const texts = (selector) => page.locator(selector).allTextContents();
const partsOf = (name, part) => texts(`dt:text-is("${name}") ~ dd ${part}`);
const partOf = async (name, part) => (await partsOf(name, part))[0];
const resultOf = (name) => partOf(name, 'samp');
const control = (name) => page.getByLabel(name, { exact: true });

/** Starts again with this text and these options. */
async function enter(text, options = {}) {
  await page.getByRole('button', { name: 'Clear the options' }).click();
  await input.fill(text);
  await setOptions(options);
}

async function setOptions(options) {
  for (const [name, value] of Object.entries(options)) {
    const field = control(name);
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
  const runner = await page.context().newPage();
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

/** Checks that each call gives its row's result, after the lines that the page shows. Counts the calls. */
async function checkCalls(runner) {
  const [preamble] = await texts('#preamble');
  const calls = await page.locator('.calls code').evaluateAll((codes) =>
    codes.map((code) => ({
      code: code.textContent,
      result: code.closest('div').querySelector('samp').textContent,
      dialect: code.closest('#dialects') && code.closest('div').querySelector('dt').textContent,
    })),
  );
  const sources = calls.map(({ code, dialect }) => {
    const needsImport = dialect && !preamble.includes(`{ ${dialect} }`);
    const importLine = needsImport ? `import { ${dialect} } from 'nanospan/dialects';` : '';
    return `${importLine}\n${preamble}\n${code}`;
  });
  const results = await runCode(runner, sources);
  deepStrictEqual(
    calls.map(({ code }, i) => [code, results[i]]),
    calls.map(({ code, result }) => [code, result]),
  );
  return calls.length;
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

  await enter('90 Minuten', { vocabulary: 'de', locale: 'de', maxUnits: '1' });
  strictEqual(await resultOf('long'), '1 Stunde');
  deepStrictEqual((await texts('#preamble'))[0].split('\n'), [
    "import { Duration } from 'nanospan';",
    "import { vocabulary } from 'nanospan/locale';",
    "import { clockMs, formatMs, humanMs, patternMs, relativeMs } from 'nanospan/ms';",
    "const d = Duration.from('90 Minuten', { vocabulary: vocabulary('de') });",
    'const ms = 5400000;',
  ]);

  for (const units of ['h, m', "['m', 'h']"]) {
    await enter('26h 30m 15s', { units });
    strictEqual(await resultOf('narrow'), '26h 30m');
  }
  await enter('1d 2h 59s', { adjacentUnits: '3' });
  deepStrictEqual(await Promise.all(['narrow', 'relative'].map(resultOf)), [
    '1d 2h',
    'in 1 day, 2 hours',
  ]);

  await enter('1h', { min: 'soon' });
  match((await texts('#issues li'))[0], /min/);
}

/** Each case is a text, its options, a row, and the row's call of nanospan/ms if it has one. */
async function checkMsCalls(runner) {
  const cases = [
    ['1h 30m', {}, 'milliseconds', "parseMs('1h 30m')"],
    ['PT1H30M', {}, 'milliseconds'],
    ['1h30', {}, 'milliseconds', "parseMs('1h30')"],
    ['1:30', { clock: 'h:m' }, 'milliseconds', "parseMs('1:30', { clock: 'h:m' })"],
    ['1 month', { unitLengths: 'common' }, 'human', 'humanMs(ms)'],
    // The strings agree for 90 minutes, but would not for 9 hours or for 40 days.
    ['90m', { unitLengths: 'work' }, 'human'],
    ['90m', { unitLengths: 'work' }, 'pattern'],
    ['90m', { unitLengths: 'common', largestUnit: 'month' }, 'human'],
    [
      '26h 30m 5s',
      { largestUnit: 'hour', smallestUnit: 'minute', roundingMode: 'ceil' },
      'human',
      "humanMs(ms, { largestUnit: 'hour', smallestUnit: 'minute', roundingMode: 'ceil' })",
    ],
    [
      '1h',
      { zeros: 'trailing', separator: ' ' },
      'human',
      "humanMs(ms, { zeros: 'trailing', separator: ' ' })",
    ],
    ['90m', {}, 'narrow', "formatMs(ms, 'narrow')"],
    ['90m', {}, 'short'],
    ['90m', { smallestUnit: 'hour' }, 'compact', "formatMs(ms, { smallestUnit: 'hour' })"],
    ['90m', { units: 'h, m' }, 'compact'],
    // A number of milliseconds this large has no room for the nanosecond.
    ['400d 1ns', {}, 'compact'],
    ['90m', { maxUnits: '1' }, 'human', 'humanMs(ms, { maxUnits: 1 })'],
    ['95543ms', {}, 'clock', "clockMs(ms, 'hh:mm:ss.SSS')"],
    ['90m', { smallestUnit: 'minute', pad: 'none' }, 'clock', "clockMs(ms, 'h:mm')"],
    ['90m', { largestUnit: 'minute' }, 'clock', "patternMs(ms, 'mm:ss')"],
    ['5m', { largestUnit: 'minute' }, 'clock', "patternMs(ms, 'mm:ss')"],
    ['95543ms', {}, 'player', 'clockMs(ms)'],
    ['5m', { pattern: 'mm:ss' }, 'pattern', "patternMs(ms, 'mm:ss')"],
    [
      '61s',
      { pattern: 'm[ min]', roundingMode: 'ceil' },
      'pattern',
      "patternMs(ms, 'm[ min]', { roundingMode: 'ceil' })",
    ],
    ['-100m', {}, 'relative', "relativeMs(ms, { largestUnit: 'day', roundingMode: 'trunc' })"],
    [
      '-400d',
      { largestUnit: 'year', unitLengths: 'julian', roundingMode: 'halfExpand' },
      'relative',
      'relativeMs(ms)',
    ],
    ['-100m', { maxUnits: '2' }, 'relative'],
    [
      '-1d',
      { numeric: 'auto', roundingMode: 'halfExpand' },
      'relative',
      "relativeMs(ms, { largestUnit: 'day', numeric: 'auto' })",
    ],
  ];
  for (const [text, options, name, ...expected] of cases) {
    await enter(text, options);
    const [classCall, ...others] = await partsOf(name, 'code');
    match(classCall, /^d\./);
    deepStrictEqual([text, name, others], [text, name, expected]);
    await checkCalls(runner);
  }
}

/** No two controls share a name, and an option of both reading and writing reaches both. */
async function checkSharedOptions(runner) {
  const labels = await texts('form label');
  deepStrictEqual(labels, [...new Set(labels)]);
  await enter('1d 2h', { unitLengths: 'work', pattern: 'd[d] h[h]' });
  deepStrictEqual(await Promise.all(['milliseconds', 'compact', 'pattern'].map(resultOf)), [
    '36000000',
    '1d2h',
    '1d 2h',
  ]);
  await checkCalls(runner);
}

async function checkPlayerLocale(runner) {
  await enter('95543ms', { locale: 'ar-EG', roundingMode: 'ceil' });
  deepStrictEqual(
    [await resultOf('player'), await partsOf('player', 'code')],
    ['١:٣٦', ["clockMs(ms, { roundingMode: 'ceil', locale: 'ar-EG' })"]],
  );
  await checkCalls(runner);
  // A number of milliseconds would round this up to 400 days.
  await enter('400d - 1ns', { locale: 'de' });
  strictEqual(await resultOf('player'), '9599:59:59');
}

/** Typing a writing option's default changes only the rows that its note names, as in "zero for clock". */
async function checkDefaults() {
  const hints = await page
    .locator('form [name]')
    .evaluateAll((fields) =>
      fields.map(({ placeholder, options }) => placeholder ?? options[0].text),
    );
  for (const hint of hints) match(hint, /^\S.* \(default\)$/);

  const results = async () => {
    const [names, strings] = await Promise.all(['#forms dt', '#forms dt + dd'].map(texts));
    return Object.fromEntries(names.map((name, i) => [name, strings[i]]));
  };
  const text = '9d 2h 40m 5.123456789s';
  await enter(text);
  const usual = await results();
  const names =
    'style largestUnit smallestUnit roundingMode maximumFractionDigits pad numeric pattern';
  for (const name of names.split(' ')) {
    const { value, note } = await control(name).evaluate((field) => ({
      value: (field.placeholder ?? field.options[0].text).split(' ')[0],
      note: field.nextElementSibling?.textContent ?? '',
    }));
    await enter(text, { [name]: value });
    const changed = Object.entries(await results()).filter(
      ([row, result]) => result !== usual[row] && !note.includes(row),
    );
    deepStrictEqual([name, changed], [name, []]);
  }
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
    await setOptions(remedy);
    strictEqual(await resultOf('compact'), result);
    await checkCalls(runner);
  }

  await enter('45d 1.2ms', { largestUnit: 'month' });
  match(await partOf('long', ''), /pass unitLengths/);
  match(await partOf('prometheus', ''), /pass roundingMode/);
  await setOptions({ unitLengths: 'common', roundingMode: 'floor' });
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
    .locator('#both [name], #writing [name]')
    .evaluateAll((fields) =>
      fields.map(({ name, type, options }) => [
        name,
        options
          ? [...options].slice(1).map(({ value }) => value)
          : { number: ['0', '1', '2'], text: [' ', 'h:mm', "[it's]", 'h, m'] }[type],
      ]),
    );
  let count = 0;
  for (const first of controls) {
    const chosen = [first, pick(controls), pick(controls)];
    const options = Object.fromEntries(chosen.map(([name, values]) => [name, pick(values)]));
    await enter(pick(['0', '250.4ms', '-95543ms', '400d 5h 59m 59.9s']), options);
    count += await checkCalls(runner);
  }
  ok(count > 100, 'Most mixes of options must give results');
}

async function checkTextStaysText(runner) {
  const awkward = `<img src=x onerror=alert(1)> '"\\ \${a} $& \u2028\u202e😀`;
  await enter(awkward);
  deepStrictEqual([await page.locator('img').count(), await texts('#marked')], [0, [awkward]]);
  await enter('\u200e0\u00a0s', { ifZero: awkward });
  deepStrictEqual([await page.locator('img').count(), await resultOf('human')], [0, awkward]);
  await checkCalls(runner);
}

async function checkKeyboard(runner) {
  await enter('');
  await input.focus();
  await page.keyboard.type('95543ms');
  const copyAfter = async (keys, code) => {
    for (const key of [...keys, 'Enter']) await page.keyboard.press(key);
    await page.getByText(`Copied ${code}`).waitFor();
    return page.evaluate('navigator.clipboard.readText()');
  };
  const withClass = await copyAfter(['Tab', 'Enter', 'Tab', 'Tab', 'Tab'], 'd.toHuman()');
  const withMs = await copyAfter(['Tab'], 'humanMs(ms)');
  strictEqual(withMs, "import { humanMs } from 'nanospan/ms';\nconst ms = 95543;\nhumanMs(ms);");
  await page.getByText('Dialects', { exact: true }).focus();
  const withDialect = await copyAfter(['Enter', 'Tab', 'Tab'], 'go.format(d)');
  deepStrictEqual(await runCode(runner, [withClass, withMs, withDialect]), [
    '1 minute, 36 seconds',
    '1 minute, 36 seconds',
    '1m35.543s',
  ]);
}

export async function checkPlayground({ renewsPicture }) {
  await page.goto(url);
  if (renewsPicture) await page.screenshot({ path: join(ROOT, 'docs/playground.png') });

  const runner = await openRunner();
  await checkForms();
  await checkMsCalls(runner);
  await checkSharedOptions(runner);
  await checkPlayerLocale(runner);
  await checkDefaults();
  await checkRemedies(runner);
  await checkExamples(runner);
  await checkMixes(runner);
  await checkTextStaysText(runner);
  await checkKeyboard(runner);
  await page.context().close();
}
