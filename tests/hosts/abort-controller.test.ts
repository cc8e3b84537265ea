import { deadline, repeat, schedule, sleep, timeoutSignal } from '../../src/timers/index.js';

/** React Native's, whose signal has no `reason`. */
class ForgetfulController {
  signal = Object.assign(new EventTarget(), { aborted: false }) as AbortSignal;

  abort() {
    Object.assign(this.signal, { aborted: true }).dispatchEvent(new Event('abort'));
  }
}

const real = { AbortController, DOMException };

beforeEach(() => {
  jest.useFakeTimers();
  Object.assign(globalThis, { AbortController: ForgetfulController, DOMException: undefined });
});

afterEach(() => {
  Object.assign(globalThis, real);
  jest.useRealTimers();
});

async function expectRejection(promise, name) {
  const error = await promise.catch((reason) => reason);
  expect(error).toBeInstanceOf(Error);
  expect(error.name).toBe(name);
}

test.each([
  ['timeoutSignal', () => timeoutSignal('1s')],
  ['deadline', () => deadline('1s').signal],
])('a sleep on the signal of %s rejects with a TimeoutError', async (_, start) => {
  const signal = start();
  const waiting = sleep('1h', signal);
  jest.advanceTimersByTime(999);
  expect(signal.reason).toBeUndefined();
  jest.advanceTimersByTime(1);
  await expectRejection(waiting, 'TimeoutError');
  await expectRejection(sleep('1h', signal), 'TimeoutError');
  expect(jest.getTimerCount()).toBe(0);
});

test("an abort of the user's own stops every timer, and a sleep rejects with an AbortError", async () => {
  const controller = new AbortController();
  const waiting = sleep('1h', controller.signal);
  schedule(jest.fn(), '1h', controller.signal);
  repeat(jest.fn(), '1h', controller.signal);
  expect(jest.getTimerCount()).toBe(3);
  controller.abort(new Error('dropped'));
  await expectRejection(waiting, 'AbortError');
  expect(jest.getTimerCount()).toBe(0);
});
