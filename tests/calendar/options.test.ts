import * as calendar from '../../src/calendar/index.js';
import { errorOf, outcome } from '../helpers.js';

/** Each gives an object that has the same properties, though not as enumerable keys of its own. */
const DISGUISES = {
  getters: (values) => {
    class Options {
      kept = values;
    }
    for (const key in values) {
      Object.defineProperty(Options.prototype, key, { get: () => values[key] });
    }
    return new Options();
  },
  'a prototype': (values) => Object.create(values),
  'a proxy': (values) => new Proxy({}, { get: (_, key) => values[key] }),
  'hidden keys': (values) =>
    Object.defineProperties(
      {},
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value }])),
    ),
};

const SKIPPED = '2024-03-31T02:30';
const months = [...'ABCDEFGHIJKL'];

describe.each(Object.entries(DISGUISES))('options in %s', (_, hide) => {
  // A zone in another letter case is replaced among the options.
  describe.each(['Europe/Paris', 'europe/paris'])('beside %s', (timeZone) => {
    const early = { disambiguation: 'earlier' };
    test.each([
      ['addCalendar', ['2024-03-30T12:00', '24h'], { keep: 'wall' }, '2024-03-31T12:00:00'],
      ['toDate', [SKIPPED], early, '2024-03-31T00:30:00.000Z'],
      ['offsetAt', ['Europe/Paris', SKIPPED], early, '1h'],
      ['startOf', ['2024-03-05', 'week'], { weekStart: 7 }, '2024-03-03'],
      ['roundTo', ['2024-03-05', 'month'], { roundingMode: 'ceil' }, '2024-04-01'],
      ['formatDate', ['2024-03-05', 'MMMM'], { locale: 'de' }, 'März'],
      [
        'formatDate',
        ['2024-03-05', 'MMMM'],
        { names: hide({ months: hide({ long: months }) }) },
        'C',
      ],
      [
        'formatDate',
        ['2024-03-05', 'MMMM'],
        { names: hide({ months: hide({ long: [] }) }) },
        'throws invalid-argument',
      ],
      [
        'parseDate',
        [`${SKIPPED}!`, "y-M-d'T'H:m"],
        { ...early, allowTrailing: true },
        '2024-03-31T01:30:00+01:00[Europe/Paris]',
      ],
      ['timeAgo', [0], { now: 120_000, locale: 'de' }, 'vor 2 Minuten'],
      ['timeAgo', [0], { locale: 'de', dateFormat: hide({ month: 'long' }) }, 'Januar'],
      ['formatAmount', ['1mo 2d'], { maxUnits: 1 }, '1 month'],
    ])('%s of %j follows %j', (name, args, options, result) => {
      expect(outcome(() => calendar[name](...args, hide({ ...options, timeZone })))).toBe(result);
    });

    test('make a recurrence', () => {
      const definition = { start: '2024-03-30T02:30', every: '1d', timeZone, ...early };
      expect(calendar.Recurrence.from(hide(definition)).at(1)).toBe('2024-03-31T01:30:00');
    });
  });
});

test.each([
  ...['addCalendar', 'subtractCalendar', 'addElapsed', 'subtractElapsed', 'lengthFrom'].map(
    (name) => [name, ['2024-03-05']],
  ),
  ['formatAmount', []],
])('%s refuses a unit after a number, and shows where it goes', (name, before) => {
  const { code, message } = errorOf(() => calendar[name](...before, 5, 'minutes'));
  expect([code, message]).toEqual(['invalid-argument', expect.stringContaining('{ minutes: 5 }')]);
});
