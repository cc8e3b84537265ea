import fc from 'fast-check';
import { createFormatter, Duration } from '../../src/index.js';
import { check, examples, MODES, nanoseconds, NS } from '../helpers.js';

examples([
  [() => Duration.from('1h59s').toString({ adjacentUnits: 2 }), '1h'],
  [
    () =>
      Duration.from('1h59s').toString({
        style: 'narrow',
        adjacentUnits: 2,
        zeros: 'trailing',
        pad: 'inner',
      }),
    '1h 00m',
  ],
  [
    () => Duration.from('23h59m40s').toString({ adjacentUnits: 2, roundingMode: 'halfExpand' }),
    '1d',
  ],
  [
    () => Duration.from('1.2345ms').toString({ style: 'short', maximumSignificantDigits: 3 }),
    '1.23 ms',
  ],
  [() => Duration.from('400.6d').toString({ maximumSignificantDigits: 2 }), '400d'],
  [() => Duration.from('1h55m40s').toHuman(), '1 hour, 56 minutes'],
  [() => Duration.from('1h55m').toHuman({ adjacentUnits: 1 }), '2 hours'],
  [() => Duration.from(1236.5).toHuman(), '1.24 seconds'],
  [() => Duration.from('59.99s').toHuman('narrow'), '1m'],
  [() => Duration.from('2h16m').toRelative({ maxUnits: 2 }), 'in 2 hours, 16 minutes'],
  [
    () => Duration.from('-2d3h').toRelative({ locale: 'de', maxUnits: 2 }),
    'vor 2 Tagen, 3 Stunden',
  ],
  [() => Duration.from('-2d3h').toRelative({ locale: 'ja', maxUnits: 2 }), '2 日 3 時間前'],
  [() => Duration.from('3598.766s').total('s', { roundingMode: 'floor' }), 3598],
  [
    () => createFormatter({ style: 'short' }).formatToParts('5m'),
    [
      { type: 'number', value: '5', unit: 'minute' },
      { type: 'literal', value: ' ' },
      { type: 'unit', value: 'min', unit: 'minute' },
    ],
  ],
  [() => createFormatter({ style: 'short' }).formatRange('5m', '10m'), '5–10 min'],
  [() => createFormatter({ style: 'short' }).formatRange('45m', '1h'), '45 min – 1 hr'],
]);

test.each([
  ['1d5m', { adjacentUnits: 2 }, '1d'],
  ['1d5m3s', { adjacentUnits: 4, maxUnits: 2 }, '1d5m'],
  ['59m59.6s', { adjacentUnits: 2, roundingMode: 'halfExpand', zeros: 'trailing' }, '1h0m'],
  ['1d2h3m4ms', { pad: 'inner' }, '1d02h03m004ms'],
  ['-5m3s', { pad: 'inner' }, '-5m03s'],
  ['9.996s', { maximumSignificantDigits: 3, roundingMode: 'halfExpand' }, '10s'],
  ['999.6ms', { maximumSignificantDigits: 3, roundingMode: 'halfExpand' }, '1s'],
  ['1.2345ms', { maximumSignificantDigits: 2, smallestUnit: 's' }, '0.0012s'],
  ['1.2345s', { maximumSignificantDigits: 4, maximumFractionDigits: 1 }, '1.2s'],
  ['400.6d', { maximumSignificantDigits: 2, minimumFractionDigits: 1 }, '400.6d'],
  ['45.678us', { maximumSignificantDigits: 3, style: 'short' }, '45.6 μs'],
  ['0', { maximumSignificantDigits: 3 }, '0s'],
])('%s with %j is %s', (text, options, result) => {
  expect(Duration.from(text).toString(options)).toBe(result);
});

examples([
  [() => Duration.ZERO.toHuman(), '0 seconds'],
  [() => Duration.from('-1.2365s').toHuman({ locale: 'de', style: undefined }), '-1,24 Sekunden'],
  [() => Duration.from('1.6s').toHuman({ smallestUnit: 's' }), '2 seconds'],
  [() => Duration.from('1d2h3m4s').toHuman({ maxUnits: 3, style: 'narrow' }), '1d 2h 3m'],
  [() => Duration.from('1h').toHuman({ adjacentUnit: 1 }), 'throws invalid-argument'],
  [() => Duration.from('1h').toString({ adjacentUnits: 0 }), 'throws invalid-argument'],
  [() => Duration.from('1h').toString({ maximumSignificantDigits: 0 }), 'throws invalid-argument'],
  [() => Duration.from('-1ns').total('s', { roundingMode: 'ceil' }), 0],
  [() => Duration.from('200d1ns').total('d', { roundingMode: 'ceil' }), 201],
  [() => Duration.from('1d').toRelative({ maxUnits: 2, numeric: 'auto' }), 'tomorrow'],
  [() => Duration.from('25h').toRelative({ maxUnits: 2, numeric: 'auto' }), 'in 1 day, 1 hour'],
  [() => Duration.from('-1h59s').toRelative({ adjacentUnits: 2 }), '1 hour ago'],
  [
    () => Duration.from('-4d3h').toRelative({ locale: 'de', maxUnits: 2 }),
    'vor 4 Tagen, 3 Stunden',
  ],
  [() => Duration.from('5m5s').toRelative({ maxUnits: 2 }), 'in 5 minutes, 5 seconds'],
]);

