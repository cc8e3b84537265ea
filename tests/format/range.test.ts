import fc from 'fast-check';
import { createFormatter } from '../../src/index.js';
import { check, examples, NS } from '../helpers.js';

examples([
  [() => createFormatter({ style: 'short' }).formatRange('5m', '10m'), '5–10 min'],
  [() => createFormatter({ style: 'short' }).formatRange('45m', '1h'), '45 min – 1 hr'],
]);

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

  test('ranges that differ in one option do not share a format', () => {
    const german = { locale: 'de', style: 'short', units: ['h'], maximumFractionDigits: 2 };
    const changes = [
      [{}, {}],
      [{ minimumFractionDigits: 1 }, { minimumFractionDigits: 1 }],
      [{ maximumFractionDigits: 1 }, { maximumFractionDigits: 1 }],
      [{ useGrouping: false }, { useGrouping: false }],
      [{ sign: 'always' }, { signDisplay: 'always' }],
      [{ style: 'long' }, { unitDisplay: 'long' }],
    ];
    for (const [ours, theirs] of changes) {
      const intl = new Intl.NumberFormat('de', { style: 'unit', unit: 'hour', ...theirs });
      expect(range({ ...german, ...ours }, '1h', '2000.5h')).toBe(intl.formatRange(1, 2000.5));
    }
  });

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
