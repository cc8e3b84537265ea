import { createFormatter } from '../../src/index.js';
import { examples } from '../helpers.js';

examples([
  [
    () => createFormatter({ style: 'short' }).formatToParts('5m'),
    [
      { type: 'number', value: '5', unit: 'minute' },
      { type: 'literal', value: ' ' },
      { type: 'unit', value: 'min', unit: 'minute' },
    ],
  ],
]);

describe('parts', () => {
  const shown = (options, input) =>
    createFormatter(options)
      .formatToParts(input)
      .map(({ type, value }) => `${type[0]}:${value}`);

  examples([
    [
      () => shown({ style: 'long' }, '-1000d1h'),
      ['n:-1,000', 'l: ', 'u:days', 'l:, ', 'n:1', 'l: ', 'u:hour'],
    ],
    [() => shown({ locale: 'sw' }, '2h'), ['u:saa', 'l: ', 'n:2']],
    [() => shown({ locale: 'ar' }, '2d'), ['u:يومان']],
    [() => shown({ spacer: '_', pad: 'space' }, '2h'), ['l: ', 'n:2', 'l:_', 'u:h']],
    [() => shown({ sign: (text) => `(${text})` }, '-2h'), ['l:(', 'n:2', 'u:h', 'l:)']],
    [() => shown({ sign: (text) => text.toUpperCase() }, '-2h'), ['l:2H']],
  ]);
});

test('changing the parts that one call gave does not change the next', () => {
  const { formatToParts } = createFormatter({ style: 'short' });
  for (const part of formatToParts('1h5m')) Object.assign(part, { value: 'changed' });
  expect(
    formatToParts('1h5m')
      .map(({ value }) => value)
      .join(''),
  ).toBe('1 hr, 5 min');
});
