// Random terms with units of one letter, through the class, parseMs and the calendar.
import { Duration } from '../../dist/esm/index.js';
import { vocabulary } from '../../dist/esm/locale/index.js';
import { closedReading, CORRECTIONS as OF_ORDINARY_TEXT, varied } from './ordinary-text.mjs';

const COUNTS = '0 1 2 6 12 13 30 1.5'.split(' ');
const ENGLISH = 'y y yr years mo w d days h m m m m min s ms'.split(' ');
const LOCAL = {
  de: 'J M m W T h s Std. Min.',
  es: 'm m. sem s d h min',
  id: 'thn m h j d mnt dtk',
  ru: 'г м м. н д ч с',
  tr: 'y a h g s d dk sn',
  uk: 'р м М т д г хв с',
};

export function* cases(random) {
  const pick = (choices) => choices[random(choices.length)];
  const textOf = (words) =>
    Array.from(
      { length: 2 + random(3) },
      (_, i) =>
        (i ? pick([' ', ' ', ' ', ', ', ' + ']) : '') +
        pick(COUNTS) +
        pick(['', ' ']) +
        pick(words),
    ).join('') + pick(['', '', '', ' ago']);
  for (let i = 0; i < 5000; i++) {
    const options = pick([{}, { unitLengths: 'common' }]);
    const [text, locale] = [textOf(ENGLISH), pick(Object.keys(LOCAL))];
    const local = textOf(LOCAL[locale].split(' '));
    yield { name: 'from', args: [text, options], call: (lib) => lib.Duration.from(text, options) };
    yield {
      name: 'parseMs',
      args: [text, options],
      since: '0.3.0',
      call: (lib) => lib.parseMs(text, options),
    };
    yield {
      name: 'addCalendar',
      args: [text],
      call: (lib) => lib.addCalendar('2025-01-31T00:00', text),
    };
    yield {
      name: 'from',
      args: [local, options, locale],
      since: '0.3.0',
      call: (lib) => lib.Duration.from(local, { ...options, vocabulary: lib.vocabulary(locale) }),
    };
  }
  const addToDate = (lib, text) => lib.addCalendar('2025-01-31T00:00', text);
  for (let i = 0; i < 5000; i++) {
    const [text, locale] = [varied(textOf(ENGLISH), random), pick(Object.keys(LOCAL))];
    const options = { unitLengths: 'common' };
    yield closedReading(text, options);
    yield closedReading(text, options, undefined, addToDate);
    yield closedReading(varied(textOf(LOCAL[locale].split(' ')), random), options, locale);
  }
}

const UNITS = 'year month week day hour minute second millisecond microsecond nanosecond'.split(
  ' ',
);
const [YEAR, MONTH, WEEK, DAY, , MINUTE, SECOND] = UNITS.keys();

/** The terms of a text, in runs with no sign between them. A refused text still has its tokens. */
function runsOf(text, locale, unitLengths) {
  const { tokens, issues } = Duration.safeParse(text, {
    unitLengths,
    vocabulary: locale && vocabulary(locale),
  });
  const runs = [];
  if (issues?.some(({ code }) => code === 'calendar-unit')) return runs;
  tokens.forEach((token, i) => {
    if (!i || /[+-]/.test(text.slice(tokens[i - 1].end, token.start))) runs.push([]);
    const one = Duration.from({ [token.unit]: 1 }, { unitLengths: 'common' });
    runs.at(-1).push({
      unit: UNITS.indexOf(token.unit),
      letter: /(?<![\p{L}\p{M}])\p{L}(?=\.?$)/u.exec(token.text)?.[0],
      count: Math.abs(Number(token.nanoseconds) / Number(one.nanoseconds)),
    });
  });
  return runs;
}

const isM = ({ letter }) => /^[mмМ]$/.test(letter);
const isFew = ({ count }) => count >= 1 && count <= 12;

function mayStandFor(term, unit, locale) {
  if (unit === MONTH && /^[mм]$/i.test(term.letter) && !isFew(term)) return false;
  if (unit === MONTH && term.letter === 'm') return true;
  const firstLetter = (word) => word.normalize('NFD').toLowerCase().match(/\p{L}/u)?.[0];
  return ['long', 'short', 'narrow'].some((unitDisplay) => {
    const format = new Intl.NumberFormat(locale ?? 'en', {
      style: 'unit',
      unit: UNITS[unit],
      unitDisplay,
    });
    return (
      term.letter && [1, 5].some((n) => firstLetter(format.format(n)) === firstLetter(term.letter))
    );
  });
}

/** Whether the run is out of order, and other meanings of its letters would put it in order. */
function hasMisplacedLetter(run, { locale }) {
  const choices = run.map((term, i) => {
    const [before, after] = [run[i - 1]?.unit, run[i + 1]?.unit];
    const others = [
      ...(before >= term.unit ? [before + 1, before === MONTH && DAY] : []),
      ...(after <= term.unit ? [after - 1, after === DAY && MONTH] : []),
    ].filter((unit) => unit !== false && unit >= YEAR && unit <= SECOND);
    return [term.unit, ...others.filter((unit) => mayStandFor(term, unit, locale))];
  });
  const fitsFrom = (i, last) =>
    i === run.length || choices[i].some((unit) => unit > last && fitsFrom(i + 1, unit));
  return choices.some(({ length }) => length > 1) && fitsFrom(0, -1);
}

function hasMAfterYears(run, { mayBeStored }) {
  return run.some((term, i) => {
    const isStored =
      mayBeStored &&
      /y/i.test(run[i - 1]?.letter ?? '') &&
      !run.slice(i).some(({ unit }) => unit === WEEK || unit === DAY);
    const isAfterYears = run[i - 1]?.unit === YEAR && !(run[i + 1]?.unit >= SECOND);
    return term.unit === MINUTE && isM(term) && isFew(term) && isAfterYears && !isStored;
  });
}

const hasMonthsBeforeSeconds = (run) =>
  run.some((term, i) => term.unit === MONTH && isM(term) && run[i + 1]?.unit === SECOND);

/** Covers the refusal of a text with a run of terms for which `isCovered` holds. */
const refusal =
  (isCovered) =>
  ({ name, args, after }) => {
    if (after !== (name === 'parseMs' ? 'throws syntax' : 'throws ambiguous')) return false;
    const [input, options, locale] = args;
    return [input].flat().some((text) => {
      if (typeof text !== 'string') return false;
      const mayBeStored = name !== 'addCalendar' && !/^(in|vor|hace|il y a) | ago$/.test(text);
      // With no lengths, a month has no token. With them, an m may be months and not minutes.
      return [options?.unitLengths && 'common', 'common']
        .flatMap((unitLengths) => runsOf(text, locale, unitLengths))
        .some((run) => isCovered(run, { locale, mayBeStored }));
    });
  };

export const CORRECTIONS = [
  ...OF_ORDINARY_TEXT,
  {
    since: '0.4.0',
    why: 'A letter that breaks the order is ambiguous if it starts a unit that would mend it',
    covers: refusal(hasMisplacedLetter),
  },
  {
    since: '0.4.0',
    why: 'An m with a count from 1 to 12 after years is ambiguous, unless seconds follow or it is stored text',
    covers: refusal(hasMAfterYears),
  },
  {
    since: '0.4.0',
    why: 'An m that was months before seconds is ambiguous',
    covers: refusal(hasMonthsBeforeSeconds),
  },
];
