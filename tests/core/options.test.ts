import { go } from '../../src/dialects/index.js';
import { createFormatter, createParser, Duration } from '../../src/index.js';
import { parseISOFields } from '../../src/iso/index.js';
import { sleep } from '../../src/timers/index.js';
import { errorOf, examples } from '../helpers.js';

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
  [() => value.add(5, 'minutes'), 'throws invalid-argument'],
  [() => value.subtract(5, 'm'), 'throws invalid-argument'],
  [() => [500].map(value.add, value), ['1h5m500ms']],
]);
