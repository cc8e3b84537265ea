// Text that releases have written, which every later one must open. Add rows; never change one.
import { Recurrence } from '../../src/calendar/index.js';
import { Duration } from '../../src/index.js';
import { LIMIT, NS } from '../helpers.js';

const MIXED = -(1000n * NS.day + 2n * NS.hour + 3n * NS.minute + 4_005_006_007n);

test.each([
  ['0s', 0n],
  ['PT0S', 0n],
  ['-PT24002H3M4.005006007S', MIXED],
  ['-1000d2h3m4s5ms6us7ns', MIXED],
  ['-1,000d 2h 3m 4s 5ms 6μs 7ns', MIXED],
  ['-1,000 days, 2 hr, 3 min, 4 sec, 5 ms, 6 μs, 7 ns', MIXED],
  [
    '-1,000 days, 2 hours, 3 minutes, 4 seconds, 5 milliseconds, 6 microseconds, 7 nanoseconds',
    MIXED,
  ],
  ['PT2562047788015215H30M8S', LIMIT],
])('%s opens', (text, nanoseconds) => {
  expect(Duration.from(text).nanoseconds).toBe(nanoseconds);
});

test.each([
  ['{"start":"2024-01-31","every":"P1MT-1H","keep":"wall"}', '2024-02-28T23:00:00'],
  [
    '{"start":"2024-03-30T09:00:00+01:00[Europe/Paris]","every":"P1D","keep":"elapsed"}',
    '2024-03-31T10:00:00+02:00[Europe/Paris]',
  ],
  [
    '{"start":"2024-03-30T02:30:00","every":"P1D","keep":"wall","timeZone":"Europe/Paris","disambiguation":"earlier"}',
    '2024-03-31T01:30:00',
  ],
])('%s opens', (json, second) => {
  expect(Recurrence.from(JSON.parse(json)).at(1)).toBe(second);
});
