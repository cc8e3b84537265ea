// Text in and near the forms that 1.0.0 added. That list is closed, so here a text that is newly read
// must have a plainer spelling that 0.4.0 read, with the same value.
const REFUSED = 'refused';
const UNITS = 'year month week day hour minute second millisecond microsecond nanosecond'.split(
  ' ',
);
const WITH_S = new RegExp(`(?<!\\p{L})(${UNITS.join('|')})\\(s\\)`, 'giu');

const LEADS = 'approx |approx. |approx.|Approximately |roughly |circa |ca. |nearly |apx '.split(
  '|',
);
const JOINTS = ':|:|:|: | :|::|&| & |&&|;|/| plus | '.split('|');
const ENDINGS = '(s)|(s)|(S)| (s)|(es)|(n)|[s]|/s|(s|e3'.split('|');
const TAILS = ' 30| 30| & 30|:30| 5| 60| 0:00| 0:01| 0:00:00:00| approx'.split('|');

/** A text with one or two of the new forms put in, or something like them. */
export function varied(text, random) {
  const pick = (choices) => choices[random(choices.length)];
  const some = (make) => (match) => (random(3) ? make(match) : match);
  const changes = [
    (it) => pick(LEADS) + it,
    (it) => it + pick(TAILS),
    (it) =>
      it.replace(
        /(?<=\p{L}\.?),? ?(?=\d)/gu,
        some(() => pick(JOINTS)),
      ),
    (it) =>
      it.replace(
        /\p{L}+/gu,
        some((word) => word + pick(ENDINGS)),
      ),
    (it) => it.replace(/\d+/, (digits) => digits + pick(['e2', 'E-03', 'e+1', 'e'])),
  ];
  const once = pick(changes)(text);
  return random(3) ? once : pick(changes)(once);
}

/** "1.5e2" as "150". */
function inFull(_, sign, whole, decimals = '', exponent) {
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + decimals).padEnd(point, '0');
  const at = Math.max(0, point);
  return `${sign}0${digits.slice(0, at)}.${digits.slice(at)}0`;
}

/** Puts a space for each colon that has a term before it, and one with a smaller unit after it. */
function withoutColons(text, tokensOf) {
  const colons = /(?<=\p{L}\.?):/gu;
  const tokens = tokensOf(text.replace(colons, ' '));
  return text.replace(colons, (colon, at) => {
    const i = tokens.findIndex(({ start }) => start === at + 1);
    const isSmaller = i > 0 && UNITS.indexOf(tokens[i].unit) > UNITS.indexOf(tokens[i - 1].unit);
    return isSmaller && /\p{L}/u.test(tokens[i].text) ? ' ' : colon;
  });
}

/** A text with each of the added forms spelt as it had to be before. */
function plainer(text, tokensOf) {
  const words = text
    .replace(/^( *[-+]? *)(\d*)(?:[.,](\d+))?e([-+]?\d+) *$/i, inFull)
    .replace(/\b(?:approx\.(?!\d)|(?:approx|approximately|roughly)\b)/i, 'about ')
    .replace(WITH_S, '$1')
    .replaceAll('&', ' and ')
    .replace(/(?<![\d:])0+:0+(:0+:0+)?(?![\d:.])/, '0:00:00')
    .replace(/((?:\d|an|two) ?)min(?:s|utes?)(?=[. ]*(?:and *)?\d\d( ago)?$)/i, '$1min');
  return withoutColons(words, tokensOf);
}

function outcome(read) {
  try {
    return `${read()}`;
  } catch (error) {
    if (error.name !== 'DurationError') throw error;
    return REFUSED;
  }
}

/** A call whose refusal counts as an answer, so that it is listed if it is newly read. */
export const unchanged = (name, args, read) => ({
  name: `${name}, refusals too`,
  args,
  since: '0.4.0',
  call: (lib) => outcome(() => read(lib)),
});

/** The same for text that may have an added form. The answer is that of the text, then of its plainer spelling. */
export function closedReading(
  text,
  options,
  locale,
  read = (lib, ...args) => lib.Duration.from(...args),
) {
  return {
    name: 'text, and its plainer spelling',
    args: [text, options, locale],
    since: '0.4.0',
    call(lib) {
      const vocabulary = locale && lib.vocabulary(locale);
      const tokensOf = (it) =>
        lib.Duration.safeParse(it, { vocabulary, unitLengths: options.unitLengths }).tokens;
      // Compact text has none of the added forms.
      const plain = options.syntax === 'compact' ? text : plainer(text, tokensOf);
      return [text, plain].map((it) => outcome(() => read(lib, it, { ...options, vocabulary })));
    },
  };
}

export function* cases(random) {
  const pick = (choices) => choices[random(choices.length)];
  const words = [...UNITS.slice(2), ...'d days h hr hours m min mins minutes s sec ms'.split(' ')];
  const term = () => `${random(60)}${pick(['', ' '])}${pick(words)}`;
  const terms = () => Array.from({ length: 1 + random(3) }, term).join(pick(['', ' ', ', ']));
  const number = () => pick(['', '-', '+']) + pick(['0', '7', '7.1', '.25', '1,5', '12345.678']);
  const scientific = () => number() + pick(['e', 'E', 'e-', 'e+', ' e', 'e ']) + random(30);
  const clock = () =>
    Array.from({ length: 2 + random(3) }, () => pick(['0', '00', '01'])).join(':');
  for (let i = 0; i < 10_000; i++) {
    const bare = pick([scientific, clock])();
    const text = pick([
      varied(terms(), random),
      varied(terms(), random),
      bare,
      varied(bare, random),
    ]);
    yield closedReading(text, pick([{}, { defaultUnit: 's' }, { ordered: true }]));
  }
}

export const CORRECTIONS = [
  {
    since: '1.0.0',
    why: 'A colon or "&" between terms, "(s)", "approx", an exponent, a clock of zeros or a last unit left out is read as its plainer spelling was',
    covers({ name, before, after }) {
      const [, plain] = /^\[refused, (.*)\]$/.exec(before) ?? [];
      return name === 'text, and its plainer spelling' && after === `[${plain}, ${plain}]`;
    },
  },
];
