// All of nanospan/ms but liveText, and the class on the same typed text.
const words = (text) => text.split(' ');
const MODES = words('ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven up');
const UNITS = words('y mo w d h m s ms us ns');
const STYLES = words('compact narrow short long');
const LOCALES = ['en', 'en-GB', 'de', 'ar-EG', 'he', ['tg', 'ru']];
const SPELLINGS = words('y year mo w d days h H hr hours m m m M min mins minutes s sec ms µs');
const JOINERS = ['', ' ', ' ', ' ', ', ', ',', '. ', ' and ', ' & ', '\u00a0', '\t'];

const PARSE = {
  defaultUnit: ['m', 's', 'ms', 'y'],
  unitLengths: ['julian', 'common', 'work', { day: '8h' }],
  clock: ['h:m', 'm:s', 'd:h:m:s', 'hours'],
};

/** Each writer, with its first release and its options. */
const WRITERS = [
  ['formatMs', '0.2.0', { style: STYLES, maxUnits: [1, 2, 0], smallestUnit: UNITS }],
  [
    'humanMs',
    '0.3.0',
    {
      style: STYLES,
      locale: LOCALES,
      maxUnits: [1, 2, 3],
      largestUnit: UNITS,
      smallestUnit: UNITS,
      roundingMode: MODES,
      zeros: ['skip', 'trailing', 'all'],
      separator: [' '],
    },
  ],
  [
    'relativeMs',
    '0.3.0',
    {
      style: STYLES,
      locale: LOCALES,
      largestUnit: UNITS,
      smallestUnit: UNITS,
      roundingMode: MODES,
      ifZero: ['now'],
      numeric: ['always', 'auto'],
    },
  ],
  [
    'clockMs',
    '0.4.0',
    {
      shape: words('m:ss hh:mm:ss h:mm s.SSS HH'),
      roundingMode: MODES,
      sign: ['always', 'never'],
      locale: LOCALES,
    },
  ],
];

export function* cases(random) {
  const pick = (items) => items[random(items.length)];
  const some = (choices) =>
    Object.fromEntries(
      Object.entries(choices).flatMap(([name, values]) =>
        random(4) ? [] : [[name, pick(values)]],
      ),
    );
  const halves = () => (random(130) / 2) * pick([1e-3, 1, 10, 1e3, 6e4, 36e5, 864e5, 26298e5]);
  const ms = () => pick([1, -1]) * pick([halves(), random(2e9) * pick([1e-6, 1e-3, 1, 1e3, 1e13])]);
  const count = () => pick([random(13), random(13), random(5000), '1.5', '1,5', '1,045', '.25']);
  const term = () => count() + pick(['', ' ']) + pick(SPELLINGS);
  const sixty = () => pick(['00', '00', '05', '5', '59', '60']);
  const terms = () =>
    Array.from({ length: 1 + random(4) }, (_, i) => (i ? pick(JOINERS) : '') + term()).join('');
  const clock = () => `${random(3)}:${sixty()}${pick(['', `:${sixty()}`])}${pick(['', '', '.5'])}`;
  const lastUnitLeftOut = () => terms() + pick(JOINERS) + sixty();
  const text = () =>
    pick(['', '', '-', ' ']) + pick([terms, terms, count, clock, lastUnitLeftOut])();
  const calling = (name, since, ...args) => ({
    name,
    since,
    args,
    call: (lib) => lib[name](...args),
  });

  for (let i = 0; i < 3000; i++) {
    const typed = text();
    yield calling('parseMs', '0.2.0', typed);
    yield calling(pick(['parseMs', 'tryParseMs']), '0.4.0', text(), some(PARSE));
    yield { name: 'from', since: '0.4.0', args: [typed], call: (lib) => lib.Duration.from(typed) };
    for (const [name, since, options] of WRITERS) {
      const second = random(8) ? some(options) : pick([undefined, 3, 1767225600000]);
      yield calling(name, since, pick([ms(), ms(), ms(), ms(), ms(), ms(), 0, NaN]), second);
    }
  }
}

/** Covers the calls of a function that are given any of some options. */
const taking =
  (names, options) =>
  ({ name, args: [, given] }) =>
    words(names).includes(name) && words(options).some((option) => given?.[option] !== undefined);

const isFixedUnit = (unit) => UNITS.indexOf(unit) > 1;

export const CORRECTIONS = [
  {
    since: '0.4.0',
    why: 'formatMs takes smallestUnit',
    covers: taking('formatMs', 'smallestUnit'),
  },
  { since: '0.4.0', why: 'humanMs takes maxUnits', covers: taking('humanMs', 'maxUnits') },
  {
    since: '0.4.0',
    why: 'relativeMs takes largestUnit and roundingMode',
    covers: taking('relativeMs', 'largestUnit roundingMode'),
  },
  {
    since: '0.4.0',
    why: 'An m with a count from 1 to 12 is refused before weeks or days, where it may be months',
    covers: ({ name, args: [text], after }) =>
      name === 'parseMs' &&
      after === 'throws syntax' &&
      /^\W*[\d.]+ ?m(?![a-z]).*\d ?[wd]/.test(text),
  },
  {
    since: '0.4.0',
    why: 'relativeMs names a bad style before a value that is out of range',
    covers: ({ name, args, before }) =>
      name === 'relativeMs' && args[1]?.style === 'compact' && before === 'throws out-of-range',
  },
  {
    since: '1.0.0',
    why: 'humanMs takes roundingMode, zeros and separator',
    covers: taking('humanMs', 'roundingMode zeros separator'),
  },
  {
    since: '1.0.0',
    why: 'humanMs takes a largestUnit or a smallestUnit of weeks or less',
    covers: ({ name, args: [, given] }) =>
      name === 'humanMs' && [given?.largestUnit, given?.smallestUnit].some(isFixedUnit),
  },
  {
    since: '1.0.0',
    why: 'relativeMs takes numeric',
    covers: ({ name, args }) => name === 'relativeMs' && args[1]?.numeric === 'auto',
  },
  {
    since: '1.0.0',
    why: 'relativeMs refuses a second time',
    covers: ({ name, args, after }) =>
      name === 'relativeMs' && args[1] > 2 ** 32 && after === 'throws invalid-argument',
  },
  {
    since: '1.0.0',
    why: 'parseMs and tryParseMs take clock, so a bad one is refused',
    covers: ({ args, after }) => args[1]?.clock === 'hours' && after === 'throws invalid-argument',
  },
  {
    since: '1.0.0',
    why: 'An m that may be months is refused, also where another follows years later in the text',
    covers: ({ name, args: [text], after }) =>
      /parseMs/i.test(name) &&
      ['undefined', 'throws syntax'].includes(after) &&
      /\d ?m(?![a-z]).*\d ?y[a-z]*\W*[\d.]+ ?m(?![a-z])/.test(text),
  },
  {
    since: '1.0.0',
    why: 'tryParseMs reads typed text',
    covers: ({ name, before, after }) =>
      name === 'tryParseMs' && before === 'undefined' && !after.startsWith('throws'),
  },
  {
    since: '1.0.0',
    why: 'The class reads "&", and seconds after any spelling of minutes, so another fault is named',
    covers: ({ name, args: [text], before }) =>
      name === 'from' && before.startsWith('throws') && /&|min(ute)?s\W*(and )?\d\d$/.test(text),
  },
];
