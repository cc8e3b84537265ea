// Every public function and method, given an object or a list in each place.
import * as calendar from '../../src/calendar/index.js';
import * as dialects from '../../src/dialects/index.js';
import * as main from '../../src/index.js';
import * as iso from '../../src/iso/index.js';
import * as locale from '../../src/locale/index.js';
import * as ms from '../../src/ms/index.js';
import * as timers from '../../src/timers/index.js';

const { Duration, DurationError } = main;
const isClass = (value) => /^class\b/.test(`${value}`);

const methodsOf = (owner, source = owner) =>
  Object.getOwnPropertyNames(source)
    .filter((name) => typeof owner[name] === 'function' && !isClass(owner[name]))
    .map((name) => [name, (...args) => owner[name](...args)]);

// `sleep` rejects instead of throwing, and reads its arguments as `schedule` does.
const CALLS = [
  ...[main, calendar, iso, locale, ms, timers, Duration, ...Object.values(dialects)].flatMap(
    (owner) => methodsOf(owner),
  ),
  ...methodsOf(Duration.hours(1), Duration.prototype),
].filter(([name]) => name !== 'sleep');

const ODD = [{}, [1, 2], [{}], { hours: {} }];
const USUAL = [[], [1000], ['1h'], ['2025-01-01'], ['2025-01-01', 'day'], ['2025-01-01', '1d']];
const OPTIONS =
  `style locale roundingMode largestUnit smallestUnit unitLengths defaultUnit max timeZone
  now units labels clock signal`.split(/\s+/);
const LAST = [...ODD, ...OPTIONS.flatMap((name) => [{ [name]: {} }, { [name]: [{}] }])];

beforeAll(() => jest.useFakeTimers());
afterAll(() => jest.useRealTimers());

test('no message shows an object as [object …], and no error is raw', () => {
  const faults = new Set();
  let refusals = 0;
  for (const [name, call] of CALLS) {
    for (const args of USUAL.flatMap((first) => LAST.map((last) => [...first, last]))) {
      try {
        call(...args);
      } catch (error) {
        refusals++;
        if (!(error instanceof DurationError) || error.message.includes('[object')) {
          faults.add(`${name}: ${error}`);
        }
      }
    }
  }
  expect([...faults]).toEqual([]);
  expect(refusals).toBeGreaterThan(CALLS.length);
});
