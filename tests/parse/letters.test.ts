import {
  addCalendar,
  formatAmount,
  Recurrence,
  subtractCalendar,
} from '../../src/calendar/index.js';
import { prometheus, systemd } from '../../src/dialects/index.js';
import { Duration } from '../../src/index.js';
import { parseMs } from '../../src/ms/index.js';
import { errorOf, examples, outcome } from '../helpers.js';

const unitLengths = 'common';
const AMBIGUOUS = 'throws ambiguous';

const read = (text, options = {}) =>
  outcome(() => Duration.from(text, { unitLengths, ...options }));

test.each([
  ['2m 3d', AMBIGUOUS],
  ['-1m2w', AMBIGUOUS],
  ['12 m, 1 week, 3 days, 4h 5m 6s', AMBIGUOUS],
  ['1.5m 3d', AMBIGUOUS],
  ['1y 2m 3d 4s', AMBIGUOUS],
  ['13m 3d', '3d13m'],
  ['12.5m 3d', '3d12m30s'],
  ['0.5m 3d', '3d30s'],
  ['2min 3d', '3d2m'],
  ['30m 1h', '1h30m'],
  ['2m 1h', '1h2m'],
  ['2m 2m', '4m'],
  ['5s 2m', '2m5s'],
  ['5s 2m 1d', '1d2m5s'],
  ['2m 3d 1w', '10d2m'],
  ['1mo 2m 3d', '33d2m'],
  ['1 year 6m', AMBIGUOUS],
  ['1yr 6m 2h', AMBIGUOUS],
  ['1y 6m 2h 3d', AMBIGUOUS],
  ['1 year 30m', '365d30m'],
  ['1 year 6m 30s', '365d6m30s'],
  ['1 year 6m 500ms', '365d6m500ms'],
  ['1y 6m', '365d6m'],
  ['1Y 6m 2h', '365d2h6m'],
])('%j gives %s, in the class and in parseMs', (text, result) => {
  expect(read(text)).toBe(result);
  expect(outcome(() => `${Duration.from(parseMs(text, { unitLengths }))}`)).toBe(
    result === AMBIGUOUS ? 'throws syntax' : result,
  );
});

test.each([
  ['two m and three days', AMBIGUOUS],
  ['1h + 2m 3d', AMBIGUOUS],
  ['5m + 1d', '1d5m'],
  ['1 year - 6m', '364d23h54m'],
  ['1y 2m ago', AMBIGUOUS],
  ['in 1y 2m', AMBIGUOUS],
  ['1y, 2m from now', AMBIGUOUS],
  ['1y 2m 5s ago', '-365d2m5s'],
  ['about 1y 6m', '365d6m'],
  ['p1yt6m', '365d6m'],
])('%j gives %s', (text, result) => {
  expect(read(text)).toBe(result);
});

test.each([{}, { pad: 'zero' }, { separator: ', ' }, { style: 'narrow' }, { spacer: ' ' }])(
  'a year and six minutes, written with %j, reads back',
  (options) => {
    for (const value of ['365d6m', '-365d6m'].map(Duration.from)) {
      expect(read(value.toString({ ...options, largestUnit: 'y', unitLengths }))).toBe(`${value}`);
    }
  },
);

test('the refusal points at the m, and its remedies read', () => {
  const [{ start, end, message }] = errorOf(() => Duration.from('about 2m 3d')).issues;
  expect([start, end]).toEqual([6, 8]);
  expect(message).toBe('"2m" may be minutes or months; write "min" or "mo"');
  expect(['2min 3d', '2mo 3d'].map((text) => read(text))).toEqual(['3d2m', '63d']);
});

examples([
  [() => Duration.from('2m 3d'), AMBIGUOUS],
  [() => Duration.from('2m 3d', { ordered: true }), 'throws unit-order'],
  [() => Duration.ZERO.add('2m 3d'), AMBIGUOUS],
  [() => parseMs('2m 3d'), 'throws syntax'],
  [() => Duration.safeParse('1y 6m').issues[0].message.includes('6mo'), true],
  [() => errorOf(() => Duration.from('2y11m')).message.includes('"11mo"'), true],
  [() => Duration.safeParse('1y 30m').issues[0].message.includes('mo"'), false],
  [() => addCalendar('2025-01-01', '1y 6m'), AMBIGUOUS],
  [() => subtractCalendar('2025-01-01', '2m 3d'), AMBIGUOUS],
  [() => formatAmount('1y6m'), AMBIGUOUS],
  [() => addCalendar('2025-01-01', '1y 6mo'), '2026-07-01'],
  [() => addCalendar('2025-01-01T00:00', '1y 30m'), '2026-01-01T00:30:00'],
  [() => addCalendar('2025-01-01T00:00', '1y 6m 5s'), '2026-01-01T00:06:05'],
  [() => new Recurrence({ start: '2025-01-01T00:00', every: '1y 6m' }), AMBIGUOUS],
  [
    () =>
      new Recurrence({ start: '2025-01-01T00:00:00', every: 'P1YT6M', keep: 'wall' }).toJSON()
        .every,
    'P1YT6M',
  ],
  [() => systemd.parse('2m 3d'), '3d2m'],
  [() => prometheus.parse('1y6m'), '365d6m'],
]);
