import { go } from '../../src/dialects/index.js';
import { createFormatter, createParser, Duration } from '../../src/index.js';
import { deadline, repeat, schedule, sleep, timeoutSignal } from '../../src/timers/index.js';
import { examples, outcome } from '../helpers.js';

const value = Duration.from('2h');
const METHODS = `add subtract saturatingSubtract ratio remainder round ceil floor trunc equals
  isLessThan isLessThanOrEqual isGreaterThan isGreaterThanOrEqual`.split(/\s+/);

describe.each([5, 5n])('a unit after %p is refused', (amount) => {
  test.each([
    ...METHODS.map((name) => [name, (...args) => value[name](...args)]),
    ['clamp', (...args) => value.clamp(0, ...args)],
    ['isBetween', (...args) => value.isBetween(0, ...args)],
    ['compare', (...args) => Duration.compare(value, ...args)],
    ['sum', (number, unit) => Duration.sum([number], unit)],
    ['from', Duration.from],
    ['of', Duration.of],
    ['a parser', createParser()],
    ['a formatter', createFormatter()],
    ['formatRange', (...args) => createFormatter().formatRange(1, ...args)],
    ['go.format', go.format],
    ['deadline', deadline],
    ['timeoutSignal', timeoutSignal],
    ['schedule', (...args) => schedule(jest.fn(), ...args)],
    ['repeat', (...args) => repeat(jest.fn(), ...args)],
  ])('by %s', (_, call) => {
    expect(outcome(() => call(amount, 'minutes'))).toBe('throws invalid-argument');
  });

  test('by sleep', async () => {
    await expect(sleep(amount, 'minutes')).rejects.toMatchObject({ code: 'invalid-argument' });
  });
});

examples([
  [() => [500].map(value.add, value), ['2h500ms']],
  [() => [500, 1e7].filter(value.isLessThan, value), [1e7]],
  // lodash's `mapValues` passes a key, which is no unit after text or a duration.
  [() => value.add('5m', 'retry'), '2h5m'],
  [() => value.add(value, 'retry'), '4h'],
  [() => Duration.from('2h8m').round('PT15M'), '2h15m'],
  [() => Duration.from('2h8m').round('+15m'), '2h15m'],
  [() => value.round({ toString: () => 'h' }), 'throws unknown-unit'],
]);