test('a countdown never goes up, and shows only neighbours', () => {
  const format = createFormatter({ adjacentUnits: 2 });
  const wrong = [];
  let before = Infinity;
  for (let left = 2 * 86_400; left >= 0; left--) {
    const text = format(left * 1000);
    const shown = Duration.from(text).toSeconds();
    if (shown > before || !/^(\d+d(\d+h)?|\d+h(\d+m)?|\d+m(\d+s)?|\d+s)$/.test(text)) {
      wrong.push(text);
    }
    before = shown;
  }
  expect(wrong).toEqual([]);
});

test.each(['long', 'short', 'narrow'])('%s relative English is what Intl writes', (style) => {
  for (const numeric of ['always', 'auto']) {
    const intl = new Intl.RelativeTimeFormat('en', { style, numeric });
    for (const unit of ['year', 'month', 'week', 'day', 'hour', 'minute', 'second']) {
      for (const amount of [0, 1, -1, 2, -2, 1234567]) {
        const options = {
          style,
          numeric,
          largestUnit: unit,
          smallestUnit: unit,
          unitLengths: 'common',
        };
        expect(Duration.from({ [unit]: amount }, options).toRelative(options)).toBe(
          intl.format(amount, unit),
        );
      }
    }
  }
});

describe('parts', () => {
  const shown = (options, input) =>
    createFormatter(options)
      .formatToParts(input)
      .map(({ type, value }) => `${type[0]}:${value}`);

  examples([
    [
      () => shown({ style: 'long' }, '-1000d1h'),
      ['n:-1,000', 'l: ', 'u:days', 'l:, ', 'n:1', 'l: ', 'u:hour'],
    ],
    [() => shown({ locale: 'sw' }, '2h'), ['u:saa', 'l: ', 'n:2']],
    [() => shown({ locale: 'ar' }, '2d'), ['u:يومان']],
    [() => shown({ spacer: '_', pad: 'space' }, '2h'), ['l: ', 'n:2', 'l:_', 'u:h']],
    [() => shown({ sign: (text) => `(${text})` }, '-2h'), ['l:(', 'n:2', 'u:h', 'l:)']],
    [() => shown({ sign: (text) => text.toUpperCase() }, '-2h'), ['l:2H']],
  ]);
});

test('changing the parts that one call gave does not change the next', () => {
  const { formatToParts } = createFormatter({ style: 'short' });
  for (const part of formatToParts('1h5m')) Object.assign(part, { value: 'changed' });
  expect(
    formatToParts('1h5m')
      .map(({ value }) => value)
      .join(''),
  ).toBe('1 hr, 5 min');
});

