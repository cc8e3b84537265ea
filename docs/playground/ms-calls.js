// The calls of nanospan/ms that may stand in for the class's. Each function here takes the options of the
// class's call, and gives a call with a `run`, or `undefined` if they cannot be passed.
import {
  clockMs,
  formatMs,
  humanMs,
  parseMs,
  patternMs,
  relativeMs,
} from '../../dist/esm/ms/index.js';
import { argumentsFor, callCode, pick } from './code.js';

/** The options that each function `takes`, the one that it takes `alone`, and what it `assumes` unasked. */
const FUNCTIONS = {
  parseMs: { run: parseMs, takes: ['defaultUnit', 'clock', 'unitLengths'], assumes: {} },
  formatMs: {
    run: formatMs,
    takes: ['style', 'smallestUnit', 'maxUnits'],
    alone: 'style',
    assumes: { locale: 'en', largestUnit: 'day', roundingMode: 'trunc', pad: 'none' },
  },
  humanMs: {
    run: humanMs,
    takes: [
      'style',
      'locale',
      'largestUnit',
      'smallestUnit',
      'maxUnits',
      'roundingMode',
      'zeros',
      'separator',
    ],
    alone: 'style',
    assumes: { roundingMode: 'halfExpand', pad: 'none' },
  },
  relativeMs: {
    run: relativeMs,
    takes: ['style', 'locale', 'largestUnit', 'smallestUnit', 'roundingMode', 'numeric', 'ifZero'],
    alone: 'style',
    assumes: {
      largestUnit: 'year',
      numeric: 'always',
      roundingMode: 'halfExpand',
      unitLengths: 'julian',
      maxUnits: 1,
      adjacentUnits: 1,
    },
  },
  clockMs: {
    run: clockMs,
    takes: ['shape', 'roundingMode', 'locale'],
    alone: 'shape',
    assumes: { shape: 'm:ss', roundingMode: 'trunc' },
  },
  patternMs: { run: patternMs, takes: ['roundingMode'], assumes: { roundingMode: 'trunc' } },
};

/**
 * No option is dropped to make a call fit. With `units: ['h', 'm']`, `formatMs` would agree with the class
 * on 90 minutes, but not on 26 hours, so there is no call. `before` has the arguments that precede the options.
 */
function callOf(name, input, options, before = []) {
  const { run, takes, alone, assumes } = FUNCTIONS[name];
  const needed = Object.keys(options).filter((key) => options[key] !== assumes[key]);
  if (!needed.every((key) => takes.includes(key))) return undefined;
  const args = [...before, ...argumentsFor(pick(options, needed), alone)];
  const call = { imports: [[name, 'nanospan/ms']], run: () => run(input, ...args) };
  return typeof input === 'string'
    ? { ...call, code: callCode(name, [input, ...args]) }
    : { ...call, code: callCode(name, args, 'ms'), declaration: `const ms = ${input};` };
}

export const parseMsCall = (text, options) => callOf('parseMs', text, options);
export const formatMsCall = (ms, options) => callOf('formatMs', ms, options);
export const humanMsCall = (ms, options) => callOf('humanMs', ms, options);
export const playerMsCall = (ms, options) => callOf('clockMs', ms, options);
export const patternMsCall = (ms, pattern, options) => callOf('patternMs', ms, options, [pattern]);

/** `toRelative` truncates and stops at days, so `relativeMs` is told to do the same. */
export function relativeMsCall(ms, options) {
  const { smallestUnit } = options;
  const largestUnit = ['year', 'month', 'week'].includes(smallestUnit) ? smallestUnit : 'day';
  return callOf('relativeMs', ms, { largestUnit, roundingMode: 'trunc', ...options });
}

const FIELDS = ['hh', 'mm', 'ss'];

/** The shape of a clock that `toClock` wrote with these options: `00:01:35.5` is `hh:mm:ss.S`. */
function shapeOf(clock, { largestUnit, smallestUnit, pad = 'zero' }) {
  const first = { auto: 'mm', minute: 'mm', second: 'ss' }[largestUnit] ?? 'hh';
  const last = { hour: 'hh', minute: 'mm' }[smallestUnit] ?? 'ss';
  const padded = FIELDS.slice(FIELDS.indexOf(first), FIELDS.indexOf(last) + 1).join(':');
  const [, decimals] = clock.split('.');
  const whole = pad === 'zero' ? padded : padded.slice(1);
  return decimals ? `${whole}.${'S'.repeat(decimals.length)}` : whole;
}

/** The call for a clock that `toClock` wrote. `clockMs` grows hours, so `90:00` needs a pattern. */
export function clockMsCall(ms, clock, options) {
  const shape = shapeOf(clock, options);
  const rounding = pick(options, ['roundingMode']);
  return ['minute', 'second'].includes(options.largestUnit)
    ? patternMsCall(ms, shape, rounding)
    : callOf('clockMs', ms, { shape, ...rounding });
}
