// Random text in the languages whose abbreviations have two meanings, and relative text in several units.
import { CORRECTIONS as OF_LETTERS } from './letters.mjs';
import { closedReading, varied } from './ordinary-text.mjs';

const WORDS = {
  ar: 'أو او ي س دقائق أيام',
  bg: 'м м. ч д сек мин',
  de: 'M m T Std. Stunde Stunden s J bis',
  el: 'η ή λ λεπτά ώρες',
  es: 'a y m m. M h d s min meses hora',
  fr: 'a à m m. h j s minutes heure',
  hi: 'से व मिनट दिन घंटा',
  id: 'h hr m min mnt jam',
  ja: 'm h s 時間 分 日',
  nl: 'm u uur d s j',
  ru: 'м м. М ч д г с мин час до',
  sv: 'a m h d s minuter',
  tr: 'h s d m ms dk gün saat hours',
};
const LEADS = { bg: 'преди ', de: 'vor ', es: 'hace ', fr: 'il y a ', ru: 'через ' };
/** Units for numbers with a slash or a comma. German has a plural, and its commas are decimal marks. */
const DAYS_AND_HOURS = {
  de: 'Tag Stunde',
  fa: 'روز ساعت',
  hu: 'nap óra',
  ja: '日 時間 ヶ月',
  ko: '일 시간',
  tr: 'gün saat',
  zh: '天 小时 个小时',
};
const NUMBERS = '1/2|1/5|3/4|2/5|3/5|3/2|1 1/2|1 3/5|2,3|8,9|1,5|3,2|12,3|2,34|1,234'.split('|');
/** What a range is tried with: what may lead it, its word, and units. */
const RANGES = {
  el: ['|σε ', 'η', 'ώ|λ|λεπτά'],
  'es-MX': ['|en |hace ', 'a', 'días|h|min'],
  fr: ['| |-|+', 'a', 'j|h|min'],
  hi: ['', 'व', 'सप्ताह|दि|दिन'],
};
/** Words for minutes that are near the English ones, and the "e" that is Breton for hours. */
const NEAR_ENGLISH = {
  br: 'e mun munut min',
  fr: 'minute minutes mn heure jour',
  ga: 'nóim nóiméad n u',
  ro: 'minut minute de\u00a0minute ore',
};
const RELATIVE_LOCALES = 'en de fr es ru ar ja he is nb nn ga br mi yi ti sr-Latn-BA'.split(' ');

const from = (text, options, locale, since = '0.2.0') => ({
  name: 'from',
  args: [text, options, locale],
  since,
  call: ({ Duration, vocabulary }) =>
    Duration.from(text, { ...options, vocabulary: vocabulary(locale) }),
});

export function* cases(random) {
  const pick = (choices) => choices[random(choices.length)];
  for (let i = 0; i < 10_000; i++) {
    const locale = pick(Object.keys(WORDS));
    const term = () =>
      pick(['1', '2', '5', '30', '30', '2/3']) + pick(['', ' ']) + pick(WORDS[locale].split(' '));
    const text =
      pick(['', LEADS[locale] ?? '']) + Array.from({ length: 1 + random(3) }, term).join(' ');
    const options = pick([{}, { unitLengths: 'common' }]);
    yield from(text, options, locale);
    const seconds = pick([-1, 1]) * pick([1, 60, 3600, 86400]) * (1 + random(200));
    const layout = {
      locale: pick(RELATIVE_LOCALES),
      style: pick(['long', 'short', 'narrow']),
      maxUnits: pick([2, 3]),
      largestUnit: pick(['day', 'year']),
      unitLengths: 'common',
    };
    yield {
      name: 'relative',
      args: [seconds, layout],
      since: '0.2.0',
      call: ({ Duration }) => Duration.seconds(seconds).toRelative(layout),
    };
  }
  for (const [locale, units] of Object.entries(DAYS_AND_HOURS)) {
    for (const unit of units.split(' ')) {
      for (const number of NUMBERS) yield from(`${number} ${unit}`, {}, locale, '0.3.0');
    }
  }
  yield from('1г 2/3 до 1ч', {}, 'ru', '0.3.0');
  for (let i = 0; i < 1000; i++) {
    const locale = pick(Object.keys(RANGES));
    const [lead, word, unit] = RANGES[locale].map((choices) => pick(choices.split('|')));
    const [low, high] = [pick(['0', '2', '2,5', '30']), pick(['3', '5', '48', '90'])];
    yield from(`${lead}${low} ${word} ${high} ${unit}`, { unitLengths: 'common' }, locale, '0.3.0');
  }
  for (const [locale, words] of Object.entries({ ...WORDS, ...NEAR_ENGLISH })) {
    const term = () => pick(['1', '2', '20']) + pick(['', ' ']) + pick(words.split(' '));
    for (let i = 0; i < 600; i++) {
      const text = varied(pick(['15', term(), `${term()} ${term()}`]), random);
      const lead = pick(['', LEADS[locale] ?? '']);
      yield closedReading(lead + text, pick([{}, { defaultUnit: 'm' }]), locale);
    }
  }
}

const RANGE_WORDS = { ar: 'أو|او', el: 'η|ή', es: 'a|y', fr: 'a|à', hi: 'से|व', sv: 'a' };

const isAmbiguous = (answer) => answer === 'throws ambiguous';

/** Covers a reading for which `isCovered` holds. It is given the text, the locale and the change. */
const reading = (isCovered) => (change) =>
  change.name === 'from' && change.args[2] && isCovered(change.args[0], change.args[2], change);

