import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Duration } from '../../src/index.js';
import { check, errorOf, examples, NS } from '../helpers.js';

const NOW = 1_767_225_600_000;

beforeEach(() => jest.useFakeTimers({ now: NOW }));
afterEach(() => jest.useRealTimers());

const at = (ms) => () => new Date(ms);

examples([
  [() => Duration.since(Date.now() - 90_000).round('m', 'floor'), '1m'],
  [() => Duration.until(new Date(Date.now() + 3_630_000)).floor('m'), '1h'],
  [() => [NOW + 60_000, NOW - 1].map(Duration.since), ['-1m', '1ms']],
  [() => [NOW + 60_000, NOW - 1].map(Duration.until), ['1m', '-1ms']],
  [() => Duration.between({ toDate: at(0) }, { toJSDate: at(1500) }), '1s500ms'],
  [() => Duration.hours(1).addTo({ toDate: at(0) }), '1970-01-01T01:00:00.000Z'],
  [() => Duration.between(0, { epochNanoseconds: 1n, toDate: at(5) }), '1ns'],
  [() => Duration.between(0, { toDate: (zone) => new Date(zone), toJSDate: at(5) }), '5ms'],
  [() => Duration.between(0, { toDate: () => '2025', toJSDate: at(5) }), '5ms'],
  [() => Duration.since({ toDate: (zone) => new Date(zone ?? 0) }), 'throws invalid-argument'],
  [() => Duration.since({ toDate: () => 5 }), 'throws invalid-argument'],
  [() => Duration.since({ toJSDate: at(NaN) }), 'throws invalid-date'],
  [() => Duration.since(DateTime.fromISO('never')), 'throws invalid-date'],
  [() => Duration.since(dayjs('never')), 'throws invalid-date'],
  [() => Duration.since(moment.invalid()), 'throws invalid-date'],
  [() => Duration.since('2025-01-01'), 'throws invalid-argument'],
  [() => Duration.until(undefined), 'throws invalid-argument'],
  [() => Duration.until(Infinity), 'throws invalid-argument'],
]);

test('the clock is read at each call', () => {
  jest.advanceTimersByTime(1500);
  expect([`${Duration.since(NOW)}`, `${Duration.until(NOW)}`]).toEqual(['1s500ms', '-1s500ms']);
});

test('the message for text offers new Date', () => {
  expect(errorOf(() => Duration.since('2025-01-01')).message).toContain('new Date(text)');
});

test.each([
  ['luxon', (ms) => DateTime.fromMillis(ms, { zone: 'Asia/Kathmandu' })],
  ['dayjs', (ms) => dayjs(ms)],
  ['moment', (ms) => moment(ms).utcOffset(-210)],
])('an instant from %s is its epoch milliseconds', (_, make) => {
  check(
    fc.property(fc.integer({ min: -4e12, max: 4e12 }), (ms) => {
      const age = BigInt(NOW - ms) * NS.millisecond;
      const instant = make(ms);
      expect([
        Duration.since(instant).nanoseconds,
        Duration.until(instant).nanoseconds,
        Duration.between(instant, make(NOW)).nanoseconds,
        Duration.seconds(1).addTo(instant).getTime(),
        Duration.seconds(1).subtractFrom(instant).getTime(),
      ]).toEqual([age, -age, age, ms + 1000, ms - 1000]);
    }),
  );
});
