import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { needsBuild } from '../helpers.js';

needsBuild();

/** What is sent, the seconds that the server should hold, and what should come back. */
const ROWS = [
  ['0s', '0.000000', '0s'],
  ['90m', '5400.000000', '1h30m'],
  ['-90m', '-5400.000000', '-1h30m'],
  ['-26h30m', '-95400.000000', '-1d2h30m'],
  ['400d1us', '34560000.000001', '400d1us'],
  ['-1.001001s', '-1.001001', '-1s1ms1us'],
  ['-1us', '-0.000001', '-1us'],
  ['1600ns', '0.000002', '2us'],
  ['-400ns', '0.000000', '0s'],
];

const TRIPS = ROWS.map(([, seconds, back]) => ({ seconds, back }));
const IN_EVERY_STYLE = {
  postgres: TRIPS,
  postgres_verbose: TRIPS,
  sql_standard: TRIPS,
  iso_8601: TRIPS,
};

let session;

beforeAll(() => {
  // PGlite starts sooner without V8's optimizing compiler.
  const program = ['--liftoff-only', join(__dirname, 'postgres-session.mjs')];
  const output = execFileSync(process.execPath, [...program, ...ROWS.map(([sent]) => sent)], {
    encoding: 'utf8',
    timeout: 55_000,
  });
  session = JSON.parse(output);
});

describe('node-postgres', () => {
  test('a Duration is a parameter, and the interval that comes back is read', () => {
    expect(session.pg.trips.postgres).toEqual(TRIPS);
    expect(session.pg.array).toEqual(TRIPS.map(({ back }) => back));
  });

  test('fields keep their own signs, and months need unitLengths', () => {
    expect(session.pg).toMatchObject({
      mixed: '-22h',
      months: 'calendar-unit',
      commonMonths: '32d',
    });
  });

  test("under another IntervalStyle, the driver's own parser loses the value", () => {
    expect(session.pg.trips.iso_8601[1]).toEqual({ seconds: '5400.000000', back: '0s' });
  });

  test('with the dialect as its parser, every IntervalStyle works', () => {
    expect(session.pg.parsedTrips).toEqual(IN_EVERY_STYLE);
  });

  test("negative toString and toISO text is not PostgreSQL's", () => {
    expect(session.pg).toMatchObject({ fromToString: '-30m', fromToISO: 'refused' });
  });
});

test('the postgres package works with a serializer, under every IntervalStyle', () => {
  expect(session.postgres.trips).toEqual(IN_EVERY_STYLE);
});

test("the postgres package's serializer leaves text and numbers to the server", () => {
  expect(session.postgres.others).toEqual(['1 day', '00:01:30', '1 mon']);
});

test("the postgres package's bulk update skips the serializer, so it needs toPostgres", () => {
  expect(session.postgres.bulk).toEqual({ bare: '-30m', asText: TRIPS.map(({ back }) => back) });
});

describe.each(['pg', 'postgres'])('with the dialect as the parser of %s', (driver) => {
  test('an age with months rejects the query, but a subtraction or its text does not', () => {
    expect(session[driver].ages).toEqual({
      whole: 'calendar-unit',
      subtracted: '31d',
      asText: '32d',
    });
  });

  test.each(Object.keys(IN_EVERY_STYLE))('an interval[] is read under %s', (style) => {
    expect(session[driver].arrays[style]).toEqual([
      ['-1h30m', null],
      ['1d2h', '0s'],
    ]);
  });
});
