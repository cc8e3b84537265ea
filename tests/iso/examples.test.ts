import { formatISOFields, ISO_DURATION, parseISOFields } from '../../src/iso/index.js';
import { examples } from '../helpers.js';

describe('nanospan/iso', () => {
  examples([
    [
      () => parseISOFields('P1Y2M3DT120M6.5S'),
      { years: 1, months: 2, days: 3, minutes: 120, seconds: 6.5 },
    ],
    [() => parseISOFields('-P1W'), { negative: true, weeks: 1 }],
    [() => parseISOFields('PT1.5H1.5M', { allowMultipleFractions: false }), 'throws syntax'],
    [() => formatISOFields({ years: 1, hours: 12 }), 'P1YT12H'],
    [() => formatISOFields({ seconds: 1e-7 }), 'PT0.0000001S'],
    [() => formatISOFields({}), 'PT0S'],
    [() => 'Please wait PT5M, then retry'.match(ISO_DURATION)[0], 'PT5M'],
  ]);
});
