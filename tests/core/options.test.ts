import { go } from '../../src/dialects/index.js';
import { createFormatter, createParser, Duration } from '../../src/index.js';
import { parseISOFields } from '../../src/iso/index.js';
import { sleep } from '../../src/timers/index.js';
import { errorOf, examples, outcome } from '../helpers.js';

const value = Duration.from('1h5m');

examples([
  [() => Duration.from('3h', { maximum: '1h' }), 'throws invalid-argument'],
  [() => Duration.from('1h5m').toString({ maxUnit: 1 }), 'throws invalid-argument'],
  [() => Duration.from('3h', { maxRetries: 2, style: 'long' }), '3h'],
]);

describe.each([
  ['from', (options) => Duration.from('1h', options), 'defaultUnit'],
  ['tryFrom', (options) => Duration.tryFrom('1h', options), 'maxLength'],
  ['safeParse', (options) => Duration.safeParse('1h', options), 'unitLengths'],
  ['createParser', createParser, 'vocabulary'],
  ['a parser', (options) => createParser()('1h', options), 'defaultUnit'],
  ['createFormatter', createFormatter, 'maxUnits'],
  ['a formatter', (options) => createFormatter()('1h', options), 'separator'],
  ['toString', (options) => value.toString(options), 'largestUnit'],
  ['toLocaleString', (options) => value.toLocaleString('de', options), 'conjunction'],
  ['toISO', (options) => value.toISO(options), 'smallestUnit'],
  ['toClock', (options) => value.toClock(options), 'groupFraction'],
  ['toPattern', (options) => value.toPattern('h', options), 'roundingMode'],
  ['toRelative', (options) => value.toRelative(options), 'largestUnit'],
  ['toParts', (options) => value.toParts(options), 'largestUnit'],
  ['total', (options) => value.total('h', options), 'unitLengths'],
  ['go.parse', (options) => go.parse('1h', options), 'roundingMode'],
  ['go.format', (options) => go.format('1h', options), 'roundingMode'],
  ['parseISOFields', (options) => parseISOFields('P1D', options), 'allowMultipleFractions'],
])('%s', (_, call, name) => {
  test.each([
    name.toUpperCase(),
    name.slice(0, -1),
    `${name}s`,
    `x${name.slice(1)}`,
    name[1] + name[0] + name.slice(2),
  ])('refuses %s, and names the option', (slip) => {
    const error = errorOf(() => call({ [slip]: 1 }));
    expect(error.code).toBe('invalid-argument');
    expect(error.message).toContain(`write ${name}`);
  });

  test('ignores the keys of other calls', () => {
    const shared = { retries: 2, mix: 1, unit: 'x', timezone: 'x', constructor: 1 };
    expect(String(call(shared))).toBe(String(call({})));
  });
});

test.each([
  [() => Duration.from('1h', { minimum: 0 }), 'min'],
  [() => Duration.from('1h', { Max: 0 }), 'max'],
  [() => Duration.from('1h', { ifempty: 0 }), 'ifEmpty'],
  [() => value.toString({ largest: 2 }), 'maxUnits'],
  [() => value.toISO({ largest: 'd' }), 'largestUnit'],
  [() => value.toString({ unitCount: 2 }), 'maxUnits'],
])('%s is told of %s', (call, name) => {
  expect(errorOf(call).message).toMatch(new RegExp(`\\b${name}$`));
});

test('sleep rejects a slip', async () => {
  await expect(sleep(0, { Signal: 1 })).rejects.toMatchObject({ code: 'invalid-argument' });
});

examples([
  [() => value.toString({ largest: 1, maxUnits: 1 }), '1h'],
  [() => value.toString({ maximum: 1 }), '1h5m'],
]);

/** The same options, held in each way that is not an object's own enumerable keys. */
const HOLDERS = [
  ['a Proxy with no keys', (options) => new Proxy({}, { get: (_, key) => options[key] })],
  [
    'a Proxy over other keys',
    (options) => new Proxy({ retries: 1 }, { get: (_, key) => options[key] }),
  ],
  ['a prototype', (options) => Object.create(options)],
  ['hidden keys', (options) => hide({}, options)],
  ["a class's getters", (options) => Object.create(hide({}, options))],
];

function hide(target, options) {
  for (const key in options) Object.defineProperty(target, key, { get: () => options[key] });
  return target;
}

describe.each(HOLDERS)('options in %s', (_, hold) => {
  test.each([
    ['from', (o) => Duration.from('2h', o), { max: '1h' }, 'throws out-of-range'],
    ['tryFrom', (o) => Duration.tryFrom('2', o), { defaultUnit: 'h' }, '2h'],
    ['safeParse', (o) => Duration.safeParse('2h', o).ok, { max: '1h' }, false],
    ['createParser', (o) => createParser(o)('2h'), { max: '1h' }, 'throws out-of-range'],
    [
      'an overridden parser',
      (o) => createParser(o)('2h', { min: 0 }),
      { max: '1h' },
      'throws out-of-range',
    ],
    ["a parser's overrides", (o) => createParser()('2h', o), { max: '1h' }, 'throws out-of-range'],
    ['createFormatter', (o) => createFormatter(o)(value), { maxUnits: 1 }, '1h'],
    ["a formatter's overrides", (o) => createFormatter()(value, o), { maxUnits: 1 }, '1h'],
    ['toString', (o) => value.toString(o), { maxUnits: 1 }, '1h'],
    ['toHuman', (o) => value.toHuman(o), { units: ['m'] }, '65 minutes'],
    ['toLocaleString', (o) => value.toLocaleString('en', o), { maxUnits: 1 }, '1 hour'],
    ['toISO', (o) => value.toISO(o), { largestUnit: 'm' }, 'PT65M'],
    ['toClock', (o) => value.toClock(o), { pad: 'none' }, '1:05:00'],
    ['toPattern', (o) => value.toPattern('h', o), { roundingMode: 'ceil' }, '2'],
    ['toRelative', (o) => value.toRelative(o), { style: 'narrow' }, 'in 1h'],
    ['toParts', (o) => value.toParts(o).minutes, { largestUnit: 'm' }, 65],
    ['total', (o) => value.total('h', o), { roundingMode: 'ceil' }, 2],
    ['go.format', (o) => go.format('1d', o), { unitLengths: 'work' }, '8h0m0s'],
    [
      'parseISOFields',
      (o) => parseISOFields('P0.5DT0.5H', o),
      { allowMultipleFractions: false },
      'throws syntax',
    ],
  ])('are read by %s, although a call without them came first', (_, call, options, result) => {
    expect(outcome(() => call(hold({})))).not.toEqual(result);
    expect(outcome(() => call(hold(options)))).toEqual(result);
  });
});
