import fc from 'fast-check';
import { createFormatter, Duration } from '../../src/index.js';
import { check, errorOf, examples, MODES, nanoseconds, NS, outcome } from '../helpers.js';

const bell = { hour: { one: 'склянка', few: 'склянки', other: 'склянок' } };

test.each([
  ['1000d', 'long', '1,000 days'],
  ['1234567d1us', 'narrow', '1,234,567d 1μs'],
  ['10d', { smallestUnit: 'w' }, '1w'],
  ['0s', { largestUnit: 'ms' }, '0ms'],
  ['0s', { units: ['ns', 'h'] }, '0ns'],
  ['0s', { zeros: 'trailing' }, '0s'],
  ['0s', { smallestUnit: 's', minimumFractionDigits: 1, style: 'long' }, '0.0 seconds'],
  ['1s', { smallestUnit: 's', minimumFractionDigits: 1, style: 'long' }, '1.0 seconds'],
  ['1s', { smallestUnit: 's', maximumFractionDigits: 1, style: 'long' }, '1 second'],
  ['1h0.5s', { smallestUnit: 's', maximumFractionDigits: 3 }, '1h0.5s'],
  ['20m', { units: ['h'], maximumFractionDigits: 20 }, '0.33333333333333333333h'],
  ['59.999m', { maxUnits: 1, minimumFractionDigits: 2, roundingMode: 'halfExpand' }, '1.00h'],
  ['1h59m59s', { maxUnits: 2, zeros: 'trailing', roundingMode: 'ceil' }, '2h0m'],
  ['1m30s', { maxUnits: 1, roundingMode: 'halfEven' }, '2m'],
  ['2m30s', { maxUnits: 1, roundingMode: 'halfEven' }, '2m'],
  ['-1ns', { smallestUnit: 'h', roundingMode: 'floor' }, '-1h'],
  ['-1ns', { smallestUnit: 'h', roundingMode: 'ceil', sign: (text) => `(${text})` }, '0h'],
  ['30d1h', { units: ['mo', 'd'], unitLengths: 'julian', roundingMode: 'ceil' }, '1mo'],
  ['400d', { largestUnit: 'y', unitLengths: { year: '365d' } }, '1y5w'],
  ['50h', { largestUnit: 'w', unitLengths: { day: '8h', week: '40h' } }, '1w1d2h'],
  ['1h', { largestUnit: 'y' }, 'throws calendar-unit'],
  ['1h', { sign: 'always' }, '+1h'],
  ['-1h', { sign: 'always' }, '-1h'],
  ['-1h', { sign: 'never' }, '1h'],
  ['-1m5ms', { pad: 'space' }, ' -1m  5ms'],
  ['-1d1m5ms', { pad: 'zero' }, '-1d01m005ms'],
  ['1h1m', { style: 'long', conjunction: ' & ' }, '1 hour & 1 minute'],
  ['1h1m1s', { style: 'narrow', conjunction: ' & ' }, '1h 1m & 1s'],
  ['1h1m1s', { style: 'narrow', conjunction: ' & ', serialComma: true }, '1h 1m, & 1s'],
  ['1h1m1s', { style: 'long', separator: '/', spacer: '' }, '1hour/1minute/1second'],
  [
    '10.5s',
    { units: ['s'], maximumFractionDigits: 1, decimal: '·', digits: [...'abcdefghij'] },
    'ba·fs',
  ],
  [
    '1.5h',
    { units: ['h'], maximumFractionDigits: 1, labels: { h: (amount) => `<${amount}>` } },
    '1.5<1.5>',
  ],
  ['2h1m', { style: 'long', labels: { h: 'H', m: { few: 'x' } } }, '2 H, 1 minute'],
  ['1h', { style: 'long', labels: { h: { one: 'bell' } } }, '1 bell'],
  ['22h', { locale: 'ru', labels: bell }, '22 склянки'],
  ['21h', { locale: 'ru', style: 'compact', labels: bell }, '21склянка'],
  [
    '10000000000000000001ns',
    { locale: 'ru', style: 'compact', units: ['ns'], labels: { ns: bell.hour } },
    '10000000000000000001склянка',
  ],
  ['1h30m', { locale: 'ar-EG', style: 'compact' }, '1h30m'],
  ['1.5h', { locale: 'de', maxUnits: 1, maximumFractionDigits: 1 }, '1,5 Stunden'],
  ['1.5h', { locale: 'ar-EG', maxUnits: 1, maximumFractionDigits: 1 }, '١٫٥ ساعة'],
  ['2h', { locale: 'ar-EG', labels: { h: 'س' }, pad: 'zero' }, '٠٢ س'],
  ['3h', { locale: 'mr', digits: [...'0123456789'] }, '3 तास'],
  ['-2d', { locale: 'ar' }, '\u200e-يومان'],
  ['-1h30m', { locale: 'sw' }, 'saa -1 na dakika 30'],
  ['1h', { locale: 'sw', spacer: ':' }, 'saa:1'],
  ['1h', { locale: 'sw', labels: { h: 'H' } }, 'H 1'],
  ['1h', { locale: 'de', sign: 'always' }, '+1 Stunde'],
  [
    '1d1h1m',
    { locale: 'de', conjunction: ' plus ', serialComma: false },
    '1 Tag, 1 Stunde plus 1 Minute',
  ],
  ['1h', { locale: 'zh_CN' }, '1小时'],
  ['1h', { locale: new Intl.Locale('fr') }, '1\u00a0heure'],
  ['1h', { locale: ['xx', '', 'x'.repeat(200)] }, '1 hour'],
])('%s with %j is %j', (input, options, text) => {
  expect(outcome(() => Duration.from(input).toString(options))).toBe(text);
});

