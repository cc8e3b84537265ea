import fc from 'fast-check';
import { go } from '../../src/dialects/index.js';
import { createParser, Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { check, errorOf, LIMIT, nanoseconds } from '../helpers.js';

const limitIn = ({ issues }) => issues[0].message.split('imum is ')[1];

test.each([
  [{ unitLengths: 'work', max: '5d' }, '40h'],
  [{ unitLengths: { week: '5d' }, max: '1w' }, '5d'],
  [{ syntax: 'iso', max: '1d30s' }, 'PT24H30S'],
  [{ syntax: 'clock', max: '90.5s' }, '0:01:30.5'],
  [{ vocabulary: vocabulary('de'), max: '90m' }, '1h30m'],
  [{ vocabulary: vocabulary('tr'), max: '1h2s' }, '1 hour 2 seconds'],
  [{ syntax: 'iso', max: -Infinity }, '-Infinity'],
])('limit %# is named in the terms of its parser', (options, limit) => {
  expect(limitIn(createParser(options).safeParse(Duration.MAX))).toBe(limit);
});

test('a parser reads the limit in its message as that limit', () => {
  const options = fc.record({
    unitLengths: fc.constantFrom(undefined, 'work', 'julian', { day: '7.5h' }, { day: '25h' }),
    syntax: fc.constantFrom('auto', 'auto', 'units', 'iso', 'clock', 'compact'),
    clock: fc.constantFrom(undefined, 'h:m', 'd:h:m:s'),
    vocabulary: fc.constantFrom(undefined, ...['tr', 'so', 'ru'].map((tag) => vocabulary(tag))),
  });
  check(
    fc.property(options, nanoseconds(LIMIT - 1n), (given, limit) => {
      const bound = Duration.from(limit);
      const parser = createParser({ ...given, min: bound, max: bound });
      for (const outside of [limit - 1n, limit + 1n]) {
        expect(parser(limitIn(parser.safeParse(outside))).nanoseconds).toBe(limit);
      }
    }),
  );
});

test("a dialect's range is in hours where a day is not 24 of them", () => {
  const { message } = errorOf(() => go.format('3000000h', { unitLengths: 'work' }));
  expect(message).toMatch(/^3000000h .* to 2562047h47m16s/);
});

test('a form is offered no unit below a millisecond, and a programmer is offered all', () => {
  const parser = createParser();
  const everyday = /; use one of week, day, hour, minute, second, millisecond$/;
  for (const input of ['5 xyz', { xyz: 5 }]) {
    expect(parser.safeParse(input).issues[0].message).toMatch(everyday);
    expect(parser['~standard'].validate(input).issues[0].message).toMatch(everyday);
    expect(errorOf(() => parser(input)).message).toMatch(/microsecond, nanosecond$/);
  }
  const { issues } = parser.safeParse('5 xyz', { vocabulary: vocabulary('de') });
  expect(issues[0].message).toMatch(/Sekunde\w*, Millisekunde\w*$/);
  expect(parser.safeParse('5 nanosecnds').issues[0].message).toContain('"nanoseconds"?');
});
