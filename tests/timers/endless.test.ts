import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { Duration } from '../../src/index.js';
import { deadline, repeat, schedule, sleep, timeoutSignal } from '../../src/timers/index.js';
import { errorOf, needsBuild, ROOT } from '../helpers.js';

const HUNDRED_DAYS = 8_640_000_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each([
  ['sleep', (done, signal) => sleep(Infinity, signal).then(done, () => undefined)],
  ['schedule', (done, signal) => schedule(done, Infinity, signal)],
  ['repeat', (done, signal) => repeat(done, Infinity, signal)],
])('%s of Infinity waits until it is aborted, and leaves nothing behind', async (_, start) => {
  const controller = new AbortController();
  const done = jest.fn();
  start(done, controller.signal);
  await jest.advanceTimersByTimeAsync(HUNDRED_DAYS);
  expect([done.mock.calls, jest.getTimerCount()]).toEqual([[], 1]);
  controller.abort();
  expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
});

test('a limit of Infinity never aborts, and holds no timer', () => {
  const { signal, remaining, cancel } = deadline(Infinity);
  const other = timeoutSignal(Infinity);
  expect(jest.getTimerCount()).toBe(0);
  jest.advanceTimersByTime(HUNDRED_DAYS);
  cancel();
  expect([signal.aborted, other.aborted, remaining()]).toEqual([false, false, Duration.MAX]);
});

test('a wait of -Infinity is zero', () => {
  const callback = jest.fn();
  schedule(callback, -Infinity);
  const { signal, remaining } = deadline(-Infinity);
  expect(`${remaining()}`).toBe('0s');
  jest.advanceTimersByTime(0);
  expect([callback.mock.calls.length, signal.aborted]).toEqual([1, true]);
  expect(errorOf(() => repeat(callback, -Infinity)).message).toContain('not -Infinity');
});

test('on real timers it keeps Node running, with no overflow warning', () => {
  needsBuild();
  const program = `const { sleep, timeoutSignal } = require('nanospan/timers');
    process.on('warning', ({ name }) => console.log(name));
    sleep(Infinity, timeoutSignal('30ms')).catch(({ name }) => console.log(name));`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 20_000 } as const;
  expect(execFileSync(process.execPath, ['--input-type=commonjs', '-e', program], options)).toBe(
    'TimeoutError\n',
  );
});