test.each([
  [{ style: 'huge' }, 'compact, narrow, short, long'],
  ['huge', 'compact, narrow, short, long'],
  [5, 'object'],
  [{ locale: 5 }, '"de"'],
  [{ largestUnit: 'fortnight' }, 'week, day'],
  [{ largestUnit: 's', smallestUnit: 'h' }, 'largestUnit'],
  [{ units: [] }, '["h", "m"]'],
  [{ units: ['h', undefined] }, 'week, day'],
  [{ maxUnits: 0 }, 'from 1'],
  [{ maxUnits: 2n }, 'a whole number'],
  [{ roundingMode: 'up' }, 'halfEven'],
  [{ maximumFractionDigits: 1e9 }, '0 to 20'],
  [{ minimumFractionDigits: 3, maximumFractionDigits: 2 }, '3 to 20'],
  [{ zeros: true }, 'skip, trailing, all'],
  [{ pad: true }, 'none, zero, space'],
  [{ separator: 1 }, 'string'],
  [{ serialComma: 'no' }, 'boolean'],
  [{ digits: '0123456789' }, 'ten strings'],
  [{ labels: 'h' }, 'object'],
  [{ labels: { huor: 'h' } }, 'hour'],
  [{ labels: { h: 1 } }, 'string'],
  [{ labels: { h: { plural: 'h' } } }, 'few, many'],
  [{ labels: { h: () => 1 } }, 'string'],
  [{ sign: true }, 'auto, always, never'],
  [{ sign: () => undefined }, 'string'],
])('%j is refused, naming %j', (options, allowed) => {
  const error = errorOf(() => Duration.hours(-1).toString(options));
  expect(error.code).toBe('invalid-argument');
  expect(error.message).toContain(allowed);
});

examples([
  [() => createFormatter({ style: 'long' })('90m', { maxUnits: 1 }), '1 hour'],
  [() => createFormatter({ largestUnit: 'y', unitLengths: 'common' })('13mo'), '1y3w4d'],
  [() => createFormatter()(1500), '1s500ms'],
  [() => createFormatter({ pad: 1 }), 'throws invalid-argument'],
  [() => Duration.hours(1).toLocaleString(undefined, { locale: 'de' }), '1 Stunde'],
  [() => Duration.from('1h1m1s').toLocaleString('ckb').split(', ').length, 3],
]);

test('built-in English is what Intl gives', () => {
  const options = fc.record({
    style: fc.constantFrom('narrow', 'short', 'long'),
    largestUnit: fc.constantFrom('y', 'w', 'h', 'ns'),
    maxUnits: fc.integer({ min: 1, max: 10 }),
    minimumFractionDigits: fc.nat(2),
    unitLengths: fc.constant('common'),
  });
  check(
    fc.property(nanoseconds(), options, (x, chosen) => {
      const value = Duration.from(x);
      expect(value.toLocaleString('en', chosen)).toBe(value.toLocaleString('en-US', chosen));
    }),
  );
});

