// Uses the calendar under the `native-temporal` condition, on a host that has Temporal or lacks it.
const { ok, strictEqual, throws } = require('node:assert');

module.exports = function smokeNative(calendar, { Duration, DurationError }) {
  const now = '2024-03-05T12:00Z';
  const calls = [
    ['addCalendar', ['2024-01-31', '1mo'], '2024-02-29'],
    [
      'addCalendar',
      ['2019-03-09T03:00 America/Chicago', '1d'],
      '2019-03-10T03:00:00-05:00[America/Chicago]',
    ],
    ['exists', ['2023-02-29'], 'false'],
    ['exists', ['2024-03-05T10:00+01:00 CET'], 'true'],
    ['formatDate', [0, 'yyyy HH:mm xxx', { timeZone: 'Asia/Kolkata' }], '1970 05:30 +05:30'],
    ['parseDate', ['05/03/2024', 'dd/MM/yyyy'], '2024-03-05'],
    ['timeAgo', ['2024-03-05T11:57Z', { now, locale: 'en' }], '3 minutes ago'],
    ['zoneExists', ['Europe/Paris'], 'true'],
  ];
  const isMissing = (error) =>
    error instanceof DurationError &&
    /^This host has no Temporal;.*native-temporal/.test(error.message);

  ok(calendar.zoneNames().includes('Europe/Paris'));
  strictEqual(calendar.formatAmount('P1Y'), '1 year');
  for (const [name, args, expected] of calls) {
    if (globalThis.Temporal) strictEqual(`${calendar[name](...args)}`, expected);
    else throws(() => calendar[name](...args), isMissing, name);
  }
  if (!globalThis.Temporal) return 'says that the host has no Temporal';
  ok(calendar.toTemporal(now) instanceof globalThis.Temporal.ZonedDateTime);
  strictEqual(calendar.offsetAt('UTC', now).constructor, Duration);
  return "runs on the host's Temporal";
};
