import fc from 'fast-check';
import { createParser, Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { check, errorOf } from '../helpers.js';

const FOR_PROGRAMMERS =
  /pass |nanospan|dialect|python|pandas|postgres|dotnet|bigint|toMillis|defaultUnit|ifEmpty|unitLengths|maxLength|h:m|m:s/;

describe.each([
  ['Duration.safeParse', Duration.safeParse],
  ["a parser's safeParse", (input, options) => createParser(options).safeParse(input)],
  ['a Standard Schema', (input, options) => createParser(options)['~standard'].validate(input)],
])('a message of %s', (_, read) => {
  test.each([
    ['90', {}, '"90" has no unit; add one, as in "90s"'],
    ['', {}, 'The text is empty; write a duration'],
    [' \u00a0', { vocabulary: vocabulary('de') }, 'The text is empty; write a duration'],
    ['1 month', {}, '"1 month" has no fixed length; count in days'],
    ['1:30', {}, '"1:30" may start with hours or minutes; add "h" or "min"'],
    ['1:02:03:04', {}, '"1:02:03:04" may start with days or end with frames; write units'],
    ['1.02:03:04', {}, '"." is unexpected; write a clock, as in "1:30:00"'],
    ['-1 day, 2:00:00', {}, '"-" may or may not cover both days and clock; write units'],
    ['100s', { maxLength: 3 }, '"100s" is over 3 characters; shorten it'],
    ['2d', { max: '36h' }, '"2d" is too long; the maximum is 1d12h'],
    ['1m', { min: '90m' }, '"1m" is too short; the minimum is 1h30m'],
    [
      '1.500 s',
      { vocabulary: vocabulary('fr') },
      '"1.500" may be thousands or a fraction; write it as in "1500" or "1,5"',
    ],
    [null, {}, 'null is not a duration; write one, as in "1h 30m"'],
    [true, {}, 'true is not a duration; write one, as in "1h 30m"'],
    [{ years: 1 }, {}, '"year" has no fixed length; count in days'],
    [5, { defaultUnit: 'mo' }, '"month" has no fixed length; count in days'],
  ])('for %j says what to type', (input, options, message) => {
    expect(read(input, options).issues.map((issue) => issue.message)).toEqual([message]);
  });

  test('names no option and quotes no empty text, whatever was typed', () => {
    const piece = fc.constantFrom(
      ...'1 30 1:30 : . , - + P T M h m y month Tage vor 日 and ago in 1/2 x'.split(' '),
      ' ',
    );
    const options = fc.constantFrom(
      {},
      { max: '1h', maxLength: 12 },
      ...['clock', 'iso', 'compact'].map((syntax) => ({ syntax })),
      ...['de', 'ja'].map((locale) => ({ vocabulary: vocabulary(locale) })),
    );
    check(
      fc.property(fc.array(piece, { maxLength: 6 }), options, (pieces, given) => {
        for (const { message } of read(pieces.join(''), given).issues ?? []) {
          expect(message).toMatch(/^(?!"").*; \w/);
          expect(message).not.toMatch(FOR_PROGRAMMERS);
        }
      }),
      1000,
    );
  });
});

test.each([
  ['90', 'pass defaultUnit'],
  ['', 'pass ifEmpty'],
  ['1 month', 'nanospan/calendar'],
  ['1.02:03:04', 'dotnet'],
  [null, 'pass ifEmpty'],
  [new Map(), 'toMillis()'],
])('the error for %j, and its issue, still offer %j', (input, remedy) => {
  const { message, issues } = errorOf(() => createParser()(input));
  expect([message, issues[0].message]).toEqual(Array(2).fill(expect.stringContaining(remedy)));
});
