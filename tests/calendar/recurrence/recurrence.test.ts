import fc from 'fast-check';
import { Recurrence } from '../../../src/calendar/index.js';
import { check, examples } from '../../helpers.js';
import { CHANGES } from '../arbitraries.js';

const every = (step, start = '2024-01-31', rest = {}) =>
  Recurrence.from({ start, every: step, ...rest });
const paris = { timeZone: 'Europe/Paris' };

examples([
  [
    () => [-2, -1, 0, 1, 2n].map((n) => every('1mo').at(n)),
    ['2023-11-30', '2023-12-31', '2024-01-31', '2024-02-29', '2024-03-31'],
  ],
  [
    () => [every('1mo').after('2024-02-29'), every('1mo').before('2024-02-29')],
    ['2024-03-31', '2024-01-31'],
  ],
  [() => every('1mo').after('2524-02-01'), '2524-02-29'],
  [
    () => every('1ns', '2024-01-01T00:00Z').after('2524-01-01T00:00Z'),
    '2524-01-01T00:00:00.000000001Z',
  ],
  [
    () => ['2024-04-30', '2024-04-30T00:01', '2024-04-29'].map((day) => every('1mo').includes(day)),
    [true, false, false],
  ],
  [
    () => [...every('1w').between('2024-01-24', '2024-02-07')],
    ['2024-01-24', '2024-01-31', '2024-02-07'],
  ],
  [() => [...every('1w').between('2024-02-07', '2024-01-24')], []],
  [() => every('1s').between('2024', '9999').next().value, '2024-01-01T00:00:00'],
  [() => every('12h').at(2), '2024-02-01T00:00:00'],
  [() => every('1 month - 1 day').at(2), '2024-03-29'],
  [
    () => every('24h', '2024-03-30T09:00[Europe/Paris]').at(1),
    '2024-03-31T09:00:00+02:00[Europe/Paris]',
  ],
  [
    () => every('1d', new Date('2024-03-30T08:00Z'), paris).after('2024-03-31T00:00Z'),
    '2024-03-31T07:00:00.000Z',
  ],
  [
    () => every('1d', '2024-03-30T09:00', { ...paris, keep: 'elapsed' }).after('2024-03-31'),
    '2024-03-31T10:00:00',
  ],
  [
    () =>
      [
        ...every('1h', '2024-03-31T00:00[Europe/Paris]').between(
          '2024-03-31T00:00Z',
          '2024-03-31T02:00Z',
        ),
      ].map((at) => at.slice(11, 16)),
    ['01:00', '03:00', '04:00'],
  ],
  [
    () =>
      every('1h', '2024-03-31T00:00[Europe/Paris]', { disambiguation: 'reject' }).after(
        '2024-03-31T02:00Z',
      ),
    '2024-03-31T05:00:00+02:00[Europe/Paris]',
  ],
  [
    () => every('1d', '2024-03-30T02:30[Europe/Paris]', { disambiguation: 'reject' }).at(1),
    'throws invalid-date',
  ],
  [
    () => [
      every('60m').equals(every('1h')),
      every('1h').equals({ start: '2024-01-31', every: '2h' }),
    ],
    [true, false],
  ],
  [() => Recurrence.from(every('1d')).at(1), '2024-02-01'],
  [() => Recurrence.from(structuredClone(every('1d'))).at(1), '2024-02-01'],
  [() => new Proxy(every('1d'), {}).at(1), '2024-02-01'],
  [() => every('0s'), 'throws invalid-argument'],
  [() => every('-1mo'), 'throws invalid-argument'],
  [() => every('1mo - 30d'), 'throws invalid-argument'],
  [() => every('1mo', '2024', { keep: 'elapsed' }), 'throws calendar-unit'],
  [() => every('1us', new Date(0)), 'throws inexact'],
  [() => every('1h', '10:00'), 'throws invalid-argument'],
  [() => every('1h', '2024', { until: '2025' }), 'throws invalid-argument'],
  [() => every('1d').at(0.5), 'throws invalid-argument'],
  [() => every('1d').at(1e300), 'throws out-of-range'],
  [() => every('1d').after(new Date()), 'throws invalid-argument'],
  [() => Recurrence.from('daily'), 'throws invalid-argument'],
]);

test('it is frozen, and deep equality tells two apart', () => {
  expect(Object.isFrozen(every('1d'))).toBe(true);
  expect(every('1d')).not.toEqual(every('2d'));
});

test.each(
  [
    [every('1y 2w - 90m'), '{"start":"2024-01-31","every":"P1Y2WT-1H-30M","keep":"wall"}'],
    [
      every('1d', new Date(0), { ...paris, keep: 'elapsed' }),
      '{"start":"1970-01-01T01:00:00+01:00[Europe/Paris]","every":"P1D","keep":"elapsed"}',
    ],
    [
      every(1500, '2024-01-01T00:00Z'),
      '{"start":"2024-01-01T00:00:00Z","every":"PT1.5S","keep":"wall"}',
    ],
    [
      every('1d', '2024-01-01T02:30', { ...paris, disambiguation: 'earlier' }),
      '{"start":"2024-01-01T02:30:00","every":"P1D","keep":"wall","timeZone":"Europe/Paris","disambiguation":"earlier"}',
    ],
  ].map(([recurrence, json]) => [json, recurrence]),
)('is stored as %s, and opens again', (json, recurrence) => {
  expect(JSON.stringify(recurrence)).toBe(json);
  expect(Recurrence.from(JSON.parse(json)).equals(recurrence)).toBe(true);
});

test('after and before agree with stepping through at', () => {
  const minutes = fc.integer({ min: -30, max: 30 }).map((n) => n * 5);
  const steps = fc.constantFrom('25m', '30m', '1h', '7h', '1d', '1w');
  const sides = fc.constantFrom('compatible', 'earlier', 'later');
  check(
    fc.property(
      fc.constantFrom(...CHANGES),
      minutes,
      minutes,
      steps,
      fc.constantFrom('wall', 'elapsed'),
      sides,
      (change, from, to, step, keep, disambiguation) => {
        const series = every(step, change.add({ minutes: from }), { keep, disambiguation });
        const when = change.add({ minutes: to });
        const reach = change.timeZoneId === 'Pacific/Apia' ? 80 : 20;
        const all = Array.from(
          { length: 2 * reach },
          (_, n) => series.at(n - reach).epochMilliseconds,
        );
        expect(series.after(when).epochMilliseconds).toBe(
          Math.min(...all.filter((time) => time > when.epochMilliseconds)),
        );
        expect(series.before(when).epochMilliseconds).toBe(
          Math.max(...all.filter((time) => time < when.epochMilliseconds)),
        );
        expect(series.includes(when)).toBe(all.includes(when.epochMilliseconds));
      },
    ),
    600,
  );
});

test('a search in months lands between neighbouring occurrences at any distance', () => {
  check(
    fc.property(
      fc.integer({ min: -6000, max: 6000 }),
      fc.constantFrom('1mo', '1y', '1mo 1d', '1mo - 27d'),
      (n, step) => {
        const series = every(step);
        expect([series.before(series.at(n)), series.after(series.at(n))]).toEqual([
          series.at(n - 1),
          series.at(n + 1),
        ]);
      },
    ),
    200,
  );
});
