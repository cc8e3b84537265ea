import { Duration } from '../../src/index.js';
import { examples } from '../helpers.js';

examples([
  [() => Duration.from('1h55m40s').toHuman(), '1 hour, 56 minutes'],
  [() => Duration.from('1h55m').toHuman({ adjacentUnits: 1 }), '2 hours'],
  [() => Duration.from(1236.5).toHuman(), '1.24 seconds'],
  [() => Duration.from('59.99s').toHuman('narrow'), '1m'],
  [() => Duration.ZERO.toHuman(), '0 seconds'],
  [() => Duration.from('-1.2365s').toHuman({ locale: 'de', style: undefined }), '-1,24 Sekunden'],
  [() => Duration.from('1.6s').toHuman({ smallestUnit: 's' }), '2 seconds'],
  [() => Duration.from('1d2h3m4s').toHuman({ maxUnits: 3, style: 'narrow' }), '1d 2h 3m'],
  [() => Duration.from('1h').toHuman({ adjacentUnit: 1 }), 'throws invalid-argument'],
]);
