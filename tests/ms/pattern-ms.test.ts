import fc from 'fast-check';
import * as pattern from '../../src/format/pattern.js';
import { Duration } from '../../src/index.js';
import { patternMs } from '../../src/ms/index.js';
import { check, examples, MODES, outcome } from '../helpers.js';
import { milliseconds } from './arbitraries.js';

examples([
  [() => patternMs(3600000, 'h[h] m[m]'), '1h 0m'],
  [() => patternMs(3725500, 'm:ss'), '62:05'],
  [() => patternMs(1345, 's.SS[s]', { roundingMode: 'halfExpand' }), '1.35s'],
  [
    () => patternMs(93784005, 'd hh mm ss', { roundingMode: 'ceil' }).split(' '),
    ['1', '02', '03', '05'],
  ],
  [() => patternMs(NaN, 'h[h] mm[m]'), '-h --m'],
  [() => patternMs(1000, 'HH:mm'), 'throws invalid-argument'],
  [() => patternMs('1000', 'm:ss'), 'throws invalid-argument'],
]);

examples([
  [() => patternMs(Infinity, '[T+]mm:ss.SSS'), 'T+--:--.---'],
  [() => patternMs(-Infinity, '[h]:mm'), '-:--'],
  [() => patternMs(NaN, 'HH:mm'), 'throws invalid-argument'],
  [() => patternMs(-1500, 'm:ss'), '-0:01'],
  [() => patternMs(-500, 'm:ss'), '0:00'],
  [() => patternMs(1e22, 's'), 'throws out-of-range'],
  [() => patternMs(1000), 'throws invalid-argument'],
  [() => patternMs(1000n, 's'), 'throws invalid-argument'],
  [() => patternMs(1000, 's'.repeat(1001)), 'throws too-long'],
  [() => patternMs(1000, 's', 'ceil'), 'throws invalid-argument'],
  [() => patternMs(1000, 's', { roundingMode: 'up' }), 'throws invalid-argument'],
  [() => patternMs(1000, 's', { roundingmode: 'ceil' }), 'throws invalid-argument'],
  [() => patternMs(1500, 's', { retries: 3 }), '1'],
]);

test("patternMs gives toPattern's answer", () => {
  const piece = fc.constantFrom(
    ..."w d h hh m mm s ss S SSS SSSSSSSSSS : : . [h] [,] ' H [".split(' '),
    ' ',
  );
  const patterns = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
  const options = fc.option(fc.record({ roundingMode: fc.constantFrom(...MODES) }), {
    nil: undefined,
  });
  const values = milliseconds.filter((ms) => !!Duration.tryFrom(ms));
  check(
    fc.property(values, patterns, options, (ms, written, given) => {
      expect(outcome(() => patternMs(ms, written, given))).toBe(
        outcome(() => Duration.from(ms).toPattern(written, given)),
      );
    }),
    3000,
  );
});

test('a pattern is compiled once for each mode, and only so many are kept', () => {
  const spy = jest.spyOn(pattern, 'compilePattern');
  const write = () =>
    [undefined, 'ceil'].map((roundingMode) => patternMs(1500, '[once ]s', { roundingMode }));
  expect([...write(), ...write()]).toEqual(['once 1', 'once 2', 'once 1', 'once 2']);
  expect(spy).toHaveBeenCalledTimes(2);
  for (let i = 0; i < 256; i++) patternMs(1, `${i} s`);
  spy.mockClear();
  write();
  expect(spy).toHaveBeenCalledTimes(2);
  spy.mockRestore();
});
