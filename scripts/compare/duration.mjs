// Random calls on the class, its presets, vocabularies and ISO fields.
import { CORRECTIONS as IN_LANGUAGES } from './languages.mjs';
import { closedReading, varied } from './ordinary-text.mjs';

const UNITS = 'w d h m s ms us ns'.split(' ');
const MODES = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' ');
const STYLES = ['narrow', 'short', 'long'];
const LOCALES =
  'en en-GB de fr es pt ru pl tr sv fi hu id vi ar he hi th zh ja ko sw ta my tg'.split(' ');
const WORDS = [...UNITS, ...'M H S hr hours Min mins sec seconds day days wk mo y µs x'.split(' ')];
const NUMBERS =
  '0 1 2 15 30 59 90 1.5 .25 0,5 1,500 2.125 1_000 an two 1:30 4:05:06 2/3 1/2 0:00:03.4_5 1:08.5'.split(
    ' ',
  );
const JOINTS = ['', '', ' ', ' ', ', ', ' and ', ', -', ' - ', ' + ', '-', '.'];
const PATTERN_PIECES = `w d h hh m mm s ss S SSS : : . ' [h] [m] [x] 0`.split(' ').concat(' ');

function generators(random) {
  const pick = (choices) => choices[random(choices.length)];
  const many = (most, make) => Array.from({ length: 1 + random(most) }, make);
  const some = (choices) =>
    Object.fromEntries(
      Object.entries(choices)
        .filter(() => !random(5))
        .map(([key, values]) => [key, pick(values)]),
    );
  const digits = (most) => many(most, () => random(10)).join('');
  const sign = () => pick(['', '', '-']);
  const amount = () =>
    Number(`${sign()}${digits(7)}${pick(['', `.${digits(3)}`, `.${digits(12)}`])}`);
  const value = () =>
    BigInt(sign() + digits(pick([6, 10, 18])) + pick(['', '000000', '500000000']));
  const term = () =>
    pick([pick(NUMBERS), digits(3), `${digits(9)}.${digits(11)}`]) + pick(['', ' ']) + pick(WORDS);
  const unitText = () =>
    pick(['', '', '', '-', 'in ', ' ']) +
    many(3, (_, i) => (i ? pick(JOINTS) : '') + term()).join('') +
    pick(['', '', '', '', ' ago', ' 1:02:03', ' 15']);
  const fields = (letters) =>
    [...letters]
      .map((letter) =>
        random(2) ? '' : sign() + digits(3) + pick(['', '', '.5', ',125']) + letter,
      )
      .join('');
  const isoText = () =>
    `${sign()}P${fields(pick(['D', 'WD', 'YMD']))}${pick(['T', 'T', ''])}${fields('HMS')}`;
  const clockText = () => sign() + many(4, () => digits(2)).join(':') + pick(['', '.5']);
  const text = () => pick([unitText, unitText, unitText, isoText, clockText])();
  return { pick, many, some, amount, value, text, isoText };
}

const LENGTHS = [
  'common',
  'julian',
  { day: '8h', week: '40h' },
  { day: '7h' },
  { day: '8h', week: '5d' },
];
const RANGE = {
  largestUnit: [...UNITS, 'mo'],
  smallestUnit: UNITS,
  roundingMode: MODES,
  unitLengths: LENGTHS,
};
const FRACTION = { minimumFractionDigits: [0, 1, 3], maximumFractionDigits: [0, 2, 3, 9, 15] };
const SPLIT = { ...RANGE, units: [['h', 's'], ['w', 'm'], ['ms']], maxUnits: [1, 2, 3] };
const ZEROS = ['skip', 'trailing', 'all'];
const PADS = ['none', 'zero', 'space'];

const PARSE = {
  defaultUnit: UNITS,
  ifEmpty: ['1s'],
  min: [0],
  max: ['1000d', '90:30.5'],
  unitLengths: LENGTHS,
  clock: ['h:m', 'm:s'],
  syntax: ['auto', 'units', 'iso', 'clock', 'compact'],
  ordered: [true],
  retries: [3],
};

