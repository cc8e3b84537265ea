import { Duration } from '../../src/index.js';
import { examples } from '../helpers.js';

examples([
  [() => Duration.from('3598.766s').total('s', { roundingMode: 'floor' }), 3598],
  [() => Duration.from('-1ns').total('s', { roundingMode: 'ceil' }), 0],
  [() => Duration.from('200d1ns').total('d', { roundingMode: 'ceil' }), 201],
]);
