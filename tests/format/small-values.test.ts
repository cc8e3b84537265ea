import { createFormatter, Duration } from '../../src/index.js';
import { examples } from '../helpers.js';

const BUILD = { style: 'narrow', smallestUnit: 's', maximumFractionDigits: 1, fallbackUnit: 'ms' };
const valuesOf = (parts) => parts.map(({ type, value }) => `${type}:${value}`);

describe('fallbackUnit', () => {
  examples([
    [() => Duration.from(250).toString(BUILD), '250ms'],
    [() => Duration.from(95543).toString(BUILD), '1m 35.5s'],
    [() => Duration.from(-999.9).toString(BUILD), '-999ms'],
    [() => Duration.from(-999.1).toString({ ...BUILD, roundingMode: 'floor' }), '-1s'],
    [
      () => Duration.from(42).toString({ ...BUILD, zeros: 'all', minimumFractionDigits: 1 }),
      '42ms',
    ],
    [
      () => Duration.from(42).toString({ ...BUILD, locale: 'de', style: 'long' }),
      '42 Millisekunden',
    ],
    [() => Duration.from('20m').toString({ smallestUnit: 'h', fallbackUnit: 's' }), '1200s'],
    [
      () =>
        Duration.ZERO.toHuman({
          style: 'narrow',
          maxUnits: 1,
          smallestUnit: 's',
          fallbackUnit: 'ms',
        }),
      '0ms',
    ],
    [
      () =>
        Duration.from(999.7).toString({
          units: ['s'],
          minimumFractionDigits: 2,
          roundingMode: 'halfExpand',
          fallbackUnit: 'ms',
        }),
      '1.00s',
    ],
    [
      () => Duration.from('1h').toString({ smallestUnit: 's', fallbackUnit: 'm' }),
      'throws invalid-argument',
    ],
    [
      () => Duration.from('1h').toString({ smallestUnit: 's', fallbackUnit: 's' }),
      'throws invalid-argument',
    ],
    [() => Duration.from('1h').toString({ fallbackUnit: 'ms' }), 'throws invalid-argument'],
    [() => valuesOf(createFormatter(BUILD).formatToParts(250)), ['number:250', 'unit:ms']],
    [() => createFormatter(BUILD).formatRange(250, 1300), '250ms – 1.3s'],
    [
      () => createFormatter({ ...BUILD, minimumFractionDigits: 1 }).formatRange(250, 400),
      '250–400ms',
    ],
  ]);
});

test.each([
  ['29d', 'month', 'week', 'trunc', '4 weeks'],
  ['30d', 'month', 'week', 'trunc', '1 month'],
  ['34d', 'month', 'week', 'trunc', '1 month'],
  ['-31d', 'month', 'week', 'halfExpand', '-1 month'],
  ['29d', 'month', 'week', 'ceil', '1 month'],
  ['364d', 'year', 'month', 'trunc', '12 months'],
  ['365d', 'year', 'week', 'floor', '1 year'],
  ['370d', 'year', 'month', 'halfEven', '1 year'],
])(
  '%s in %ss, with a fallback in %ss and %s, is %s',
  (input, unit, fallbackUnit, roundingMode, text) => {
    const options = { smallestUnit: unit, fallbackUnit, roundingMode, unitLengths: 'common' };
    const format = createFormatter({ ...options, style: 'long' });
    expect([format(input), format.formatRange(input, input)]).toEqual([text, text]);
  },
);

describe('ifZero', () => {
  const format = createFormatter({ smallestUnit: 'm', ifZero: 'none', sign: 'always' });

  examples([
    [
      () => Duration.from('20s').toHuman({ smallestUnit: 'm', ifZero: 'less than a minute' }),
      'less than a minute',
    ],
    [
      () => Duration.from('40s').toHuman({ smallestUnit: 'm', ifZero: 'less than a minute' }),
      '1 minute',
    ],
    [() => Duration.from('-20s').toRelative({ smallestUnit: 'm', ifZero: 'just now' }), 'just now'],
    [() => Duration.ZERO.toRelative({ numeric: 'auto', ifZero: '' }), ''],
    [() => Duration.from(0.4).toString({ ...BUILD, ifZero: '<1ms' }), '<1ms'],
    [
      () => Duration.from(100).toString({ units: ['s'], maximumFractionDigits: 1, ifZero: '-' }),
      '0.1s',
    ],
    [() => Duration.ZERO.toString({ ifZero: 0 }), 'throws invalid-argument'],
    [() => format('-20s'), 'none'],
    [() => valuesOf(format.formatToParts('20s')), ['literal:none']],
    [() => format.formatToParts(0, { ifZero: '' }), []],
    [() => format.formatRange(0, '5m'), 'none – +5m'],
    [() => format.formatRange(0, '5s'), 'none'],
  ]);
});

describe('useGrouping', () => {
  examples([
    [() => Duration.days(1045).toString({ style: 'long', useGrouping: false }), '1045 days'],
    [() => Duration.days(1045).toString({ style: 'long', useGrouping: true }), '1,045 days'],
    [() => Duration.days(1045).toString({ useGrouping: 'no' }), 'throws invalid-argument'],
  ]);

  test.each(['auto', 'always', 'min2'])("Intl's %s gives the language's usual groups", (value) => {
    const inLocale = (locale) => Duration.days(1045).toLocaleString(locale, { useGrouping: value });
    expect(['en', 'de', 'es'].map(inLocale)).toEqual(['1,045 days', '1.045 Tage', '1045 días']);
  });

  test.each(['en', 'de', 'es', 'ar-EG', 'hi'])(
    'in %s, text and ranges are as Intl writes them',
    (locale) => {
      for (const useGrouping of [false, undefined]) {
        const intl = new Intl.NumberFormat(locale, {
          style: 'unit',
          unit: 'day',
          unitDisplay: 'long',
          useGrouping,
        });
        const format = createFormatter({ locale, useGrouping });
        expect(format('1234567d')).toBe(intl.format(1234567));
        expect(format.formatRange('1045d', '20000d')).toBe(intl.formatRange(1045, 20000));
      }
    },
  );
});
