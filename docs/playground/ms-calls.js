// The calls of nanospan/ms that may stand in for the class's. Each function here takes the options of the
// class's call, and gives a call with a `run`, or `undefined` if they cannot be passed.
import { clockMs, formatMs, humanMs, parseMs, relativeMs } from '../../dist/esm/ms/index.js';
import { argumentsFor, callCode, pick } from './code.js';

/** The options that each function `takes`, the one that it takes `alone`, and what it `assumes` unasked. */
const FUNCTIONS = {
  parseMs: { run: parseMs, takes: ['defaultUnit', 'unitLengths'], assumes: {} },
  formatMs: {
    run: formatMs,
    takes: ['style', 'smallestUnit', 'maxUnits'],
    alone: 'style',
    assumes: { locale: 'en', largestUnit: 'day', roundingMode: 'trunc', pad: 'none' },
  },
  humanMs: {
    run: humanMs,
    takes: ['style', 'locale', 'maxUnits'],
    alone: 'style',
    assumes: { roundingMode: 'halfExpand', pad: 'none' },
  },
  relativeMs: {
    run: relativeMs,
    takes: ['style', 'locale', 'largestUnit', 'smallestUnit', 'roundingMode', 'ifZero'],
    alone: 'style',
    assumes: {
      largestUnit: 'year',
      roundingMode: 'halfExpand',
      unitLengths: 'julian',
      maxUnits: 1,
      adjacentUnits: 1,
    },
  },
  clockMs: {
    run: clockMs,
    takes: ['shape', 'roundingMode'],
    alone: 'shape',
    assumes: { shape: 'm:ss', roundingMode: 'trunc' },
  },
};

/**
 * No option is dropped to make a call fit. With `units: ['h', 'm']`, `formatMs` would agree with the class
 * on 90 minutes, but not on 26 hours, so there is no call.
 */
function callOf(name, input, options) {
  const { run, takes, alone, assumes } = FUNCTIONS[name];
  const needed = Object.keys(options).filter((key) => options[key] !== assumes[key]);
  if (!needed.every((key) => takes.includes(key))) return undefined;
  const args = argumentsFor(pick(options, needed), alone);
  const call = { imports: [[name, 'nanospan/ms']], run: () => run(input, ...args) };
  return typeof input === 'string'
    ? { ...call, code: callCode(name, [input, ...args]) }
    : { ...call, code: callCode(name, args, 'ms'), declaration: `const ms = ${input};` };
}

export const parseMsCall = (text, options) => callOf('parseMs', text, options);
export const formatMsCall = (ms, options) => callOf('formatMs', ms, options);
export const humanMsCall = (ms, options) => callOf('humanMs', ms, options);

/** `toRelative` truncates and stops at days, so `relativeMs` is told to do the same. */
export function relativeMsCall(ms, options) {
  const { smallestUnit } = options;
  const largestUnit = ['year', 'month', 'week'].includes(smallestUnit) ? smallestUnit : 'day';
  return callOf('relativeMs', ms, { largestUnit, roundingMode: 'trunc', ...options });
}

export function clockMsCall(ms, shape, options) {
  return callOf('clockMs', ms, { shape, ...pick(options, ['roundingMode']) });
}

const FIELDS = ['hh', 'mm', 'ss'];

/** The shape of a clock that `toClock` wrote with these options: `00:01:35.5` is `hh:mm:ss.S`. */
export function shapeOf(clock, { largestUnit, smallestUnit, pad = 'zero' }) {
  const first = { auto: 'mm', minute: 'mm', second: 'ss' }[largestUnit] ?? 'hh';
  const last = { hour: 'hh', minute: 'mm' }[smallestUnit] ?? 'ss';
  const padded = FIELDS.slice(FIELDS.indexOf(first), FIELDS.indexOf(last) + 1).join(':');
  const [, decimals] = clock.split('.');
  const whole = pad === 'zero' ? padded : padded.slice(1);
  return decimals ? `${whole}.${'S'.repeat(decimals.length)}` : whole;
}
