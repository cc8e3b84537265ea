import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { clockMs, humanMs, liveText, relativeMs } from '../../src/ms/index.js';
import { check, examples } from '../helpers.js';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

const countdownTo = (end) => (now) => clockMs(Math.max(0, end - now), { roundingMode: 'ceil' });

/** Each `[time, text]` that is shown within a span from the time 0. */
function shownIn(span, render) {
  jest.setSystemTime(0);
  const shown = [];
  const cancel = liveText(render, (text) => shown.push([Date.now(), text]));
  jest.advanceTimersByTime(span);
  cancel();
  expect(jest.getTimerCount()).toBe(0);
  return shown;
}

/** A text that is `'B'` from one time until another, `'A'` before and `last` after. */
const between = (from, to, last) => (now) => (now < from ? 'A' : now < to ? 'B' : last);

const texts = (shown) => shown.map(([time, text]) => `${time} ${text}`);

examples([
  [() => texts(shownIn(9000, countdownTo(2005))), ['0 0:03', '5 0:02', '1005 0:01', '2005 0:00']],
  [() => texts(shownIn(200_000, between(150_001, Infinity))), ['0 A', '150001 B']],
  [() => texts(shownIn(9000, between(1000, 2000, 'A'))), ['0 A', '1000 B', '2000 A']],
  [() => texts(shownIn(9000, between(1000, 1016, 'C'))), ['0 A', '1000 B', '1016 C']],
  [() => texts(shownIn(9000, between(1000, 1015, 'C'))), ['0 A', '1015 C']],
  [() => texts(shownIn(50, String)), ['0 0', '16 16', '32 32', '48 48']],
  [() => texts(shownIn(130_000, () => `${Date.now()}`)), ['0 0', '60000 60000', '120000 120000']],
  [() => texts(shownIn(100, () => '')), ['0 ']],
  [() => liveText('soon', jest.fn()), 'throws invalid-argument'],
  [() => liveText(String), 'throws invalid-argument'],
  [() => liveText(Number, jest.fn()), 'throws invalid-argument'],
  [() => liveText(String, jest.fn(), 'signal'), 'throws invalid-argument'],
]);

test('it is never more than 16 ms behind a look at every millisecond, and never ahead', () => {
  const writer = fc.constantFrom(
    ...['m:ss', 'm:ss.S', 's.SS', 's.SSS', 'h:mm'].map((shape) => (ms) => clockMs(ms, shape)),
    (ms) => relativeMs(ms, { ifZero: 'now' }),
    (ms) => humanMs(ms, 'narrow'),
    (ms) => (Math.floor(ms / 500) % 2 ? ':' : ' '),
  );
  check(
    fc.property(writer, fc.integer({ min: -95_000, max: 95_000 }), (write, at) => {
      const looks = Array.from({ length: 4000 }, (_, now) => write(at - now));
      const shown = new Map(shownIn(looks.length, (now) => write(at - now)));
      let label;
      let rightAt = 0;
      const faults = looks.flatMap((text, now) => {
        const isRepeatOrEarly = shown.has(now) && (shown.get(now) !== text || text === label);
        label = shown.get(now) ?? label;
        if (label === text) rightAt = now;
        return isRepeatOrEarly || now - rightAt > 16 ? [now] : [];
      });
      expect(faults).toEqual([]);
    }),
    100,
  );
});

test('a change that goes back is seen if it is as long as the text before it lasted', () => {
  check(
    fc.property(fc.integer({ min: 16, max: 200_000 }), (from) => {
      expect(texts(shownIn(2 * from, between(from, 2 * from, 'A')))).toEqual([
        '0 A',
        `${from} B`,
        `${2 * from} A`,
      ]);
    }),
    200,
  );
});