describe('ranges', () => {
  const range = (options, start, end) => createFormatter(options).formatRange(start, end);

  examples([
    [() => range({}, '5m', '10m'), '5–10m'],
    [() => range({}, '-10m', '-5m'), '-10 – -5m'],
    [() => range({}, '1h', '1h30m'), '1h – 1h30m'],
    [() => range({ smallestUnit: 'm' }, '5m', '5m10s'), '5m'],
    [() => range({ style: 'long', maximumSignificantDigits: 2 }, '90m', '2h'), '1.5–2 hours'],
    [
      () => range({ style: 'long', labels: { hour: { one: 'bell', other: 'bells' } } }, '2h', '1h'),
      '2–1 bells',
    ],
    [() => range({ locale: 'ja', labels: { minute: 'ふん' } }, '5m', '9m'), '5～9 ふん'],
    [() => range({ style: 'narrow', units: ['mo'], unitLengths: 'common' }, '1mo', '2mo'), '1–2mo'],
    [() => range({ sign: (text) => `(${text})` }, '-5m', '5m'), '(5m) – 5m'],
    [() => range({ locale: 'ar', spacer: '' }, '1d', '2d'), 'يوم – يومان'],
  ]);

  test('English is as Intl writes it, for every style, unit, sign and plural', () => {
    const hundredths = fc.oneof(
      fc.integer({ min: -3, max: 3 }).map((whole) => whole * 100),
      fc.integer({ min: -250, max: 250 }),
      fc.integer({ min: -1e9, max: 1e9 }),
    );
    const cases = fc.record({
      style: fc.constantFrom('narrow', 'short', 'long'),
      unit: fc.constantFrom('year', 'month', ...Object.keys(NS)),
      sign: fc.constantFrom('auto', 'always'),
      minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
      ends: fc.uniqueArray(hundredths, { minLength: 2, maxLength: 2 }),
    });
    check(
      fc.property(cases, ({ style, unit, sign, minimumFractionDigits, ends }) => {
        const digits = { minimumFractionDigits, maximumFractionDigits: 2 };
        const [start, end] = ends.map((each) => (unit === 'nanosecond' ? each : each / 100));
        const intl = new Intl.NumberFormat('en', {
          ...digits,
          style: 'unit',
          unit,
          unitDisplay: style,
          signDisplay: sign,
        }).formatRange(start, end);
        const options = { ...digits, style, sign, units: [unit], unitLengths: 'common' };
        expect(range(options, { [unit]: start }, { [unit]: end })).toBe(
          unit === 'month' ? intl.replace(/m$/, 'mo') : intl,
        );
      }),
      1500,
    );
  });

  test.each(['en', 'de', 'ja', 'ru', 'ar', 'sw'])(
    'one unit in %s is as Intl writes it',
    (locale) => {
      const intl = new Intl.NumberFormat(locale, {
        style: 'unit',
        unit: 'hour',
        unitDisplay: 'long',
      });
      for (const [start, end] of [
        [1, 2],
        [2, 5],
        [-3, 21],
      ]) {
        expect(range({ locale }, { h: start }, { h: end })).toBe(intl.formatRange(start, end));
      }
    },
  );
});

test('with any options, no field is a whole next unit, the sign is right, and the parts join to the text', () => {
  const options = fc.record(
    {
      style: fc.constantFrom('compact', 'narrow', 'short', 'long'),
      smallestUnit: fc.constantFrom('h', 'm', 's', 'ms'),
      maxUnits: fc.integer({ min: 1, max: 4 }),
      adjacentUnits: fc.integer({ min: 1, max: 4 }),
      maximumSignificantDigits: fc.integer({ min: 1, max: 21 }),
      maximumFractionDigits: fc.integer({ min: 0, max: 12 }),
      roundingMode: fc.constantFrom(...MODES),
      zeros: fc.constantFrom('trailing', 'all'),
      pad: fc.constantFrom('inner', 'zero', 'space'),
      spacer: fc.constantFrom('', ' ', '·'),
    },
    { requiredKeys: [] },
  );
  const LIMITS = { day: Infinity, hour: 24, minute: 60, second: 60 };
  check(
    fc.property(
      nanoseconds(),
      options,
      fc.constantFrom('fr', 'ar', 'he', 'sw', 'ja'),
      (x, given, locale) => {
        const format = createFormatter(given);
        for (const overrides of [undefined, { locale }]) {
          const values = format.formatToParts(x, overrides).map(({ value }) => value);
          expect(values.join('')).toBe(Duration.from(x).toString({ ...given, ...overrides }));
        }
        const numbers = format.formatToParts(x).filter(({ type }) => type === 'number');
        const amounts = numbers.map(({ value }) => value.replace(/[-,]/g, ''));
        numbers.forEach(({ unit }, i) =>
          expect(parseInt(amounts[i])).toBeLessThan(LIMITS[unit] ?? 1000),
        );
        expect(numbers[0].value.startsWith('-')).toBe(x < 0n && amounts.some(Number));
        const shown = numbers.reduce((sum, { unit }, i) => sum + amounts[i] * Number(NS[unit]), 0);
        const step = Number(NS[numbers.at(-1).unit]);
        if (shown) {
          expect(Math.abs(shown - Math.abs(Number(x)))).toBeLessThanOrEqual(step + shown / 1e14);
        }
        const significant = amounts.at(-1).replace('.', '').replace(/^0+/, '').length;
        if (given.maximumSignificantDigits && amounts.at(-1).includes('.')) {
          expect(significant).toBeLessThanOrEqual(given.maximumSignificantDigits);
        }
      },
    ),
    2000,
  );
});
