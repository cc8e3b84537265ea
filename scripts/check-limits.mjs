// Times the readers on hostile input, and measures the heap under many locales. Needs --expose-gc.
import { createFormatter, Duration, DurationError } from 'nanospan';
import * as calendar from 'nanospan/calendar';
import * as dialects from 'nanospan/dialects';
import { ISO_DURATION, parseISOFields } from 'nanospan/iso';
import { vocabulary } from 'nanospan/locale';
import { parseMs } from 'nanospan/ms';

function milliseconds(run) {
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    try {
      run();
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
    }
    return performance.now() - start;
  });
  return Math.min(...times);
}

function report(what, value, limit, unit) {
  console.log(
    `${what}: ${value.toFixed(1)}${unit}${value > limit ? `, OVER ${limit}${unit}` : ''}`,
  );
  if (value > limit) process.exitCode = 1;
}

const german = vocabulary('de');
const readers = [
  Duration.from,
  (text) => Duration.from(text, { vocabulary: german }),
  (text) => Duration.ZERO.round(text),
  (text) => Duration.ZERO.toPattern(text),
  parseISOFields,
  parseMs,
  ...Object.values(dialects).map(({ parse }) => parse),
  calendar.toTemporal,
  (text) => calendar.addCalendar('2024', text),
  (text) => calendar.parseDate(text, 'y'),
  (text) => calendar.formatDate('2024', text),
];
const fillers = [
  '1',
  '0',
  ' ',
  'a',
  '1s',
  '1,000',
  '[',
  "'",
  '1:',
  '1.',
  '-',
  '1/',
  '½',
  'half ',
  'and ',
];
const slowest = (length) =>
  Math.max(
    ...fillers
      .map((filler) => filler.repeat(length / filler.length))
      .flatMap((text) => [text, `P${text.slice(1)}`])
      .flatMap((text) => readers.map((read) => milliseconds(() => read(text)))),
  );

report('Slowest reader on 10 MB', slowest(1e7), 5, ' ms');
report('Slowest reader on 1,000 characters', slowest(1000), 20, ' ms');
report(
  'ISO_DURATION on 10 MB of digits',
  milliseconds(() => ISO_DURATION.test(`P${'1'.repeat(1e7)}`)),
  2000,
  ' ms',
);

const growth = [
  '1s ',
  '0.123456789123s ',
  '1 foo ',
  '1h - 1m + ',
  '1\u00a0s ',
  ' ',
  '9',
  'twenty one s ',
  '1⅓ s 0.25 s ',
  'half an hour and ',
  '1 1/2 Tagen ',
  'vor 2 Tagen, ',
  '1/',
].flatMap((piece) =>
  [undefined, german].map((vocabulary) => {
    const [small, large] = [1e5, 4e5]
      .map((length) => piece.repeat(length / piece.length))
      .map((text) =>
        milliseconds(() => Duration.safeParse(text, { maxLength: Infinity, vocabulary })),
      );
    return large / small;
  }),
);
report(
  'With no maxLength, most time taken by four times the text',
  Math.max(...growth),
  10,
  ' times',
);

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / 2 ** 20);
const languages = 'de fr ru ar ja hi sw tr pl zh ko es pt it nl fi'.split(' ');
const digits = Intl.supportedValuesOf('numberingSystem');
const before = heap();
for (let i = 0; i < 100_000; i++) {
  const block = Math.floor(i / 100);
  const locale = `${languages[block % languages.length]}-u-nu-${digits[Math.floor(block / languages.length) % digits.length]}-x-${i}`;
  const value = Duration.milliseconds(i * 1001);
  Duration.tryFrom(createFormatter({ locale })(value), { vocabulary: vocabulary(locale) });
  value.toRelative({ locale });
}
report('Heap growth over 100,000 locale tags', heap() - before, 40, ' MB');
