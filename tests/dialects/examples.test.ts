import {
  dotnet,
  go,
  java,
  pandas,
  postgres,
  prometheus,
  protobuf,
  python,
  systemd,
} from '../../src/dialects/index.js';
import { examples } from '../helpers.js';

describe('nanospan/dialects', () => {
  examples([
    [() => go.format('26h'), '26h0m0s'],
    [() => go.parse('1d'), 'throws unknown-unit'],
    [() => java.format('-90m'), 'PT-1H-30M'],
    [() => python.parse('-1 day, 23:59:59'), '-1s'],
    [() => python.format('1ns'), 'throws inexact'],
    [() => pandas.format('-1h'), '-1 days +23:00:00'],
    [() => dotnet.parse('1.02:03:04.5000000'), '1d2h3m4s500ms'],
    [() => postgres.parse('@ 1 day -2 hours ago'), '-22h'],
    [() => postgres.parse('1 mon 2 days'), 'throws calendar-unit'],
    [() => postgres.parse('1 mon 2 days', { unitLengths: 'common' }), '32d'],
    [() => postgres.format('-26h'), '-26:00:00'],
    [() => systemd.parse('1M'), '30d10h30m'],
    [() => prometheus.format('-1s'), 'throws out-of-range'],
    [() => prometheus.format('1.5ms', { roundingMode: 'ceil' }), '2ms'],
    [() => protobuf.format('1.5s'), '1.500s'],
    [() => postgres.parse('1 day, 2 hours'), '1d2h'],
    [() => postgres.parse('PT1S1H'), 'throws syntax'],
    [() => postgres.parse('P1D1D'), 'throws syntax'],
    [() => postgres.parse('1-2-3', { unitLengths: 'common' }), 'throws syntax'],
    [() => pandas.parse('1h 30min'), '1h30m'],
    [() => pandas.parse('-01:00:00'), '-1h'],
    [() => pandas.parse('P1DT2H'), '1d2h'],
    [() => dotnet.parse('1:12:24:02'), '1d12h24m2s'],
    [() => python.parse('-1 23:59:50'), '-10s'],
  ]);
});