/** A range with the unit's full word, or with a lead or a count that the package's narrow text never has. */
const NOT_NARROW_TEXT = {
  el: /^σε |\d,\d+ η /,
  es: /^(en|hace) (0|\d+,\d+) a | a (\d+ días|([7-9]|\d\d) d|(2[4-9]|[3-9]\d) h|[6-9]\d (min|s))\b|^hace \d+ a 30 m\b/,
  fr: /^ |^[-+](0|\d+,\d+) a | a (([7-9]|\d\d) j|(2[4-9]|[3-9]\d) h|[6-9]\d min)/,
  hi: /\d,\d+ व | व \d+ (सप्ताह|माह)/,
};

export const CORRECTIONS = [
  ...OF_LETTERS,
  {
    since: '0.4.0',
    why: 'In Persian, a slash between digits may be the decimal mark',
    covers: reading(
      (text, locale, { after }) => locale === 'fa' && isAmbiguous(after) && /\d\/\d/.test(text),
    ),
  },
  {
    since: '0.4.0',
    why: 'With no plural after a number, a slash with no whole number is read only in 3/4 and after a 1',
    covers: reading(
      (text, locale, { after }) =>
        /^(hu|id|ja|ko|my|th|tr|vi|zh)$/.test(locale) &&
        isAmbiguous(after) &&
        /(?<!\d )(?!3\/4)[2-9]\/\d/.test(text),
    ),
  },
  {
    since: '0.4.0',
    why: 'In Chinese, Japanese and Korean, a digit, a comma and the next digit may be a choice',
    covers: reading(
      (text, locale, { after }) =>
        /^(ja|ko|zh)$/.test(locale) &&
        isAmbiguous(after) &&
        [...text.matchAll(/(?<![\d.])(\d),(\d)(?!\d)/g)].some(([, low, high]) => high - low === 1),
    ),
  },
  {
    since: '0.4.0',
    why: 'A range is read only as the narrow text that the package writes, and never with a full word',
    covers: reading(
      (text, locale, { after }) =>
        isAmbiguous(after) && NOT_NARROW_TEXT[locale.slice(0, 2)]?.test(text),
    ),
  },
  {
    since: '0.4.0',
    why: 'A newly known word for "to" makes the range the only fault of a text that was refused',
    covers: reading(
      (text, _, { before, after }) =>
        before === 'throws calendar-unit' &&
        after === 'throws unknown-unit' &&
        /\d (bis|до) \d/.test(text),
    ),
  },
  {
    since: '0.4.0',
    why: 'An everyday word is a unit, so the next fault gives the code',
    covers: reading(
      (text, _, { before, after }) =>
        before === 'throws unknown-unit' && after.startsWith('throws') && /个小时|ヶ月/.test(text),
    ),
  },
  {
    since: '0.4.0',
    why: "An unknown word between two numbers no longer hides the text's other faults, as in 0.2.0",
    covers: reading(
      (text, _, { before, after, version }) =>
        version === '0.3.0' &&
        /^throws (unknown-unit|syntax|missing-unit)$/.test(before) &&
        /^throws (ambiguous|calendar-unit)$/.test(after) &&
        /\d ?x(?![a-z])\D*\d/.test(text),
    ),
  },
  {
    since: '0.3.0',
    why: 'A word for "to" or "or" between two numbers makes a range, although it spells a unit',
    covers: reading(
      (text, locale, { after }) =>
        locale in RANGE_WORDS &&
        after.startsWith('throws') &&
        new RegExp(`\\d (${RANGE_WORDS[locale]}) \\d`).test(text),
    ),
  },
  {
    since: '0.3.0',
    why: 'A pair such as 2/3 may be a choice, unless its unit is a full word whose plural differs',
    covers: reading(
      (text, _, { after }) =>
        isAmbiguous(after) && /2\/3(?! ?(Stunde|hora|heure|час|घंटा)( |$))/.test(text),
    ),
  },
  {
    since: '0.3.0',
    why: 'An English symbol with a local meaning is refused beside a word that only English has',
    covers: reading(
      (text, locale, { after }) =>
        isAmbiguous(after) &&
        ['tr', 'id'].includes(locale) &&
        /[\d ](hr|[hsd])(?![a-z])/i.test(text),
    ),
  },
  {
    since: '0.3.0',
    why: 'A lone m that was months is minutes or is refused, by the terms around it',
    covers: reading(
      (text, locale) => !['tr', 'id'].includes(locale) && /\d ?[mм](?!\p{L})/iu.test(text),
    ),
  },
  {
    since: '0.3.0',
    why: 'Text that is still refused has the code of what may be a range, and of no other fault',
    covers: reading(
      (text, _, { before, after }) =>
        /^throws (calendar-unit|ambiguous)$/.test(before) &&
        /^throws (unknown-unit|syntax|missing-unit)$/.test(after) &&
        /\d\D+\d/.test(text),
    ),
  },
  {
    since: '0.3.0',
    why: "Relative text keeps the bracket after each term's amount",
    covers: ({ name, before, after }) =>
      name === 'relative' &&
      before !== after &&
      before.replaceAll(')', '') === after.replaceAll(')', ''),
  },
  {
    since: '0.3.0',
    why: 'Relative text that mixed a direction word with a sign, or lost a unit, has full words and one sign',
    covers: ({ name, before, after }) =>
      name === 'relative' && /^[-+]/.test(after) && /(^| )[-+–]\d|^\S+ \d+ i \d/.test(before),
  },
];
