import fc from 'fast-check';
import { addCalendar, calendarBetween, formatAmount } from '../../../src/calendar/index.js';
import { Duration } from '../../../src/index.js';
import { check, examples } from '../../helpers.js';

const age = calendarBetween('1990-05-20', '2025-03-01');

examples([
  [() => formatAmount('P1Y2M10D'), '1 year, 2 months, 10 days'],
  [() => formatAmount(age, { locale: 'de' }), '34 Jahre, 9 Monate und 9 Tage'],
  [() => formatAmount('18 months'), '18 months'],
  [() => formatAmount({ weeks: 6, days: 400 }), '6 weeks, 400 days'],
  [() => formatAmount('P1DT36H90M'), '1 day, 37 hours, 30 minutes'],
  [() => formatAmount(Duration.from('3d')), '72 hours'],
  [() => formatAmount(1500), '1 second, 500 milliseconds'],
  [() => formatAmount('P0D'), '0 seconds'],
  [() => formatAmount(-0, { maxUnits: 1 }), '0 seconds'],
  [() => formatAmount('-P1Y2M'), '-1 year, 2 months'],
  [() => formatAmount('3 months ago'), '-3 months'],
  [() => formatAmount('P1Y11M', { maxUnits: 1 }), '1 year'],
  [() => formatAmount('P1Y3DT4H', { maxUnits: 2 }), '1 year, 3 days'],
  [() => formatAmount('P1MT1M', { style: 'narrow' }), '1mo 1m'],
  [() => formatAmount('P1Y2M', { style: 'compact' }), '1y2mo'],
  [() => formatAmount({ days: 2n ** 53n + 1n }).replaceAll(',', ''), '9007199254740993 days'],
  [() => ['P1Y', 'P2W'].map(formatAmount), ['1 year', '2 weeks']],
  [() => formatAmount('1 month - 1 day'), 'throws invalid-argument'],
  [() => formatAmount({ days: -1, hours: 2 }), 'throws invalid-argument'],
  [() => formatAmount('1.5 months'), 'throws invalid-argument'],
  [() => formatAmount('1d', { maxUnits: 0 }), 'throws invalid-argument'],
  [() => formatAmount('1d', { style: 'wide' }), 'throws invalid-argument'],
  [() => formatAmount(null), 'throws invalid-argument'],
]);

test('the text of an amount moves a date as the amount does', () => {
  const count = fc.oneof(fc.constant(0), fc.nat(3000));
  const amounts = fc.record({
    years: count,
    months: count,
    weeks: count,
    days: count,
    hours: count,
    seconds: count,
    negative: fc.boolean(),
  });
  const styles = fc.constantFrom('compact', 'narrow', 'short', 'long');
  const start = '2024-01-31T09:00[Europe/Paris]';
  check(
    fc.property(amounts, styles, (amount, style) => {
      expect(addCalendar(start, formatAmount(amount, { style }))).toBe(addCalendar(start, amount));
    }),
    100,
  );
});
