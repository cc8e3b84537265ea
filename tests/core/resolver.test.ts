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
  for (let max = 0; max < 1000; max++) {
    expect(Duration.tryFrom(500, { max }) !== undefined).toBe(max >= 500);
  }
});
