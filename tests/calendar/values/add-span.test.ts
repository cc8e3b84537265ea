import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import {
  addCalendar,
  lengthFrom,
  Recurrence,
  subtractCalendar,
} from '../../../src/calendar/index.js';
import { check, examples } from '../../helpers.js';
import { CHANGES } from '../arbitraries.js';

const wall = { keep: 'wall' };
const amsterdam = { ...wall, timeZone: 'Europe/Amsterdam' };
const saoPaulo = { ...wall, timeZone: 'America/Sao_Paulo' };
const apia = { ...wall, timeZone: 'Pacific/Apia' };

describe("keep: 'wall' into a skipped time", () => {
  examples([
    [
      () => subtractCalendar('2014-03-30T03:10[Europe/Amsterdam]', '30m', wall),
      '2014-03-30T01:40:00+01:00[Europe/Amsterdam]',
    ],
    [
      () => subtractCalendar('2014-03-30T04:10[Europe/Amsterdam]', '2h', wall),
      '2014-03-30T03:10:00+02:00[Europe/Amsterdam]',
    ],
    [() => subtractCalendar('2014-03-30T03:10', '1h', amsterdam), '2014-03-30T01:10:00'],
    [() => addCalendar('2014-03-30T03:10', '-30m', amsterdam), '2014-03-30T01:40:00'],
    [() => addCalendar('2014-03-30T03:10', '1d - 24h - 30m', amsterdam), '2014-03-30T01:40:00'],
    [() => addCalendar('2014-03-30T01:40', '30m', amsterdam), '2014-03-30T03:10:00'],
    [
      () => subtractCalendar(new Date('2014-03-30T01:10Z'), '30m', amsterdam),
      '2014-03-30T00:40:00.000Z',
    ],
    [() => lengthFrom('2014-03-30T03:10', '-30m', amsterdam), '-30m'],
    [() => subtractCalendar('2018-11-04', '30m', saoPaulo), '2018-11-03T23:30:00'],
    // Samoa had no 30 December 2011.
    [() => subtractCalendar('2011-12-31T12:00', '1d', apia), '2011-12-29T12:00:00'],
    [() => subtractCalendar('2011-12-31', '1d', apia), '2011-12-29'],
    [() => addCalendar('2011-12-29', '24h', apia), '2011-12-31'],
  ]);
});

describe("keep: 'wall' into a repeated time", () => {
  const second = '2014-10-26T02:10:00+01:00[Europe/Amsterdam]';
  examples([
    [() => addCalendar(second, '20m', wall), '2014-10-26T02:30:00+01:00[Europe/Amsterdam]'],
    [() => subtractCalendar(second, '5m', wall), '2014-10-26T02:05:00+02:00[Europe/Amsterdam]'],
    [
      () => addCalendar('2014-10-26T01:50[Europe/Amsterdam]', '20m', wall),
      '2014-10-26T02:10:00+02:00[Europe/Amsterdam]',
    ],
    [() => addCalendar(second, 0, wall), second],
    [() => addCalendar(second, '1d - 24h', wall), second],
    [() => subtractCalendar(second, '1mo - 26d - 96h', wall), second],
  ]);
});

describe("Temporal's usual reading stays", () => {
  const start = '2014-03-30T03:10';
  examples([
    [
      () => subtractCalendar(start, '30m', { ...amsterdam, disambiguation: 'compatible' }),
      '2014-03-30T03:40:00',
    ],
    [
      () => subtractCalendar(start, '30m', { ...amsterdam, disambiguation: 'reject' }),
      'throws invalid-date',
    ],
    [
      () => subtractCalendar('2011-12-31T12:00', '1d', { timeZone: 'Pacific/Apia' }),
      '2011-12-31T12:00:00',
    ],
    [
      () => addCalendar('2018-11-04', '24h', { ...saoPaulo, disambiguation: 'later' }),
      '2018-11-05',
    ],
    [() => Recurrence.from({ start, every: '30m', ...amsterdam }).at(-1), '2014-03-30T03:40:00'],
  ]);
});

test('the result is the first reading of the new local time that moves with the amount', () => {
  const minutes = fc
    .constantFrom(70, 200, 3000)
    .chain((reach) => fc.integer({ min: -reach, max: reach }));
  check(
    fc.property(fc.constantFrom(...CHANGES), minutes, minutes, (change, from, by) => {
      const start = change.add({ minutes: from });
      const local = start.toPlainDateTime().add({ minutes: by });
      const expected = ['compatible', 'earlier', 'later']
        .map((disambiguation) => local.toZonedDateTime(start.timeZoneId, { disambiguation }))
        .find((end) => Temporal.ZonedDateTime.compare(end, start) === Math.sign(by));
      const options = { ...wall, timeZone: start.timeZoneId };
      expect(`${addCalendar(start, { minutes: by }, wall)}`).toBe(`${expected}`);
      expect(subtractCalendar(start.epochMilliseconds, { minutes: -by }, options)).toBe(
        expected.epochMilliseconds,
      );
    }),
  );
});