const WORDING = {
  ...SPLIT,
  ...FRACTION,
  style: ['compact', ...STYLES],
  locale: [...LOCALES, ['tg', 'ru']],
  zeros: ZEROS,
  pad: PADS,
  separator: [' ', '; '],
  spacer: ['', ' '],
  conjunction: [' & '],
  serialComma: [true, false],
  decimal: [','],
  digits: [[...'〇一二三四五六七八九']],
  labels: [{ hour: 'H' }, { m: { one: 'a', other: 'b' } }],
  sign: ['always', 'never'],
};

const WORDING_SINCE_0_3 = {
  ...WORDING,
  pad: [...PADS, 'inner'],
  adjacentUnits: [1, 2],
  maximumSignificantDigits: [2, 3],
  fallbackUnit: ['w', 'd', 's', 'ms', 'ns'],
  smallestUnit: ['mo', 'w', 'h', 's'],
  ifZero: ['none'],
  useGrouping: [true, false],
};

const WRITERS = {
  toString: WORDING,
  toParts: SPLIT,
  toISO: { ...RANGE, ...FRACTION, zeros: ZEROS },
  toClock: {
    ...RANGE,
    ...FRACTION,
    largestUnit: ['h', 'm', 's', 'auto'],
    pad: PADS,
    groupFraction: [true],
  },
  toRelative: { ...RANGE, locale: LOCALES, style: STYLES, numeric: ['always', 'auto'] },
};

const GETTERS = 'Weeks Days Hours Minutes Seconds Milliseconds Microseconds Nanoseconds'.split(' ');

const method = (name, value, ...args) => ({
  name,
  args: [value, ...args],
  call: ({ Duration }) => Duration.from(value)[name](...args),
});

/** A call that the first release lacks. */
const added = (name, args, call, since = '0.2.0') => ({
  name,
  args,
  since,
  call: (lib) => call(lib, ...args),
});

const reading = (text, options, locale) => ({
  name: 'from',
  args: [text, options, locale],
  call({ Duration, vocabulary }) {
    const all = locale ? { ...options, vocabulary: vocabulary(locale) } : options;
    return [Duration.from(text, all), Duration.safeParse(text, all).tokens];
  },
});

