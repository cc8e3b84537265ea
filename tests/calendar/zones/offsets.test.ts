import { Temporal } from 'temporal-polyfill';
import {
  abbreviationAt,
  dstOffsetAt,
  hasDst,
  offsetAt,
  standardOffsetAt,
  transitions,
  zoneExists,
  zoneNames,
} from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

test.each([
  ['America/New_York', '2024-01-15', '-5h', '0s', 'EST'],
  ['America/New_York', '2024-07-15', '-5h', '1h', 'EDT'],
  ['Europe/Dublin', '2024-01-15', '0s', '0s', 'GMT'],
  ['Europe/Dublin', '2024-07-15', '0s', '1h', 'IST'],
  ['Antarctica/Troll', '2024-07-15', '0s', '2h', '+02'],
  ['Africa/Casablanca', '2024-07-15', '1h', '0s', '+01'],
  ['Europe/Moscow', '2012-07-15', '4h', '0s', undefined],
  ['Pacific/Apia', '2012-01-15', '13h', '1h', '+14'],
  ['Asia/Kathmandu', '2024-01-15', '5h45m', '0s', '+0545'],
  ['Asia/Tokyo', '2024-01-15', '9h', '0s', 'JST'],
  ['-03:30', '2024-01-15', '-3h30m', '0s', '-0330'],
])('%s on %s is %s plus %s', (zone, day, standard, dst, abbreviation) => {
  expect([`${standardOffsetAt(zone, day)}`, `${dstOffsetAt(zone, day)}`]).toEqual([standard, dst]);
  if (abbreviation) expect(abbreviationAt(zone, day)).toBe(abbreviation);
});

const at = (start, end) => transitions('Europe/Paris', start, end).map((change) => change.at);

examples([
  [() => offsetAt('Europe/Paris', '2024-10-27T02:30'), '2h'],
  [() => offsetAt('Europe/Paris', '2024-10-27T02:30', { disambiguation: 'later' }), '1h'],
  [() => offsetAt('Nowhere', 0), 'throws invalid-argument'],
  [() => at('2024-03-31T01:00Z', '2024-10-27T01:00Z'), ['2024-03-31T01:00:00Z']],
  [() => at(new Date('2024-01-01'), '2024-06'), ['2024-03-31T01:00:00.000Z']],
  [() => at('2024', '2024-06'), ['2024-03-31T03:00:00+02:00[Europe/Paris]']],
  [
    () => at(Temporal.PlainDate.from('2024-01-01'), '2024-06'),
    ['2024-03-31T03:00:00+02:00[Europe/Paris]'],
  ],
  [() => at('2025', '2024'), []],
  [() => at('0001', '9999'), 'throws out-of-range'],
  [() => transitions('UTC', '2000', '2020'), []],
  [() => [2018, 2019, 2020].map((year) => hasDst('America/Sao_Paulo', year)), [true, true, false]],
  [() => hasDst('Europe/Moscow', 2014), false],
  [() => hasDst('Europe/Paris'), 'throws invalid-argument'],
  [
    () => ['UTC', 'Asia/Kolkata', 'europe/paris', 'Paris', '', null].map(zoneExists),
    [true, true, true, false, false, false],
  ],
  [() => zoneNames().includes('Europe/Paris'), true],
]);
