import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Temporal } from 'temporal-polyfill';
import { formatDate, startOf } from '../../../src/calendar/index.js';
import { needsBuild, ROOT, sweep } from '../../helpers.js';

/** Jest's `process.env` is a copy, so the zone changes in a process of its own, on the built package. */
function inEachZone(zones, expression, env = process.env) {
  needsBuild();
  const entry = pathToFileURL(join(ROOT, 'dist/esm/calendar/index.js'));
  const script = `
    import * as calendar from '${entry}';
    Object.assign(globalThis, calendar);
    console.log(JSON.stringify(${JSON.stringify(zones)}.map((zone) => {
      process.env.TZ = zone;
      try { return ${expression}; } catch (error) { return error.message; }
    })));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { env });
  return JSON.parse(`${output}`);
}

test('a change of TZ is noticed, also between zones that have one offset today', () => {
  const zones = [
    ...['UTC', 'Antarctica/Troll', 'Africa/Abidjan', 'Europe/Paris', 'Europe/Berlin'],
    ...['Etc/GMT-1', 'America/Cambridge_Bay', 'America/Inuvik', 'Asia/Tokyo', 'Asia/Seoul'],
  ];
  const times = [1900, 1978, 1988, 1999, 2024].map((year) => Date.UTC(year, 6, 1));
  const expected = zones.map((zone) =>
    times.map((time) =>
      new Temporal.ZonedDateTime(BigInt(time) * 1_000_000n, zone).toPlainTime().toString(),
    ),
  );
  expect(inEachZone(zones, `[${times}].map((time) => formatDate(time, 'HH:mm:ss'))`)).toEqual(
    expected,
  );
});

test.each(
  sweep([
    'toTemporal(0).timeZoneId',
    "formatDate(0, 'VV')",
    "Recurrence.from({ start: 0, every: '1d' }).start.split('[')[1].slice(0, -1)",
  ]),
)('%s follows a change between zones that differ only in name', (expression) => {
  const zones = ['Europe/Zurich', 'Europe/Vaduz'];
  expect(inEachZone(zones, `(formatDate(0, 'HH'), ${expression})`)).toEqual(zones);
});

test('a TZ that names no zone leaves nothing behind', () => {
  const [empty, utc, , ahead] = inEachZone(
    ['', 'UTC', 'FOO-3', 'Etc/GMT-3'],
    "formatDate(0, 'HH')",
  );
  expect([empty, utc, ahead]).toEqual(['00', '00', '03']);
});

test('the host is not asked for its zone again', () => {
  formatDate(0, 'HH');
  const made = jest.spyOn(Temporal.Now, 'timeZoneId');
  formatDate(1, 'HH');
  startOf(0.5, 'day');
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});

describe.each(
  sweep([
    ['JST-9', '+09:00'],
    ['GMT+2', '-02:00'],
    ['Etc/Unknown', '+00:00'],
  ]),
)('on a host that starts with TZ=%s', (TZ, timeZone) => {
  const inHost = (calls, options) =>
    `[${calls.map((call) => `() => ${call.replace('OPTIONS', options)}`)}].map((call) => {
      try { return call(); } catch (error) { return error.message; }
    })`;
  const run = (calls, ...options) =>
    inEachZone([TZ], `[${options.map((each) => inHost(calls, each))}]`, { ...process.env, TZ })[0];
  const late = "new Date('2024-01-31T23:30Z')";
  const early = "new Date('2024-03-01T00:30Z')";

  test(`every call answers as in ${timeZone}, which is the offset of Date`, () => {
    const calls = [
      `new Date(2024, 0, 1) - new Date('2024-01-01T00:00${timeZone}')`,
      ...['addCalendar', 'subtractCalendar', 'lengthFrom'].map(
        (name) => `${name}(${late}, '1mo', { OPTIONS })`,
      ),
      ...['addElapsed', 'subtractElapsed'].map((name) => `${name}(${late}, '1.5ms', { OPTIONS })`),
      ...['startOf', 'endOf', 'roundTo'].flatMap((name) =>
        [late, '0.5'].map((when) => `${name}(${when}, 'month', { OPTIONS })`),
      ),
      ...['calendarBetween', 'elapsedBetween', 'datesBetween', 'compareDates'].map(
        (name) => `${name}(${late}, ${early}, { OPTIONS })`,
      ),
      ...['toTemporal', 'toExcel', 'toJulianDay', 'exists', 'normalizeDate'].map(
        (name) => `${name}(${late}, { OPTIONS })`,
      ),
      `isSame(${late}, ${early}, 'month', { OPTIONS })`,
      `nthWeekday(${late}, 1, 1, { OPTIONS })`,
      "toDate('2024-03-05T14:07', { OPTIONS })",
      `formatDate(${late}, 'd HH:mm xxx', { OPTIONS })`,
      `timeAgo(${late}, { now: ${early}, showTime: true, OPTIONS })`,
      `timeAgo(${late}, { now: ${early}, largestUnit: 'year', numeric: 'auto', OPTIONS })`,
      `Recurrence.from({ start: ${late}, every: '1mo', OPTIONS }).at(1)`,
      `Recurrence.from({ start: ${late}, every: '1mo', OPTIONS })`,
      `offsetAt('Asia/Tokyo', 0.5)`,
    ];
    const [inHostZone, atOffset] = run(calls, '', `timeZone: '${timeZone}'`);
    expect(inHostZone[0]).toBe(0);
    expect(inHostZone).toEqual(atOffset);
    expect(inHostZone.join()).not.toMatch(/;|must/);
  });

  test("a call that writes the zone's name asks for timeZone", () => {
    const calls = [
      "formatDate(0, 'VV', { OPTIONS })",
      "formatDate(0, 'z', { OPTIONS })",
      "timeAgo(0, { locale: 'en', dateFormat: { timeZoneName: 'short' }, OPTIONS })",
    ];
    expect(run(calls, '', "timeZone: 'UTC'")).toEqual([
      calls.map(() => "The host's zone has no name that Intl knows; pass timeZone"),
      ['UTC', 'UTC', '1/1/1970, UTC'],
    ]);
  });
});