export function* cases(random) {
  const { pick, many, some, amount, value, text, isoText } = generators(random);
  for (let i = 0; i < 10_000; i++) {
    yield reading(text());
    yield reading(text(), some(PARSE));
    yield reading(text(), {}, pick(LOCALES));
    for (const [name, options] of Object.entries(WRITERS)) {
      yield method(name, value(), some(options));
    }
    yield method(
      pick(['toString', 'toISO', 'toClock', 'toParts', 'toRelative', 'toJSON']),
      value(),
    );
    yield method(
      'toPattern',
      value(),
      many(6, () => pick(PATTERN_PIECES)).join(''),
      some({ roundingMode: MODES }),
    );
    yield method(pick(['to', 'get']) + pick(GETTERS), value());
    yield method(`add${pick(GETTERS)}`, value(), amount());
    yield method(pick(['multiply', 'divide']), value(), amount(), pick([undefined, ...MODES]));
    yield method('round', value(), pick([...UNITS, '15m', 250, 7n]), pick([undefined, ...MODES]));
    yield method('total', value(), pick([...UNITS, 'y']), some({ unitLengths: LENGTHS }));
    yield method(pick(['addTo', 'subtractFrom']), value(), amount());
    const other = pick([
      value,
      amount,
      () => ({ [pick(UNITS)]: amount(), [pick(UNITS)]: amount() }),
    ])();
    yield method(pick(['add', 'subtract', 'ratio', 'remainder', 'isLessThan']), value(), other);
    yield { ...method('toHuman', value(), some(WORDING)), since: '0.2.0' };
    yield added('parseMs', [text()], (lib, ...args) => lib.parseMs(...args));
    yield added(
      'formatMs',
      [amount(), some({ style: ['compact', 'narrow', 'long'], maxUnits: [1, 2] })],
      (lib, ...args) => lib.formatMs(...args),
    );
    yield added('formatToParts', [some(WORDING), value()], (lib, options, input) =>
      lib.createFormatter(options).formatToParts(input),
    );
    yield added('formatRange', [some(WORDING), value(), value()], (lib, options, ...ends) =>
      lib.createFormatter(options).formatRange(...ends),
    );
    yield {
      ...method(pick(['toString', 'toHuman']), value(), some(WORDING_SINCE_0_3)),
      since: '0.3.0',
    };
    yield added(
      'formatRange',
      [some(WORDING_SINCE_0_3), ...[0, 0].map(() => `${random(2000)}m`)],
      (lib, options, ...ends) =>
        lib.createFormatter({ ...options, units: ['m'] }).formatRange(...ends),
      '0.3.0',
    );
    for (const [name, input, options] of [
      ['parseMs', text(), { defaultUnit: UNITS, unitLengths: ['common', 'julian'] }],
      ['humanMs', amount() * pick([1, 1e3]), { style: STYLES, locale: LOCALES }],
      [
        'relativeMs',
        amount() * pick([1, 1e3, 1e5]),
        { style: STYLES, locale: LOCALES, smallestUnit: UNITS, ifZero: ['now'] },
      ],
    ]) {
      yield added(name, [input, some(options)], (lib, ...args) => lib[name](...args), '0.3.0');
    }
    yield added('sum', [many(3, text)], (lib, texts) => lib.Duration.sum(texts), '0.3.0');
    yield method(
      pick(['add', 'equals', 'isLessThan', 'ratio', 'floor', 'saturatingSubtract']),
      value(),
      pick([5, 5n]),
      'minutes',
    );
    const hidden = some(PARSE);
    yield {
      ...reading(text(), new Proxy({}, { get: (_, key) => hidden[key] })),
      name: 'from, by Proxy',
    };
    const iso = isoText();
    yield {
      name: 'parseISOFields',
      args: [iso],
      call: (lib) => lib.formatISOFields(lib.parseISOFields(iso)),
    };
    const [written, locale, style] = [value(), pick(LOCALES), pick(STYLES)];
    yield {
      name: 'read back',
      args: [written, locale, style],
      call: ({ createFormatter, createParser, vocabulary }) =>
        createParser({ vocabulary: vocabulary(locale) })(
          createFormatter({ locale, style })(written),
        ),
    };
  }
  for (let i = 0; i < 10_000; i++) {
    yield closedReading(text(), some(PARSE));
    yield closedReading(varied(text(), random), some(PARSE), pick([undefined, pick(LOCALES)]));
  }
}

const isRefused = (answer) => answer.startsWith('throws');

const isReading = (name) => name.startsWith('from');