test('a wake renders at most 40 times, and at most a minute ahead', () => {
  check(
    fc.property(fc.oneof(fc.nat(200_000), fc.integer({ min: 59_980, max: 60_001 })), (from) => {
      const byWake = new Map();
      shownIn(200_000, (now) => {
        byWake.set(Date.now(), [...(byWake.get(Date.now()) ?? []), now - Date.now()]);
        return between(from, Infinity)(now);
      });
      for (const ahead of byWake.values()) {
        expect(ahead.length).toBeLessThanOrEqual(40);
        expect(ahead.filter((ms) => ms < 0 || ms > 60_000)).toEqual([]);
      }
    }),
    200,
  );
});

test('an old label takes two renders a minute', () => {
  const render = jest.fn(() => 'a year ago');
  liveText(render, jest.fn());
  render.mockClear();
  jest.advanceTimersByTime(600_000);
  expect(render).toHaveBeenCalledTimes(20);
});

test.each([
  [-3, ['0 0:03', '1000 0:02', '2000 0:01', '3000 0:00']],
  [1200, ['0 0:03', '2200 0:01', '4200 0:00']],
])('timers that are off by %d ms show nothing early or twice', (skew, expected) => {
  const { setTimeout } = globalThis;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((run, wait) => setTimeout(run, Math.max(1, wait + skew)));
  expect(texts(shownIn(9000, countdownTo(3000)))).toEqual(expected);
});

test('the time that show takes does not delay the next text', () => {
  const times = [];
  liveText(countdownTo(2000), () => {
    times.push(Date.now());
    jest.advanceTimersByTime(300);
  });
  jest.advanceTimersByTime(5000);
  expect(times).toEqual([0, 1000, 2000]);
});

test.each([
  [864e5, '1 day ago'],
  [-864e5, 'in 1 day'],
])('a minute after the clock jumps by %d ms, the label is right', (jump, text) => {
  const show = jest.fn();
  liveText((now) => relativeMs(-now, { smallestUnit: 'h' }), show);
  jest.setSystemTime(jump);
  jest.advanceTimersByTime(60_000);
  expect(show).toHaveBeenLastCalledWith(text);
});

describe('a signal', () => {
  test.each([1, 2])('may be aborted by call %d of show', (last) => {
    const ended = new AbortController();
    const show = jest.fn(() => show.mock.calls.length === last && ended.abort());
    liveText(countdownTo(9000), show, ended.signal);
    jest.advanceTimersByTime(5000);
    expect([show.mock.calls.length, jest.getTimerCount()]).toEqual([last, 0]);
    expect(getEventListeners(ended.signal, 'abort')).toEqual([]);
  });

  test('that has aborted shows nothing', () => {
    const show = jest.fn();
    liveText(String, show, { signal: AbortSignal.abort() })();
    expect([show.mock.calls, jest.getTimerCount()]).toEqual([[], 0]);
  });

  test('keeps no listener after a cancel', () => {
    const { signal } = new AbortController();
    liveText(String, jest.fn(), signal)();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('an error', () => {
  const fail = () => {
    throw new Error('broken');
  };

  test.each([
    ['render', fail, jest.fn()],
    ['show', String, fail],
  ])('from %s at the start is thrown, and leaves nothing behind', (_, render, show) => {
    const { signal } = new AbortController();
    expect(() => liveText(render, show, signal)).toThrow('broken');
    expect([jest.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  });

  test('from render is uncaught once its time has come, and the label goes on', () => {
    const show = jest.fn();
    liveText((now) => (now < 1000 ? 'A' : now < 5000 ? fail() : 'B'), show);
    jest.advanceTimersByTime(999);
    expect(() => jest.advanceTimersByTime(1)).toThrow('broken');
    jest.advanceTimersByTime(4000);
    expect(show.mock.calls).toEqual([['A'], ['B']]);
  });

  test('from show is uncaught, and that text is not given again', () => {
    const show = jest.fn((text) => text === '0:01' && fail());
    liveText(countdownTo(2000), show);
    expect(() => jest.advanceTimersByTime(1000)).toThrow('broken');
    jest.advanceTimersByTime(200_000);
    expect(show.mock.calls).toEqual([['0:02'], ['0:01'], ['0:00']]);
  });
});
