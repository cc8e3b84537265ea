import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { examples } from '../helpers.js';

describe('nanospan/locale', () => {
  examples([
    [() => Duration.from('2 Stunden und 30 Minuten', { vocabulary: vocabulary('de') }), '2h30m'],
    [() => Duration.from('1.500 Sek.', { vocabulary: vocabulary('de') }), '25m'],
    [() => Duration.from('2天1小时30分钟', { vocabulary: vocabulary('zh') }), '2d1h30m'],
    [() => Duration.from('１時間３０分', { vocabulary: vocabulary('ja') }), '1h30m'],
    [() => Duration.from('saa 1 na dakika 30', { vocabulary: vocabulary('sw') }), '1h30m'],
    [() => Duration.from('يومان', { vocabulary: vocabulary('ar') }), '2d'],
    [
      () => Duration.from('3 Stündchen', { vocabulary: vocabulary('de', { hour: ['Stündchen'] }) }),
      '3h',
    ],
  ]);
});