export const CORRECTIONS = [
  ...IN_LANGUAGES,
  {
    since: '1.0.0',
    why: 'Seconds need no unit after any English spelling of minutes, so the next fault gives the code',
    covers: ({ name, args, before, after }) =>
      (isReading(name) || name === 'sum') &&
      isRefused(before) &&
      isRefused(after) &&
      /min(s|utes?)\W*(and )?[0-5]\d\b/i.test(args[0]),
  },
  {
    since: '0.3.0',
    why: 'A minus after a comma is no range, and a clock may end in seconds, so the next fault gives the code',
    covers: ({ name, args, before, after }) =>
      isReading(name) &&
      isRefused(after) &&
      ((/^throws (ambiguous|calendar-unit)$/.test(before) && /(,|and) -\S/.test(args[0])) ||
        (before === 'throws syntax' && /:\d\d(\.[\d_]+)? ?s/i.test(args[0]))),
  },
  {
    since: '0.3.0',
    why: 'Options behind a Proxy are read again, as in 0.1.0',
    covers: ({ name, version }) => name === 'from, by Proxy' && version === '0.2.0',
  },
  {
    since: '0.3.0',
    why: 'A minus after a comma or "and", with an unsigned term after its own, is ambiguous',
    covers: ({ name, args, after }) =>
      isReading(name) &&
      after === 'throws ambiguous' &&
      /(,|and) -[\w.][^+-]*[\p{L} ][^+-]*[\dao]/u.test(args[0]),
  },
  {
    since: '0.3.0',
    why: "A clock's decimals with underscores that do not follow three digits are ambiguous",
    covers: ({ name, args, after }) =>
      isReading(name) && after === 'throws ambiguous' && /:\d+\.\d_/.test(args[0]),
  },
  {
    since: '0.3.0',
    why: '2/3 with no whole number is ambiguous, unless a full singular word follows',
    covers: ({ name, args, after }) =>
      isReading(name) && after === 'throws ambiguous' && /2\/3(?! ?day\b)/.test(args[0]),
  },
  {
    since: '0.3.0',
    why: 'A unit after a number is refused',
    covers: ({ args, after }) => args[2] === 'minutes' && after === 'throws invalid-argument',
  },
  {
    since: '0.3.0',
    why: 'clock applies to the bounds',
    covers: ({ name, args }) =>
      isReading(name) && args[1]?.clock === 'h:m' && args[1].max === '90:30.5',
  },
  {
    since: '0.2.0',
    why: 'A week in days of 24 hours beside a shorter day is refused',
    covers: ({ args, after }) =>
      after === 'throws invalid-argument' && args.some((arg) => arg?.unitLengths?.week === '5d'),
  },
  {
    since: '0.2.0',
    why: 'A group mark in a term that directly follows another is a decimal mark',
    covers: ({ name, args }) => isReading(name) && /\p{L}\d{1,3}[.,]\d{3}(?!\d)/u.test(args[0]),
  },
  {
    since: '0.2.0',
    why: 'A lone minus before something longer may be a range',
    covers: ({ name, args, after }) =>
      isReading(name) && after === 'throws ambiguous' && / - /.test(args[0]),
  },
  {
    since: '0.2.0',
    why: 'Text that is still refused has another code, as the grammar reads further into it',
    covers: ({ name, before, after }) =>
      isReading(name) &&
      /^throws (syntax|missing-unit|unknown-unit|calendar-unit|unit-order|ambiguous)$/.test(
        before,
      ) &&
      /^throws [a-z-]+$/.test(after),
  },
  {
    since: '0.2.0',
    why: 'Of two bad options, a month with no length is named before the digits',
    covers: ({ args, before, after }) =>
      args[1]?.minimumFractionDigits > args[1]?.maximumFractionDigits &&
      before === 'throws invalid-argument' &&
      after === 'throws calendar-unit',
  },
  {
    since: '0.2.0',
    why: "A spreadsheet's [h]: is a field",
    covers: ({ name, args }) => name === 'toPattern' && /\[[hm]\][:.][dhmsS]/.test(args[1]),
  },
  {
    since: '0.2.0',
    why: "A pattern with quoted words, or with another language's decimals, is refused",
    covers: ({ name, args, after }) =>
      name === 'toPattern' && isRefused(after) && /'.*'|s[.:](m?s|0)|m:S/.test(args[1]),
  },
  {
    since: '0.2.0',
    why: 'Narrow English months are "mo"',
    covers: ({ name, args, after }) =>
      name === 'toString' &&
      args[1]?.style === 'narrow' &&
      args[1].largestUnit === 'mo' &&
      after.includes('mo'),
  },
  {
    since: '0.2.0',
    why: 'A locale with no unit words gives way to a later one',
    covers: ({ name, args }) =>
      name === 'toString' && Array.isArray(args[1]?.locale) && !args[1].labels,
  },
];
