import { execFileSync } from 'node:child_process';
import { deadline, sleep, timeoutSignal } from '../../src/timers/index.js';
import { examples, needsBuild, ROOT } from '../helpers.js';

const DAY = 86_400_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

examples([
  [() => deadline('1h').remaining().isGreaterThan('59m'), true],
  [() => deadline('-1h').remaining(), '0s'],
  [() => deadline('1.5us').remaining(), '1us500ns'],
  [() => deadline('soon'), 'throws syntax'],
  [() => deadline(undefined), 'throws invalid-argument'],
]);

test('it counts down by the monotonic clock, aborts at zero and stays there', () => {
  const { signal, remaining, cancel } = deadline('30d');
  jest.advanceTimersByTime(30 * DAY - 1);
  jest.setSystemTime(0);
  expect([signal.aborted, `${remaining()}`]).toEqual([false, '1ms']);
  jest.advanceTimersByTime(DAY);
  cancel();
  expect([signal.reason.name, `${remaining()}`]).toEqual(['TimeoutError', '0s']);
  expect(signal.reason).toBeInstanceOf(DOMException);
});

test('after cancel it never aborts, and still counts down', () => {
  const { signal, remaining, cancel } = deadline('30d');
  jest.advanceTimersByTime(26 * DAY);
  cancel();
  cancel();
  expect(jest.getTimerCount()).toBe(0);
  jest.advanceTimersByTime(DAY);
  expect(`${remaining()}`).toBe('3d');
  jest.advanceTimersByTime(9 * DAY);
  expect([signal.aborted, `${remaining()}`]).toEqual([false, '0s']);
});

test('nothing remains once the timer has fired, whatever the clock says', () => {
  jest.useFakeTimers({ doNotFake: ['performance'] });
  const { remaining } = deadline('1h');
  jest.advanceTimersByTime(3_600_000);
  expect(`${remaining()}`).toBe('0s');
});

test('a deadline lets Node end, and repeat holds it until cancelled', () => {
  needsBuild();
  const program = `const { deadline, repeat } = require('nanospan/timers');
    deadline('1h');
    let calls = 0;
    const cancel = repeat(() => ++calls === 3 && cancel(), '5ms');
    process.on('exit', () => process.stdout.write(String(calls)));`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 20_000 } as const;
  expect(execFileSync(process.execPath, ['--input-type=commonjs', '-e', program], options)).toBe(
    '3',
  );
});

test('without DOMException, the reason is an Error of the same name', async () => {
  const original = globalThis.DOMException;
  delete globalThis.DOMException;
  try {
    const signals = [deadline('1s').signal, timeoutSignal('1s')];
    const waiting = sleep('1m', signals[0]);
    jest.advanceTimersByTime(1000);
    await expect(waiting).rejects.toBeInstanceOf(Error);
    expect(signals.map(({ reason }) => reason.name)).toEqual(['TimeoutError', 'TimeoutError']);
  } finally {
    globalThis.DOMException = original;
  }
});
