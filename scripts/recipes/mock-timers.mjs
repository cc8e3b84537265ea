import { deepStrictEqual, match, throws } from 'node:assert';
import { mock } from 'node:test';
import { recipe } from './project.mjs';

const LONGEST_TIMER = 2 ** 31 - 1;
const THIRTY_DAYS = 30 * 86_400_000;

export async function checkMockTimers(project) {
  const test = (code) => project.node(code, '--test-reporter=tap');
  match(test(recipe('Tests')), /^# pass 1$/m);
  throws(() => test(recipe('Tests').replace(/mock\.method.*/, '')), { stdout: /remaining/ });

  const { repeat, schedule } = await project.import('nanospan/timers');
  function callsAfter(start, wait, ticks) {
    mock.timers.enable({ apis: ['setTimeout', 'Date'] });
    mock.method(performance, 'now', () => Date.now());
    const callback = mock.fn();
    const cancel = start(callback, wait);
    for (const ms of ticks) mock.timers.tick(ms);
    const count = callback.mock.callCount();
    cancel();
    mock.reset();
    return count;
  }
  deepStrictEqual(callsAfter(repeat, '1s', [1000, 1000, 1000]), 3);
  deepStrictEqual(callsAfter(repeat, '1s', [3000]), 1);
  deepStrictEqual(callsAfter(schedule, '30d', [LONGEST_TIMER, THIRTY_DAYS - LONGEST_TIMER]), 1);
  deepStrictEqual(callsAfter(schedule, '30d', [THIRTY_DAYS]), 0);
}
