// Each call is described once. Its result and its code both come from that, so they cannot disagree.
import * as dialects from '../../dist/esm/dialects/index.js';
import { Duration, DurationError } from '../../dist/esm/index.js';
import { vocabulary } from '../../dist/esm/locale/index.js';
import { argumentsFor, callCode, pick } from './code.js';
import { BOTH, READING, WRITING } from './controls.js';
import {
  clockMsCall,
  formatMsCall,
  humanMsCall,
  parseMsCall,
  patternMsCall,
  playerMsCall,
  relativeMsCall,
} from './ms-calls.js';

const namesBut = (options, ...others) =>
  Object.keys(options).filter((name) => !others.includes(name));

const FROM_OPTIONS = [...namesBut(READING, 'dialect'), 'unitLengths'];
const TEXT_OPTIONS = namesBut({ ...WRITING, ...BOTH }, 'numeric', 'pattern');
const UNIT_OPTIONS = ['largestUnit', 'smallestUnit', 'roundingMode'];
const CLOCK_OPTIONS = [...UNIT_OPTIONS, 'maximumFractionDigits', 'pad'];
const ISO_OPTIONS = [...UNIT_OPTIONS, 'maximumFractionDigits', 'unitLengths', 'zeros'];
const RELATIVE_OPTIONS = [
  'style',
  'locale',
  ...UNIT_OPTIONS,
  'maxUnits',
  'adjacentUnits',
  'unitLengths',
  'numeric',
  'ifZero',
];
const ROUNDING_AND_LENGTHS = ['roundingMode', 'unitLengths'];

/** What makes `toClock` write `1:35`. */
const PLAYER = { largestUnit: 'auto', pad: 'none', maximumFractionDigits: 0 };

/** What `run` gives as `value`, or else the `error` with which the library refuses. */
function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    return { error };
  }
}

function dialectReader(text, options, dialect) {
  return {
    callee: `${dialect}.parse`,
    imports: [[dialect, 'nanospan/dialects']],
    run: () => dialects[dialect].parse(text, options),
    tokens: [],
  };
}

function classReader(text, options) {
  const language = options.vocabulary;
  const passed = { ...options, vocabulary: language && vocabulary(language) };
  return {
    callee: 'Duration.from',
    imports: [['Duration', 'nanospan'], ...(language ? [['vocabulary', 'nanospan/locale']] : [])],
    run: () => Duration.from(text, passed),
    tokens: attempt(() => Duration.safeParse(text, passed)).value?.tokens ?? [],
    msCall: parseMsCall(text, options),
  };
}

/**
 * The value, its tokens and its issues, with the code that declares it as `d`. The issues are the thrown
 * error's, which offer options. Those of `safeParse` are for a form, and offer none.
 */
export function read(text, given) {
  const { dialect } = given;
  const options = pick(given, dialect ? ROUNDING_AND_LENGTHS : FROM_OPTIONS);
  const { callee, run, ...rest } = (dialect ? dialectReader : classReader)(text, options, dialect);
  const { value: duration, error } = attempt(run);
  const declaration = `const d = ${callCode(callee, [text, ...argumentsFor(options)])};`;
  return { ...rest, duration, declaration, issues: error?.issues ?? [] };
}

/**
 * A `result` with the `calls` that give it, or else a `refusal`. `msCallFor` proposes a call of nanospan/ms
 * for the result, which is kept only if it gives the very same string.
 */
function answer(call, msCallFor) {
  const { value: result, error } = attempt(() => `${call.run()}`);
  if (error) return { refusal: error.message, calls: [] };
  const msCall = msCallFor?.(result);
  const agrees = msCall && attempt(() => `${msCall.run()}`).value === result;
  return { result, calls: agrees ? [call, msCall] : [call] };
}

/** Only `clockMs` takes a locale. Given one, it answers alone, if it agrees with the class without. */
function playerAnswer(classCall, ms, options) {
  const plain = answer(classCall, () => playerMsCall(ms, pick(options, ['roundingMode'])));
  const agrees = plain.calls.length > 1;
  if (!options.locale || !agrees) return plain;
  return answer(playerMsCall(ms, pick(options, ['roundingMode', 'locale'])));
}

/** `common` and `julian` only give months and years a length, so a call that writes neither needs none. */
function lengthsToWriteWith({ unitLengths, largestUnit, smallestUnit, fallbackUnit, units }) {
  const named = [largestUnit, smallestUnit, fallbackUnit];
  const mayWriteMonths = units || named.includes('month') || named.includes('year');
  return unitLengths === 'work' || mayWriteMonths ? unitLengths : undefined;
}

/** Each form's answer by its name. A call is given those of the options that it takes. */
export function forms({ duration, imports, declaration, msCall }, given) {
  const ms = duration.toMilliseconds();
  const method = (name, ...args) => ({
    imports,
    declaration,
    code: callCode(`d.${name}`, args),
    run: () => duration[name](...args),
  });
  const options = {
    ...given,
    // Only a clock knows 'auto'.
    largestUnit: given.largestUnit === 'auto' ? undefined : given.largestUnit,
    unitLengths: lengthsToWriteWith(given),
  };
  const { pattern = WRITING.pattern.byDefault } = options;
  const rounding = pick(options, ['roundingMode']);
  const human = pick(options, TEXT_OPTIONS);
  const clock = pick(given, CLOCK_OPTIONS);
  const relative = pick(options, RELATIVE_OPTIONS);
  // A pattern has no field for months or years.
  const patterned = given.unitLengths === 'work' ? pick(given, ROUNDING_AND_LENGTHS) : rounding;
  const text = (changes) => {
    const set = pick({ ...options, ...changes }, TEXT_OPTIONS);
    return answer(method('toString', ...argumentsFor(set, 'style')), () => formatMsCall(ms, set));
  };
  return {
    milliseconds: rounding.roundingMode
      ? answer(method('total', 'millisecond', rounding))
      : answer(method('toMilliseconds'), () => msCall),
    human: answer(method('toHuman', ...argumentsFor(human, 'style')), () => humanMsCall(ms, human)),
    compact: text({ style: undefined, locale: undefined }),
    narrow: text({ style: 'narrow' }),
    short: text({ style: 'short' }),
    long: text({ style: 'long' }),
    clock: answer(method('toClock', ...argumentsFor(clock)), (result) =>
      clockMsCall(ms, result, clock),
    ),
    player: playerAnswer(method('toClock', { ...PLAYER, ...rounding }), ms, options),
    pattern: answer(method('toPattern', pattern, ...argumentsFor(patterned)), () =>
      patternMsCall(ms, pattern, patterned),
    ),
    relative: answer(method('toRelative', ...argumentsFor(relative)), () =>
      relativeMsCall(ms, relative),
    ),
    'ISO 8601': answer(method('toISO', ...argumentsFor(pick(options, ISO_OPTIONS)))),
    nanoseconds: answer(method('toNanoseconds')),
  };
}

/** Each dialect's answer by its name. */
export function dialectForms({ duration, imports, declaration }, options) {
  const args = argumentsFor(pick(options, ['roundingMode']));
  const answers = Object.entries(dialects).map(([name, { format }]) => [
    name,
    answer({
      imports: [...imports, [name, 'nanospan/dialects']],
      declaration,
      code: callCode(`${name}.format`, args, 'd'),
      run: () => format(duration, ...args),
    }),
  ]);
  return Object.fromEntries(answers);
}
