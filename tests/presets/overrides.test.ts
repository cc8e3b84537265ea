import { createFormatter, createParser } from '../../src/index.js';
import { outcome } from '../helpers.js';

test('a parser keeps the options that it was made with, also under overrides', () => {
  const options = { max: { hours: 9 }, unitLengths: { day: '8h' } };
  const parse = createParser(options);
  options.max.hours = 1;
  options.unitLengths.day = '1h';
  expect(outcome(() => [parse('1d'), parse('1d', { min: 0 })])).toEqual(['8h', '8h']);
});

test('a formatter keeps the options that it was made with, also under overrides', () => {
  const options = { units: ['h'], labels: { hour: { other: 'x' } } };
  const format = createFormatter(options);
  options.units.push('m');
  options.labels.hour.other = 'y';
  expect([format('150m'), format('150m', { spacer: ' ' })]).toEqual(['2x', '2 x']);
});

test('options that hold themselves are refused, and do not overflow the stack', () => {
  const labels = { hour: {} };
  labels.hour = labels;
  expect(outcome(() => createFormatter({ labels }))).toBe('throws invalid-argument');
});
