import fc from 'fast-check';
import { pickFormatOptions } from '../../src/format/text-options.js';
import { check, MODES } from '../helpers.js';

/** Values of every text option that change some text. */
const CHOICES = {
  largestUnit: ['week', 'hour'],
  smallestUnit: ['minute', 'second'],
  roundingMode: MODES,
  maxUnits: [1, 2],
  adjacentUnits: [1, 2],
  minimumFractionDigits: [1],
  maximumFractionDigits: [2],
  unitLengths: ['work'],
  units: [['h', 's']],
  maximumSignificantDigits: [2],
  style: ['narrow', 'long'],
  locale: ['de', 'ar-EG'],
  zeros: ['all'],
  pad: ['zero', 'space', 'inner'],
  separator: ['; '],
  spacer: ['_'],
  conjunction: [' & '],
  serialComma: [false],
  decimal: ['·'],
  digits: [[...'〇一二三四五六七八九']],
  labels: [{ hour: 'H' }, { minute: (amount) => `M${amount}` }],
  sign: ['always', 'never', (text) => `(${text})`],
  fallbackUnit: ['ms'],
  ifZero: ['none'],
  useGrouping: [false],
};

const VALUES = ['1h', '2h', '-1h', '1d1h1m', '1h1m1s500ms', '1000h', '250ms', '0s'];

/** Each call's texts, from a copy of the package that has made no call before. */
function textsOf(calls) {
  let lib;
  jest.isolateModules(() => (lib = jest.requireActual('../../src/index.js')));
  return calls.map((options) => {
    try {
      const { formatToParts, formatRange } = lib.createFormatter(options);
      return VALUES.map((value) => [
        lib.Duration.from(value).toString(options),
        lib.Duration.from(value).toHuman(options),
        formatToParts(value),
        formatRange(value, '3h'),
      ]);
    } catch (error) {
      return error.message;
    }
  });
}

test('every text option has values here', () => {
  expect(Object.keys(CHOICES).sort()).toEqual(Object.keys(pickFormatOptions({})).sort());
});

test.each([{}, { locale: 'de' }])('no option changes a later call with only %j', (base) => {
  const others = Object.entries(CHOICES).flatMap(([name, values]) =>
    values.map((value) => ({ ...base, [name]: value })),
  );
  const calls = [...others, base];
  expect(textsOf(calls)).toEqual(textsOf(calls.toReversed()).toReversed());
});

test('the order of calls never changes a text', () => {
  const option = fc
    .constantFrom(...Object.entries(CHOICES))
    .chain(([name, values]) => fc.constantFrom(...values).map((value) => [name, value]));
  const options = fc.array(option, { maxLength: 3 }).map(Object.fromEntries);
  check(
    fc.property(fc.array(options, { minLength: 40, maxLength: 40 }), (calls) => {
      expect(textsOf(calls)).toEqual(textsOf(calls.toReversed()).toReversed());
    }),
    5,
  );
});
