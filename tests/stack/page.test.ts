/**
 * Runs the recipes for a page as docs/recipes.md has them, with the real React and Vue.
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { act, createElement, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { createSSRApp, h, nextTick, ref } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import * as main from '../../src/index.js';
import * as plain from '../../src/ms/index.js';
import { ROOT } from '../helpers.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const oneFile = basename(JSON.parse(read('package.json')).unpkg);
const MODULES = {
  nanospan: main,
  'nanospan/ms': plain,
  [`./${oneFile}`]: plain,
};

function exportsOf(code) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exports = {};
  new Function('require', 'exports', ts.transpile(code, compilerOptions))(
    (name) => MODULES[name] ?? jest.requireActual(name),
    exports,
  );
  return exports as Record<string, CallableFunction>;
}

/** The last block of code under a heading. */
function blockOf(heading) {
  const section = read('docs/recipes.md').split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  return [...section.matchAll(/```\w+\n([^]*?)```/g)].at(-1)[1];
}

const recipe = (heading) => exportsOf(blockOf(heading));

const MINUTE = 60_000;
const SERVER_NOW = 10 * MINUTE;

let label;
let complaints;

beforeEach(() => {
  jest.useFakeTimers({ now: SERVER_NOW, doNotFake: ['nextTick', 'queueMicrotask'] });
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  label = document.createElement('p');
  complaints = jest.fn();
  jest.spyOn(console, 'error').mockImplementation(complaints);
  jest.spyOn(console, 'warn').mockImplementation(complaints);
});

afterEach(() => {
  expect(complaints.mock.calls).toEqual([]);
  jest.restoreAllMocks();
  jest.useRealTimers();
});

describe('React, in StrictMode', () => {
  const { Ago } = recipe('React');
  const page = (props) => createElement(StrictMode, null, createElement(Ago as never, props));

  test('keeps one timer, restarts when render changes, and stops when it is unmounted', () => {
    const root = createRoot(label);
    act(() => root.render(page({ posted: 0 })));
    expect([label.textContent, jest.getTimerCount()]).toEqual(['10 minutes ago', 1]);
    act(() => jest.advanceTimersByTime(MINUTE));
    expect(label.textContent).toBe('11 minutes ago');
    act(() => root.render(page({ posted: 11 * MINUTE - 5000 })));
    expect([label.textContent, jest.getTimerCount()]).toEqual(['5 seconds ago', 1]);
    act(() => jest.advanceTimersByTime(1000));
    expect(label.textContent).toBe('6 seconds ago');
    act(() => root.unmount());
    expect(jest.getTimerCount()).toBe(0);
  });

  test.each([
    [SERVER_NOW, 0],
    [undefined, 1],
  ])('hydrates minutes later, and with a serverNow of %p has %d mismatches', (serverNow, count) => {
    const props = { posted: 0, serverNow };
    label.innerHTML = renderToString(page(props));
    expect([label.textContent, jest.getTimerCount()]).toEqual(['10 minutes ago', 0]);
    jest.advanceTimersByTime(5 * MINUTE);
    const onRecoverableError = jest.fn();
    act(() => void hydrateRoot(label, page(props), { onRecoverableError }));
    expect(label.textContent).toBe('15 minutes ago');
    expect(onRecoverableError).toHaveBeenCalledTimes(count);
  });
});

test('Vue hydrates with no mismatch, restarts when a ref changes, and stops when it is unmounted', async () => {
  const { useLiveText } = recipe('Vue');
  const posted = ref(0);
  const setup = () => {
    const text = useLiveText((now) => plain.relativeMs(posted.value - now), SERVER_NOW);
    return () => h('time', text.value);
  };
  const state = () => nextTick(() => [label.textContent, jest.getTimerCount()]);
  label.innerHTML = await renderVue(createSSRApp({ setup }));
  expect(await state()).toEqual(['10 minutes ago', 0]);
  const app = createSSRApp({ setup });
  jest.advanceTimersByTime(5 * MINUTE);
  app.mount(label);
  expect(await state()).toEqual(['15 minutes ago', 1]);
  posted.value = 15 * MINUTE - 5000;
  expect(await state()).toEqual(['5 seconds ago', 1]);
  jest.advanceTimersByTime(1000);
  expect(await state()).toEqual(['6 seconds ago', 1]);
  app.unmount();
  expect(jest.getTimerCount()).toBe(0);
});

