import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { Recurrence } from '../../../src/calendar/index.js';
import * as spans from '../../../src/calendar/values/add-span.js';
import { check, examples } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const monthly = Recurrence.from({ start: '2014-01-31', every: '1 month' });
const hourly = Recurrence.from({ start: '2024-03-31T00:00[Europe/Paris]', every: '1h' });

examples([
  [() => monthly.after('2014-01-31', { count: 25 }), '2016-02-29'],
  [() => monthly.after('2014-02-01', { count: 1 }), '2014-02-28'],
  [() => monthly.before('2014-01-31', { count: 2n }), '2013-11-30'],
  [() => monthly.before('2014-02-01', { count: 2 }), '2013-12-31'],
  [() => monthly.after('2014-01-31', 3), '2014-02-28'],
  [() => monthly.after('2014-01-31', { count: 0 }), 'throws invalid-argument'],
  [() => monthly.after('2014-01-31', { count: -1 }), 'throws invalid-argument'],
  [() => monthly.after('2014-01-31', { count: 1.5 }), 'throws invalid-argument'],
  [() => monthly.after('2014-01-31', { count: '2' }), 'throws invalid-argument'],
  [() => monthly.after('2014-01-31', { Count: 2 }), 'throws invalid-argument'],
  [() => monthly.after('2014-01-31', { count: 1e300 }), 'throws out-of-range'],
  [() => hourly.after(hourly.at(0), { count: 24 }), '2024-04-01T00:00:00+02:00[Europe/Paris]'],
]);

test('a million steps take as many additions as two', () => {
  const move = jest.spyOn(spans, 'move');
  const additions = (count) => {
    move.mockClear();
    hourly.after('2024-06-01T00:00Z', { count });
    return move.mock.calls.length;
  };
  const [near, far] = [additions(2), additions(1e6)];
  move.mockRestore();
  expect(near).toBeGreaterThan(0);
  expect(far).toBe(near);
});

test('near a change of offset, steps count from the last occurrence that is not past', () => {
  const steps = fc.constantFrom('25m', '1h', '50m', '1d', '1mo');
  const choices = fc.constantFrom('compatible', 'earlier', 'later');
  const around = fc.integer({ min: -150, max: 150 });
  check(
    fc.property(
      zonedTimes(),
      steps,
      choices,
      around,
      fc.constantFrom(1, -1),
      fc.integer({ min: 2, max: 5 }),
      (start, every, disambiguation, minutes, sign, count) => {
        fc.pre(start.timeZoneId !== 'Pacific/Apia' || every === '1d');
        const series = Recurrence.from({ start, every, disambiguation });
        const when = start.add({ minutes });
        const isPast = (n) => Temporal.ZonedDateTime.compare(series.at(n), when) === sign;
        let last = 12 * sign;
        while (isPast(last)) last -= sign;
        const found = series[sign > 0 ? 'after' : 'before'](when, { count });
        expect(`${found}`).toBe(`${series.at(last + count * sign)}`);
      },
    ),
    150,
  );
});
