// A lane gives the general routine's answer, so each test here watches for the work that the lane saves.
import * as decimal from '../../src/core/decimal.js';
import * as doubles from '../../src/core/doubles.js';
import * as longDivision from '../../src/core/long-division.js';
import * as fields from '../../src/format/fields.js';
import * as remainder from '../../src/format/remainder.js';
import { createFormatter, Duration } from '../../src/index.js';
import * as wording from '../../src/format/wording.js';
import * as layout from '../../src/format/layout.js';
import { humanMs, parseMs } from '../../src/ms/index.js';
import * as cursor from '../../src/parse/cursor.js';
import { LOCALES } from '../locale/locales.js';

afterEach(() => jest.restoreAllMocks());

/** How often a function is called while `run` runs. */
function callsOf(owner, name, run) {
  const spy = jest.spyOn(owner, name);
  run();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

describe('reading needs no cursor', () => {
  const cursorsFor = (...args) => callsOf(cursor, 'cursorOver', () => Duration.from(...args));

  test.each([
    ['1h 30m'],
    ['1 hour, 30.5 minutes'],
    ['-365d'],
    ['90', { defaultUnit: 's' }],
    ['1:30:00.5'],
    ['P365DT1H'],
  ])('for %j with %j', (text, options = undefined) => expect(cursorsFor(text, options)).toBe(0));

  test('but does for words', () => expect(cursorsFor('an hour')).toBe(1));
});

describe('no bigint is made', () => {
  test.each([
    ['365d', false],
    ['100y', false],
    ['31536000000', false],
    ['365d 1ns', true],
  ])('by parseMs of %j, unless doubles cannot hold it', (text, isMade) => {
    const calls = callsOf(globalThis, 'BigInt', () =>
      parseMs(text, { defaultUnit: 'ms', unitLengths: 'julian' }),
    );
    expect(calls > 0).toBe(isMade);
  });

  test('for a sum of fields', () => {
    const { asIntN } = BigInt;
    const spy = Object.assign(jest.spyOn(globalThis, 'BigInt'), { asIntN });
    Duration.from({ hours: 1.5, minutes: 3 });
    expect(spy).not.toHaveBeenCalled();
  });
});

test.each([
  ['multiply', (value) => value.multiply(1.1)],
  ['divide', (value) => value.divide(2.5)],
  ['from', () => Duration.from(1.2345)],
])('%s takes no number apart where doubles settle the result', (_, run) => {
  expect(callsOf(decimal, 'decimalOf', () => run(Duration.hours(1)))).toBe(0);
});

test.each([
  [{ hours: 2, minutes: 30 }, 0],
  [{ days: 36500, ns: -1 }, 0],
  [{ hours: 2.5 }, 1],
])('the fields %j take %d numbers apart', (given, times) => {
  expect(callsOf(decimal, 'decimalOf', () => Duration.from(given))).toBe(times);
});

test.each([
  [104, [104 * 864e11]],
  [105, [105]],
])('%d days are multiplied as doubles only below 2^53', (days, converted) => {
  const spy = jest.spyOn(doubles, 'toBigInt');
  Duration.days(days);
  expect(spy.mock.calls).toEqual([converted]);
});

test('a product far over its cap is not worked out', () => {
  const value = Duration.seconds(1);
  expect(callsOf(decimal, 'decimalOf', () => value.multiply(2 ** 900, { max: value }))).toBe(0);
});

test('toParts with no options needs no layout', () => {
  expect(callsOf(fields, 'toFields', () => Duration.MAX.toParts())).toBe(0);
});

test('toClock pads each count of minutes or seconds once', () => {
  const write = () => Duration.from('1h 7m 59s').toClock();
  write();
  expect(callsOf(decimal, 'padded', write)).toBe(0);
});

test('humanMs prints no number to read a timing', () => {
  expect(callsOf(Number.prototype, 'toExponential', () => humanMs(1234.56789))).toBe(0);
});

test.each([
  ['365d 5m', 0],
  ['365d 1ns', 1],
])('a total of %s takes %d long divisions', (text, divisions) => {
  const value = Duration.from(text);
  expect(callsOf(longDivision, 'longQuotient', () => value.toHours())).toBe(divisions);
});

test('a long value is split in doubles once its weeks are taken off', () => {
  const value = Duration.from('365d 1h 2m 3s');
  // One conversion for the value, and two for each unit that is taken off as a bigint.
  expect(callsOf(doubles, 'toDouble', () => value.getHours())).toBe(3);
});

test.each([
  ['1236ms', 0],
  ['100d 1ns', 0],
  ['105d', 1],
])('toHuman rounds %s with bigints %d times', (text, times) => {
  const value = Duration.from(text);
  expect(callsOf(remainder, 'roundExactly', () => value.toHuman())).toBe(times);
});

test.each([
  ['104d', 0],
  ['105d', 1],
])('toISO splits %s over a layout %d times', (text, times) => {
  const value = Duration.from(text);
  expect(callsOf(fields, 'toFields', () => value.toISO())).toBe(times);
});

test('no cache overflows for a hundred locales in three styles', () => {
  const writeAll = () =>
    LOCALES.forEach((locale) =>
      ['narrow', 'short', 'long'].forEach((style) => {
        Duration.hours(1).toString({ locale, style });
        Duration.hours(1).toString({ locale, style, maxUnits: 2, roundingMode: 'ceil' });
        Duration.hours(1).toRelative({ locale, style });
        humanMs(1, { locale, style });
      }),
    );
  writeAll();
  expect([
    callsOf(layout, 'layoutOf', writeAll),
    callsOf(layout, 'splitLayout', writeAll),
    callsOf(Intl, 'NumberFormat', writeAll),
    callsOf(Intl, 'RelativeTimeFormat', writeAll),
  ]).toEqual([0, 0, 0, 0]);
});

test('options that are written inline are resolved once', () => {
  const write = () => Duration.hours(1).toString({ maxUnits: 7, pad: 'zero' });
  write();
  expect(callsOf(layout, 'splitLayout', write)).toBe(0);
});

describe('a term is worded once', () => {
  const wordings = (run) => (run(), callsOf(wording, 'wordTerm', run));

  test.each(['2h 5m', '-2h 5m'])('in the text and the parts of %s', (text) => {
    const format = createFormatter({ locale: 'ru' });
    expect([wordings(() => format(text)), wordings(() => format.formatToParts(text))]).toEqual([
      0, 0,
    ]);
  });

  test('also after more terms than the memo holds', () => {
    const format = createFormatter({ spacer: ' ' });
    for (let ms = 1; ms < 1000; ms++) format(ms);
    expect(wordings(() => format('7h'))).toBe(0);
  });
});

test('Intl is asked once for the words of a plural category', () => {
  Duration.from(1250).toHuman({ locale: 'pl' });
  const spy = jest.spyOn(Intl.NumberFormat.prototype, 'format', 'get');
  expect(Duration.from(7310).toHuman({ locale: 'pl' })).toBe('7,31 sekundy');
  expect(spy).not.toHaveBeenCalled();
});
