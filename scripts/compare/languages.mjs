// Random text in the languages whose abbreviations have two meanings, and relative text in several units.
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
const RELATIVE_LOCALES = 'en de fr es ru ar ja he is nb nn ga br mi yi ti sr-Latn-BA'.split(' ');

export function* cases(random) {
  const pick = (choices) => choices[random(choices.length)];
  for (let i = 0; i < 10_000; i++) {
    const locale = pick(Object.keys(WORDS));
    const term = () =>
      pick(['1', '2', '5', '30', '30', '2/3']) + pick(['', ' ']) + pick(WORDS[locale].split(' '));
    const text =
      pick(['', LEADS[locale] ?? '']) + Array.from({ length: 1 + random(3) }, term).join(' ');
    const options = pick([{}, { unitLengths: 'common' }]);
    yield {
      name: 'from',
      args: [text, options, locale],
      since: '0.2.0',
      call: ({ Duration, vocabulary }) =>
        Duration.from(text, { ...options, vocabulary: vocabulary(locale) }),
    };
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
}

const RANGE_WORDS = { ar: 'أو|او', el: 'η|ή', es: 'a|y', fr: 'a|à', hi: 'से|व', sv: 'a' };

const isAmbiguous = (answer) => answer === 'throws ambiguous';

/** Covers a reading for which `isCovered` holds. It is given the text, the locale and the change. */
const reading = (isCovered) => (change) =>
  change.name === 'from' && change.args[2] && isCovered(change.args[0], change.args[2], change);

export const CORRECTIONS = [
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
