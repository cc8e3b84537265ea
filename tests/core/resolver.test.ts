import { resolver } from '../../src/core/resolver.js';
import { createFormatter, Duration } from '../../src/index.js';
import { outcome } from '../helpers.js';

const value = Duration.from('26h5m');

test('an options object that changes is read anew, however deep the change', () => {
  const options = { units: ['h'], labels: { hour: { other: 'x' } } };
  const format = createFormatter(options);
  const texts = [value.toString(options)];
  options.units.push('m');
  texts.push(value.toString(options));
  options.labels.hour.other = 'y';
  texts.push(value.toString(options));
  delete options.units;
  texts.push(
    value.toString(options),
    format('3h'),
    value.toString({ units: ['h'], labels: { hour: { other: 'x' } } }),
  );
  expect(texts).toEqual(['26x', '26x5m', '26y5m', '1d2y5m', '3x', '26x']);
});

test('options that differ only in their nesting are told apart', () => {
  expect(value.toString({ labels: { d: 'D' }, h: 'H' })).toBe('1D2h5m');
  expect(value.toString({ labels: { d: 'D', h: 'H' } })).toBe('1D2H5m');
  expect(outcome(() => value.toString({ labels: [] }))).toBe('throws invalid-argument');
  expect(value.toString({ labels: {} })).toBe('1d2h5m');
});

test('getters and inherited options are read on every call', () => {
  let maxUnits = 0;
  class Options {
    get maxUnits() {
      return ++maxUnits;
    }
  }
  const options = new Options();
  const [first, second] = [value.toString(options), value.toString(options)];
  expect([
    first,
    second,
    value.toString(Object.create({ maxUnits: 1 })),
    value.toString({}),
  ]).toEqual(['1d', '1d2h', '1d', '1d2h5m']);
});

test('a Proxy may supply defaults beside real keys', () => {
  const withDefaults = (own, defaults) =>
    new Proxy(own, { get: (target, key) => target[key] ?? defaults[key] });
  expect([
    value.toString({ maxUnits: 2 }),
    value.toString(withDefaults({ maxUnits: 2 }, { style: 'long' })),
    value.toString(withDefaults({ maxUnits: 2 }, { style: 'narrow' })),
    value.toString({ maxUnits: 2 }),
    outcome(() => Duration.from('90', withDefaults({ min: 0 }, { defaultUnit: 's' }))),
    outcome(() => Duration.from('90', { min: 0 })),
  ]).toEqual(['1d2h', '1 day, 2 hours', '1d 2h', '1d2h', '1m30s', 'throws missing-unit']);
});

test('a slip is refused although the same values were seen without it', () => {
  value.toString({ style: 'long' });
  expect(outcome(() => value.toString({ style: 'long', maxunits: 1 }))).toBe(
    'throws invalid-argument',
  );
});

test('bad options throw every time', () => {
  for (let i = 0; i < 2; i++) {
    expect(outcome(() => value.toString({ maxUnits: 0 }))).toBe('throws invalid-argument');
  }
});

test('a foreign key may hold anything, and endless options stay right', () => {
  const loop = {};
  loop.loop = loop;
  expect(value.toString({ loop })).toBe('1d2h5m');
  expect(outcome(() => value.toString({ labels: { h: { one: loop } } }))).toBe(
    'throws invalid-argument',
  );
  for (let max = 0; max < 5000; max++) {
    expect(Duration.tryFrom(500, { max }) !== undefined).toBe(max >= 500);
  }
});

test.each([
  [200, 200],
  [400, 401],
])('after %d large objects, the first again makes %d resolutions in all', (count, calls) => {
  const resolve = jest.fn(() => 'resolved');
  const resolved = resolver<{ held: object }, string>(({ held }) => ({ held }), resolve);
  const objects = Array.from({ length: count }, () => new Map());
  for (const held of [...objects, objects[0]]) resolved({ held });
  expect(resolve).toHaveBeenCalledTimes(calls);
});
