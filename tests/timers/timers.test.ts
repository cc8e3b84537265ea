import { getEventListeners } from 'node:events';
import { repeat, schedule, sleep, stopwatch, timeoutSignal } from '../../src/timers/index.js';
import { outcome } from '../helpers.js';

const DAY = 86_400_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each([
  ['30d', 30 * DAY],
  ['400d', 400 * DAY],
  [2 ** 31 - 1, 2 ** 31 - 1],
  [2 ** 31, 2 ** 31],
  ['10ms1ns', 11],
])('schedule waits %s, and calls back once', (wait, milliseconds) => {
  const callback = jest.fn();
  schedule(callback, wait);
  jest.advanceTimersByTime(milliseconds - 1);
  expect(callback).not.toHaveBeenCalled();
  jest.advanceTimersByTime(1);
  expect(callback.mock.calls).toEqual([[]]);
  expect(jest.getTimerCount()).toBe(0);
});

test('a negative wait is zero, and still not synchronous', () => {
  const callback = jest.fn();
  schedule(callback, '-40d');
  expect(callback).not.toHaveBeenCalled();
  jest.advanceTimersByTime(0);
  expect(callback).toHaveBeenCalled();
});

test('cancelling works after the first platform timer has run out', () => {
  const cancel = schedule(jest.fn(), '30d');
  jest.advanceTimersByTime(29 * DAY);
  cancel();
  expect(jest.getTimerCount()).toBe(0);
});

test('each sleep adds one listener to its signal', async () => {
  const { signal } = new AbortController();
  const waits = Array.from({ length: 10 }, () => sleep('1s', signal));
  expect(getEventListeners(signal, 'abort')).toHaveLength(10);
  jest.advanceTimersByTime(1000);
  await Promise.all(waits);
});

test('sleep resolves after 30 days and removes its listener', async () => {
  const { signal } = new AbortController();
  const done = jest.fn();
  sleep('30d', { signal }).then(done);
  await jest.advanceTimersByTimeAsync(30 * DAY - 1);
  expect(done).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalled();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an abort rejects with its reason and leaves nothing behind', async () => {
  const controller = new AbortController();
  const waiting = sleep('30d', { signal: controller.signal });
  jest.advanceTimersByTime(26 * DAY);
  controller.abort('stop');
  await expect(waiting).rejects.toBe('stop');
  await expect(sleep('1s', { signal: controller.signal })).rejects.toBe('stop');
  expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
});

test('bad input is refused', async () => {
  await expect(sleep('soon')).rejects.toMatchObject({ code: 'syntax' });
  await expect(sleep('1s', { signal: 'x' })).rejects.toMatchObject({ code: 'invalid-argument' });
  expect(outcome(() => schedule('1s', jest.fn()))).toBe('throws invalid-argument');
  expect(jest.getTimerCount()).toBe(0);
});

test('timeoutSignal aborts with a TimeoutError, and none of its timers keeps Node running', () => {
  const timers = jest.spyOn(globalThis, 'setTimeout');
  const signal = timeoutSignal('30d');
  jest.advanceTimersByTime(30 * DAY - 1);
  expect(signal.aborted).toBe(false);
  expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false, false]);
  jest.advanceTimersByTime(1);
  expect(signal.reason.name).toBe('TimeoutError');
  timers.mockRestore();
});

test.each([
  ['sleep', () => sleep('30d')],
  ['schedule', () => schedule(jest.fn(), '30d')],
  ['repeat', () => repeat(jest.fn(), '20d')],
])('each timer of %s keeps Node running', (_, start) => {
  const timers = jest.spyOn(globalThis, 'setTimeout');
  start();
  jest.advanceTimersByTime(29 * DAY);
  expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([true, true]);
  timers.mockRestore();
});

test('timeoutSignal works where a timer is a number, as in a browser', () => {
  const { setTimeout } = globalThis;
  const timers = jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((run, wait) => Number(setTimeout(run, wait)));
  const signal = timeoutSignal('1s');
  jest.advanceTimersByTime(1000);
  expect(signal.aborted).toBe(true);
  timers.mockRestore();
});

test('a stopwatch counts from its start, and ignores the wall clock', () => {
  jest.advanceTimersByTime(700);
  const elapsed = stopwatch();
  jest.advanceTimersByTime(1500);
  jest.setSystemTime(0);
  expect(`${elapsed()}`).toBe('1s500ms');
});

test('sleep takes a bare signal', async () => {
  const controller = new AbortController();
  const waiting = sleep('1h', controller.signal);
  controller.abort(null);
  await expect(waiting).rejects.toBe(null);
  await expect(sleep('1h', AbortSignal.abort('stop'))).rejects.toBe('stop');
  expect(jest.getTimerCount()).toBe(0);
});

test.each([null, { signal: null }, undefined, 0])('sleep takes %j for no signal', async (none) => {
  const waiting = sleep('1s', none);
  jest.advanceTimersByTime(1000);
  await expect(waiting).resolves.toBeUndefined();
});

test("a polyfill's signal with no reason rejects with an AbortError", async () => {
  const signal = Object.assign(new EventTarget(), { aborted: true });
  await expect(sleep('1s', signal)).rejects.toMatchObject({ name: 'AbortError' });
});
