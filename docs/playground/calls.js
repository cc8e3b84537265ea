// Each call is described once. Its result and its code both come from that, so they cannot disagree.
import * as dialects from '../../dist/esm/dialects/index.js';
import { Duration, DurationError } from '../../dist/esm/index.js';
import { vocabulary } from '../../dist/esm/locale/index.js';
import { READING, WRITING } from './controls.js';

const namesBut = (options, ...others) =>
  Object.keys(options).filter((name) => !others.includes(name));

const FROM_OPTIONS = namesBut(READING, 'dialect', 'roundingMode');
const TEXT_OPTIONS = namesBut(WRITING, 'pattern');
const UNIT_OPTIONS = ['largestUnit', 'smallestUnit', 'roundingMode'];
const CLOCK_OPTIONS = [...UNIT_OPTIONS, 'maximumFractionDigits', 'pad'];
const ISO_OPTIONS = [...UNIT_OPTIONS, 'maximumFractionDigits', 'unitLengths', 'zeros'];
const RELATIVE_OPTIONS = ['style', 'locale', ...UNIT_OPTIONS, 'maxUnits', 'unitLengths', 'ifZero'];
const ROUNDING_AND_LENGTHS = ['roundingMode', 'unitLengths'];

/** A string literal. What cannot be seen, or would reorder the line, is escaped. */
function quote(text) {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0).toString(16)}}`);
  return `'${escaped}'`;
}

function codeOf(argument) {
  if (typeof argument === 'string') return quote(argument);
  if (typeof argument === 'number') return `${argument}`;
  const properties = Object.entries(argument).map(([name, value]) =>
    name === 'vocabulary' ? `${name}: vocabulary(${quote(value)})` : `${name}: ${codeOf(value)}`,
  );
  return `{ ${properties.join(', ')} }`;
}

const listOf = (args) => args.map(codeOf).join(', ');

/** The last argument of a call that takes these options, or no argument if none of them is set. */
function optionsArgument(options, names) {
  const set = names.filter((name) => options[name] !== undefined);
  return set.length ? [Object.fromEntries(set.map((name) => [name, options[name]]))] : [];
}

/** As `optionsArgument`, for the methods that also take a style alone. */
function textArgument(options) {
  return optionsArgument(options, TEXT_OPTIONS).map((set) =>
    `${Object.keys(set)}` === 'style' ? set.style : set,
  );
}

/** The names of the reading options that apply. */
export function readingOptionsFor(dialect) {
  return dialect ? ROUNDING_AND_LENGTHS : FROM_OPTIONS;
}

function readingCall(text, options) {
  const { dialect } = options;
  const [set] = optionsArgument(options, readingOptionsFor(dialect));
  const list = listOf(set ? [text, set] : [text]);
  if (dialect) {
    return {
      imports: [[dialect, 'nanospan/dialects']],
      code: `${dialect}.parse(${list})`,
      run: () => ({ duration: dialects[dialect].parse(text, set) }),
    };
  }
  const language = set?.vocabulary;
  return {
    imports: [['Duration', 'nanospan'], ...(language ? [['vocabulary', 'nanospan/locale']] : [])],
    code: `Duration.from(${list})`,
    run: () => Duration.safeParse(text, { ...set, vocabulary: language && vocabulary(language) }),
  };
}

/** The value, its tokens and its issues, with the code that reads it. */
export function read(text, options) {
  const { run, ...source } = readingCall(text, options);
  try {
    return { ...source, tokens: [], issues: [], ...run() };
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    return { ...source, tokens: [], issues: error.issues };
  }
}

function importLines(imports) {
  const lines = [...Map.groupBy(imports, ([, path]) => path)].map(([path, pairs]) => {
    const names = new Set(pairs.map(([name]) => name));
    return `import { ${[...names].sort().join(', ')} } from '${path}';`;
  });
  return lines.join('\n');
}

/** A call's result and code, or else why it is refused. */
function answer(imports, code, run) {
  try {
    return { result: `${run()}`, imports: importLines(imports), code: `${code};` };
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    return { refusal: error.message };
  }
}

/** Each form's answer by its name. A call is given those of the options that it takes. */
export function forms({ duration, imports, code }, given) {
  const method = (name, ...args) =>
    answer(imports, `${code}.${name}(${listOf(args)})`, () => duration[name](...args));
  // Only a clock knows 'auto'.
  const options = given.largestUnit === 'auto' ? { ...given, largestUnit: undefined } : given;
  const { pattern = 'hh:mm:ss', roundingMode } = options;
  const text = (changes) => method('toString', ...textArgument({ ...options, ...changes }));
  return {
    milliseconds: roundingMode
      ? method('total', 'millisecond', { roundingMode })
      : method('toMilliseconds'),
    human: method('toHuman', ...textArgument(options)),
    compact: text({ style: undefined, locale: undefined }),
    narrow: text({ style: 'narrow' }),
    short: text({ style: 'short' }),
    long: text({ style: 'long' }),
    clock: method('toClock', ...optionsArgument(given, CLOCK_OPTIONS)),
    pattern: method('toPattern', pattern, ...optionsArgument(options, ROUNDING_AND_LENGTHS)),
    relative: method('toRelative', ...optionsArgument(options, RELATIVE_OPTIONS)),
    'ISO 8601': method('toISO', ...optionsArgument(options, ISO_OPTIONS)),
    nanoseconds: method('toNanoseconds'),
  };
}

/** Each dialect's answer by its name. */
export function dialectForms({ duration, imports, code }, options) {
  const args = optionsArgument(options, ['roundingMode']);
  const answers = Object.entries(dialects).map(([name, { format }]) => [
    name,
    answer(
      [...imports, [name, 'nanospan/dialects']],
      `${name}.format(${[code, ...args.map(codeOf)].join(', ')})`,
      () => format(duration, ...args),
    ),
  ]);
  return Object.fromEntries(answers);
}
