import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { outcome } from '../helpers.js';

const AMBIGUOUS = 'throws ambiguous';

const optionsFor = (locale) => ({ vocabulary: vocabulary(locale), unitLengths: 'common' });

describe.each([
  [
    'a letter that breaks the order',
    [
      ['id', '1j 5m 30d', AMBIGUOUS],
      ['id', '2h 3j 5m 30d', AMBIGUOUS],
      ['id', '30m 2 hari', AMBIGUOUS],
      ['tr', '5dk 30s', AMBIGUOUS],
      ['tr', '1s 5d 30s önce', AMBIGUOUS],
      ['es', '2s 3d', AMBIGUOUS],
      ['fr', 'il y a 1s 2j', AMBIGUOUS],
      ['de', '2s 30m', AMBIGUOUS],
      ['de', '2m 3T', AMBIGUOUS],
      ['ja', '2m 3d', AMBIGUOUS],
      ['de', '13m 3T', '3d13m'],
      ['en', '5s 2m', '2m5s'],
      ['tr', '5dk + 30s', '1d6h5m'],
      ['tr', '30s 2g', '3d6h'],
      ['tr', '5dk 30s 2g', '3d6h5m'],
      ['tr', '5dk 30 saat', '1d6h5m'],
      ['ro', '1h 30d', '30d1h'],
    ],
  ],
  [
    'an m after years',
    [
      ['de', '1J 6m', AMBIGUOUS],
      ['de', 'vor 1y 6m', AMBIGUOUS],
      ['cs', '2 roky 6m', AMBIGUOUS],
      ['zh', '1年6m', AMBIGUOUS],
      ['de', '1y 6m', '365d6m'],
      ['de', '1J 30m', '365d30m'],
      ['de', '1J 6m 5s', '365d6m5s'],
      ['ru', '1г 6м', '545d'],
    ],
  ],
  [
    'an m that is months before seconds',
    [
      ['uk', '5м 30с', AMBIGUOUS],
      ['uk', '45М 30С', AMBIGUOUS],
      ['ru', '1 г. 5 м. 30 с', AMBIGUOUS],
      ['es', 'hace 5 m 30 s', AMBIGUOUS],
      ['uk', '5м + 30с', '150d30s'],
      ['de', '5 M 30 s', '150d30s'],
      ['ru', '5м 30с', '5m30s'],
    ],
  ],
])('%s', (_, rows) => {
  test.each(rows)('in %s, %j gives %s', (locale, text, result) => {
    expect(outcome(() => Duration.from(text, optionsFor(locale)))).toBe(result);
  });
});

test('the message names both units, at the letter that breaks the order', () => {
  expect(Duration.safeParse('5dk 30s', optionsFor('tr')).issues).toEqual([
    {
      code: 'ambiguous',
      message: '"30s" may be hours or seconds; write the unit in full',
      start: 4,
      end: 7,
    },
  ]);
});
