import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Temporal } from 'temporal-polyfill';
import { formatDate, startOf } from '../../../src/calendar/index.js';
import { ROOT } from '../../helpers.js';

/** Jest's `process.env` is a copy, so the zone changes in a process of its own, on the built package. */
function inEachZone(zones, expression) {
  const entry = pathToFileURL(join(ROOT, 'dist/esm/calendar/index.js'));
  const script = `
    import { formatDate, Recurrence, toTemporal } from '${entry}';
    console.log(JSON.stringify(${JSON.stringify(zones)}.map((zone) => {
      process.env.TZ = zone;
      try { return ${expression}; } catch (error) { return error.name; }
    })));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script]);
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

test.each([
  'toTemporal(0).timeZoneId',
  "formatDate(0, 'VV')",
  "Recurrence.from({ start: 0, every: '1d' }).start.split('[')[1].slice(0, -1)",
])('%s follows a change between zones that differ only in name', (expression) => {
  const zones = ['Europe/Zurich', 'Europe/Vaduz'];
  expect(inEachZone(zones, `(formatDate(0, 'HH'), ${expression})`)).toEqual(zones);
});

test('a TZ that names no zone leaves nothing behind', () => {
  const [empty, utc, , ahead] = inEachZone(
    ['', 'UTC', 'FOO-3', 'Etc/GMT-3'],
    "formatDate(0, 'HH')",
  );
  expect(['DurationError', '00']).toContain(empty);
  expect([utc, ahead]).toEqual(['00', '03']);
});

test('the host is not asked for its zone again', () => {
  formatDate(0, 'HH');
  const made = jest.spyOn(Temporal.Now, 'timeZoneId');
  formatDate(1, 'HH');
  startOf(0.5, 'day');
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});
