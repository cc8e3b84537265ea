import { Duration } from '../../src/index.js';
import { outcome } from '../helpers.js';

const AMBIGUOUS = 'throws ambiguous';

describe.each([
  [
    'a minus after a comma or "and"',
    [
      ['1 week, -1 days, and 3 hours', AMBIGUOUS],
      ['1 week and -1 day 3h', AMBIGUOUS],
      ['-1 week, -1 days, 3 hours', AMBIGUOUS],
      ['1 week, -1 days', '6d'],
      ['1 hour, -90 minutes', '-30m'],
      ['1 week, -1 days, +3 hours', '6d3h'],
      ['1 week, -1 days, and -3 hours', '5d21h'],
      ['1w, - 1d 3h', '5d21h'],
      ['1w -1d 3h', '5d21h'],
      ['-1 day, 3 hours', '-1d3h'],
    ],
  ],
  [
    "underscores in a clock's decimals",
    [
      ['0:00:03.4_5_6', AMBIGUOUS],
      ['0:00:03.4567_8', AMBIGUOUS],
      ['0:00:03.456_78_9', AMBIGUOUS],
      ['0:00:03.456_7', '3s456ms700us'],
      ['0:00:03.456_789_012', '3s456ms789us12ns'],
    ],
  ],
  [
    'a slash between consecutive numbers',
    [
      ['2/3 d', AMBIGUOUS],
      ['4/5h', AMBIGUOUS],
      ['9/10 hr', AMBIGUOUS],
      ['2/3 hours', AMBIGUOUS],
      ['2/3 hour', '40m'],
      ['4/5 of a Day', '19h12m'],
      ['1/2 d', '12h'],
      ['3/4 h', '45m'],
      ['1/3 h', '20m'],
      ['1 2/3 h', '1h40m'],
      ['⅔ d', '16h'],
    ],
  ],
  [
    '≈',
    [
      ['≈ 5 min', '5m'],
      ['in ≈5m', '5m'],
      ['5≈6 min', 'throws syntax'],
    ],
  ],
  [
    'a mixed number with a hyphen',
    [
      ['1-1/2 hours', '1h30m'],
      ['2-¾ h', '2h45m'],
      ['-1-1/2 hours', '-1h30m'],
      ['1-2 hours', AMBIGUOUS],
      ['1/2-3/4 hour', AMBIGUOUS],
      ['1-3/2 h', 'throws syntax'],
    ],
  ],
  [
    'a clock that ends in seconds',
    [
      ['1:08.828s', '1m8s828ms'],
      ['1:02:03 sec', '1h2m3s'],
      ['1d 1:08.5s', '1d1m8s500ms'],
      ['1:30s', AMBIGUOUS],
      ['1:08.5 ms', 'throws syntax'],
    ],
  ],
])('%s', (_, rows) => {
  test.each(rows)('%j is %s', (text, result) => {
    expect(outcome(() => Duration.from(text))).toBe(result);
  });
});

test.each(['h:m', 'm:s', 'd:h:m:s'])('a clock that ends in seconds ignores clock: %s', (clock) => {
  expect(outcome(() => Duration.from('1:08.828s', { clock }))).toBe('1m8s828ms');
});