test("the store keeps Svelte's contract: a value at once, each change, and an end", () => {
  const run = jest.fn();
  const [, code] = /A store is `(.+?)`/.exec(read('docs/recipes.md'));
  const storeOf = new Function('liveText', 'render', `return ${code}`);
  const store = storeOf(plain.liveText, (now) => plain.relativeMs(-now));
  const unsubscribe = store.subscribe(run, jest.fn());
  expect(run.mock.calls).toEqual([['10 minutes ago']]);
  jest.advanceTimersByTime(MINUTE);
  unsubscribe();
  expect([run.mock.calls.at(-1), jest.getTimerCount()]).toEqual([['11 minutes ago'], 0]);
});

test.each([
  [1500, ['0:02', '0:01', 'Time is up', 'Time is up']],
  [-6000, ['Time is up', 'Time is up']],
])('a countdown of %d ms stops at zero', (left, expected) => {
  recipe('A countdown').countDown(label, Date.now() + left);
  const texts = expected.map(() => {
    const text = label.textContent;
    jest.advanceTimersByTime(1000);
    return text;
  });
  expect([texts, jest.getTimerCount()]).toEqual([expected, 0]);
});

test.each([
  ['changes each minute', (left) => plain.relativeMs(left, { smallestUnit: 'minute' })],
  ['never changes', () => 'Soon'],
  ['is empty', () => ''],
])('a countdown whose text %s stops at its last millisecond', (_, write) => {
  recipe('A countdown').countDown(label, Date.now() + 90_500, write);
  jest.advanceTimersByTime(90_499);
  expect([label.textContent, jest.getTimerCount()]).toEqual([write(1), 1]);
  jest.advanceTimersByTime(1);
  expect([label.textContent, jest.getTimerCount()]).toEqual(['Time is up', 0]);
});

test('a feed says "just now" from the future until a whole second has passed', () => {
  const { ago } = recipe('A feed');
  expect([-MINUTE, -1, 0, 999, 1000].map((now) => ago(0, now))).toEqual([
    ...Array(4).fill('just now'),
    '1 second ago',
  ]);
});

test('a long list has one timer, and writes only the labels that change', () => {
  const labels = Array.from({ length: 50 }, () => document.createElement('p'));
  const postedAt = (i) => (i ? SERVER_NOW - 1000 * i : 0);
  const stop = recipe('A long list').keepFresh(
    new Map(labels.map((each, i) => [each, (now) => plain.relativeMs(postedAt(i) - now)])),
  );
  const unchanged = labels[0].firstChild;
  expect([labels[49].textContent, jest.getTimerCount()]).toEqual(['49 seconds ago', 1]);
  jest.advanceTimersByTime(1000);
  expect(labels[49].textContent).toBe('50 seconds ago');
  expect(labels[0].firstChild).toBe(unchanged);
  stop();
  expect(jest.getTimerCount()).toBe(0);
});

test("a player's clock is right before its media has loaded, and if it had loaded already", () => {
  const { showClock } = recipe('A player');
  const media = Object.assign(new EventTarget(), { currentTime: 0, duration: NaN });
  showClock(media, label);
  expect(label.textContent).toBe('0:00 / -:--');
  Object.assign(media, { currentTime: 65.4, duration: 3723 }).dispatchEvent(
    new Event('timeupdate'),
  );
  const late = document.createElement('p');
  showClock(media, late);
  expect([label.textContent, late.textContent]).toEqual(['1:05 / 1:02:03', '1:05 / 1:02:03']);
});

test('a field loads the parser for its messages', async () => {
  const { check } = recipe('A field');
  expect(await Promise.all(['1:30', '13h', '90'].map((text) => check(text)))).toEqual([
    '1 hour, 30 minutes',
    expect.stringContaining('12h'),
    '"90" has no unit; add one, as in "90s"',
  ]);
});

test("the page with no bundler imports the package's one file", () => {
  document.body.innerHTML = blockOf('No bundler');
  exportsOf(document.querySelector('script').textContent);
  jest.advanceTimersByTime(65_000);
  expect(document.querySelector('#open').textContent).toBe('1:05');
});
