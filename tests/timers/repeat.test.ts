import { getEventListeners } from 'node:events';
import { repeat, schedule } from '../../src/timers/index.js';
import { examples } from '../helpers.js';

const DAY = 86_400_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

/** The times of the calls within a span. `work` gives the milliseconds that a call takes. */
function beats(every, span, work: (call: number) => number = () => 0) {
  const times = [];
  const cancel = repeat(() => {
    times.push(performance.now());
    jest.advanceTimersByTime(work(times.length));
  }, every);
  while (performance.now() < span && jest.getTimerCount()) jest.advanceTimersToNextTimer();
  cancel();
  expect(jest.getTimerCount()).toBe(0);
  return times;
}

function skewTimers(milliseconds) {
  const { setTimeout } = globalThis;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((run, wait) => setTimeout(run, wait + milliseconds));
}

examples([
  [() => repeat(jest.fn(), 0), 'throws invalid-argument'],
  [() => repeat(jest.fn(), '-1s'), 'throws invalid-argument'],
  [() => repeat(jest.fn(), '1 month'), 'throws calendar-unit'],
  [() => repeat('1s', jest.fn()), 'throws invalid-argument'],
  [() => beats('1s', 3000), [1000, 2000, 3000]],
  [() => beats('30d', 60 * DAY), [30 * DAY, 60 * DAY]],
  [() => beats('2.5ms', 10), [3, 5, 8, 10]],
  [() => beats('1ns', 3), [1, 2, 3]],
]);

test('every period from 1 ms calls at each multiple, rounded up to the millisecond', () => {
  for (let hundredths = 100; hundredths <= 800; hundredths += 5) {
    jest.useFakeTimers();
    const expected = Array.from({ length: 100 }, (_, i) => Math.ceil(((i + 1) * hundredths) / 100));
    expect([hundredths, beats(hundredths / 100, hundredths)]).toEqual([hundredths, expected]);
  }
});

test.each([2, 3, 4, 5])('a period of %d ms keeps its beats if timers are 1 ms late', (period) => {
  skewTimers(1);
  expect(beats(period, 3 * period)).toEqual([period + 1, 2 * period + 1, 3 * period + 1]);
});

test('the time that a callback takes does not add up', () => {
  expect(beats('100ms', 300, () => 30)).toEqual([100, 200, 300]);
});

test('beats that pass during a long callback are skipped', () => {
  expect(beats('100ms', 500, (call) => (call === 1 ? 250 : 0))).toEqual([100, 400, 500]);
});

test.each([
  [7, [107, 207, 307]],
  [-1, [99, 199, 299]],
  [-51, [49, 149, 249, 349]],
  [250, [350]],
])('timers that are off by %d ms neither drift nor repeat a beat', (skew, times) => {
  skewTimers(skew);
  expect(beats('100ms', 290)).toEqual(times);
});

test('fake timers that leave the clock alone still give one call a period', () => {
  jest.useFakeTimers({ doNotFake: ['performance'] });
  const callback = jest.fn();
  repeat(callback, '1h');
  jest.advanceTimersByTime(DAY);
  expect(callback.mock.calls).toEqual(Array(24).fill([]));
});

test('a callback may cancel', () => {
  const callback = jest.fn(() => cancel());
  const cancel = repeat(callback, '1s');
  jest.advanceTimersByTime(5000);
  expect([callback.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
});

test("a callback's error is not hidden, and does not end the series", () => {
  const callback = jest.fn().mockImplementationOnce(() => {
    throw new Error('once');
  });
  repeat(callback, '1s');
  expect(() => jest.advanceTimersByTime(1000)).toThrow('once');
  jest.advanceTimersByTime(2000);
  expect(callback).toHaveBeenCalledTimes(3);
});

test.each([
  [100, 30, [130, 200, 300]],
  [100, 49, [149, 200, 300]],
  [100, 50, [150, 300]],
  [100, 90, [190, 300]],
  [100, 295, [395]],
  [6, 3, [9, 18]],
  [4, 2, [6, 8, 12]],
])(
  'with a period of %d ms and a first call %d ms late, the next is at least half a period away',
  (period, late, times) => {
    const { setTimeout } = globalThis;
    jest
      .spyOn(globalThis, 'setTimeout')
      .mockImplementationOnce((run, wait) => setTimeout(run, wait + late));
    expect(beats(period, 2.9 * period)).toEqual(times);
  },
);

describe.each([
  ['repeat', repeat, 2],
  ['schedule', schedule, 1],
])('%s with a signal', (_, start, callsInTwoSeconds) => {
  test.each([
    ['bare', (signal) => signal],
    ['as an option', (signal) => ({ signal })],
  ])('%s stops when it aborts', (_, wrap) => {
    const controller = new AbortController();
    const callback = jest.fn();
    start(callback, '1s', wrap(controller.signal));
    start(callback, '1h', wrap(controller.signal));
    jest.advanceTimersByTime(2000);
    controller.abort();
    expect([callback.mock.calls.length, jest.getTimerCount()]).toEqual([callsInTwoSeconds, 0]);
  });

  test('that has aborted never calls', () => {
    start(jest.fn(), '1s', AbortSignal.abort())();
    start(jest.fn(), '1s', AbortSignal.abort());
    expect(jest.getTimerCount()).toBe(0);
  });

  test('leaves no listener once it is cancelled', () => {
    const { signal } = new AbortController();
    start(jest.fn(), '1s', signal)();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});