describe('under any options', () => {
  const LENGTHS = {
    y: 31_557_600n * NS.second,
    mo: 2_629_800n * NS.second,
    w: NS.week,
    d: NS.day,
    h: NS.hour,
    m: NS.minute,
    s: NS.second,
    ms: NS.millisecond,
    us: NS.microsecond,
    ns: 1n,
  };
  const SCALE = 10n ** 4n;
  const options = fc.record(
    {
      units: fc.subarray(Object.keys(LENGTHS), { minLength: 1 }),
      maxUnits: fc.integer({ min: 1, max: 4 }),
      roundingMode: fc.constantFrom(...MODES),
      minimumFractionDigits: fc.nat(2),
      maximumFractionDigits: fc.integer({ min: 2, max: 4 }),
      zeros: fc.constantFrom('skip', 'trailing', 'all'),
      pad: fc.constantFrom('none', 'zero', 'space'),
      sign: fc.constantFrom('auto', 'always'),
      separator: fc.constantFrom('', ', '),
    },
    { requiredKeys: ['units'] },
  );

  /** Each term's unit and its length, times SCALE. */
  const termsOf = (text) =>
    [...text.matchAll(/(\d+)(?:\.(\d+))?([a-z]+)/g)].map(([, whole, fraction = '', unit]) => ({
      unit,
      length: BigInt(whole + fraction.padEnd(4, '0')) * LENGTHS[unit],
    }));

  test('no field holds a whole next unit, the sign is right, and rounding goes the right way', () => {
    check(
      fc.property(nanoseconds(), options, (x, chosen) => {
        const text = Duration.from(x).toString({ ...chosen, unitLengths: 'julian' });
        const terms = termsOf(text);
        expect(terms.length).toBeGreaterThan(0);
        for (const { unit, length } of terms) {
          const larger = chosen.units[chosen.units.indexOf(unit) - 1];
          if (larger) expect(length).toBeLessThan(LENGTHS[larger] * SCALE);
        }
        expect(terms.filter(({ length }) => length).length).toBeLessThanOrEqual(
          chosen.maxUnits ?? 10,
        );
        const size = terms.reduce((sum, { length }) => sum + length, 0n);
        expect(text.split('-').length - 1).toBe(x < 0n && size ? 1 : 0);
        const error = (x < 0n ? -size : size) - x * SCALE;
        const outward = x < 0n ? -error : error;
        const direction = { ceil: error, floor: -error, expand: outward, trunc: -outward };
        expect(direction[chosen.roundingMode ?? 'trunc'] ?? 0n).toBeGreaterThanOrEqual(0n);
      }),
      5000,
    );
  });

  test('the text is never empty and keeps its sign in any language', () => {
    const locales = fc.constantFrom('ar', 'he', 'sw', 'fi', 'ja', 'fa');
    check(
      fc.property(
        nanoseconds(),
        options,
        locales,
        fc.constantFrom('narrow', 'short', 'long'),
        (x, chosen, locale, style) => {
          const all = { ...chosen, unitLengths: 'julian', sign: 'auto', separator: ' ' };
          const negative = Duration.from(x).toString(all).includes('-');
          const text = Duration.from(x).toLocaleString(locale, { ...all, style });
          expect(text.trim()).not.toBe('');
          expect(/[-−]/.test(text)).toBe(negative);
        },
      ),
    );
  });

  test('smallestUnit rounds as round() does', () => {
    const units = fc.constantFrom('hour', 'minute', 'second', 'millisecond');
    check(
      fc.property(
        nanoseconds(10n ** 27n),
        units,
        fc.constantFrom(...MODES),
        (x, smallestUnit, roundingMode) => {
          const text = Duration.from(x).toString({ smallestUnit, roundingMode });
          expect(Duration.from(text)).toEqual(Duration.from(x).round(smallestUnit, roundingMode));
        },
      ),
      2000,
    );
  });
});

test('a term that is remembered reads as it did the first time, also once the memory is full', () => {
  const format = createFormatter({
    style: 'long',
    spacer: '_',
    units: ['s', 'ms', 'us', 'ns'],
    conjunction: ' & ',
    serialComma: false,
  });
  const names = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
  for (let round = 0; round < 2; round++) {
    for (let n = 2; n < 1000; n++) {
      const [s, ms, us, ns] = names.map((name) => `${n}_${name}`);
      expect(format({ s: n, ms: n, us: n, ns: n })).toBe(`${s}, ${ms}, ${us} & ${ns}`);
      expect(format({ ms: n, us: n })).toBe(`${ms} & ${us}`);
    }
  }
});
