import * as dialects from '../../dist/esm/dialects/index.js';
import { Duration, DurationError } from '../../dist/esm/index.js';
import { vocabulary } from '../../dist/esm/locale/index.js';

const LOCALES =
  'en ar ar-EG bn cs da de el es fa fi fr he hi hu id it ja ko mr nb nl pl pt ro ru si sv sw ta th tr uk vi zh zh-TW';

const EXAMPLES = [
  ['1 week - 2 days + 90 min', 'en'],
  ['an hour and a half', 'en'],
  ['1½ days ago', 'en'],
  ['2h15', 'en'],
  ['4-06:00:00', 'en'],
  ['PT1H30M', 'en'],
  ['-40:00:30.5', 'en'],
  ['2h 5 mnutes', 'en'],
  ['1 month', 'en'],
  ['2 Stunden und 30 Minuten', 'de'],
  ['vor 3 Tagen', 'de'],
  ['2天1小时', 'zh'],
  ['يومان وساعة', 'ar'],
];

const byId = (id) => document.getElementById(id);
const [input, localePicker, lengthsPicker] = ['text', 'locale', 'lengths'].map(byId);

/** Text only ever reaches the page through `textContent`. */
function element(tag, textContent, properties) {
  return Object.assign(document.createElement(tag), { textContent }, properties);
}

function fill(id, rows) {
  const entries = rows.flatMap(([name, write]) => {
    const value = element('dd');
    try {
      value.append(element('bdi', write()));
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
      Object.assign(value, { textContent: error.message, className: 'refused' });
    }
    return [element('dt', name), value];
  });
  byId(id).replaceChildren(...entries);
}

/** The text again, cut at every edge of a token or an issue. */
function marked(text, tokens, issues) {
  const edges = [
    0,
    text.length,
    ...[...tokens, ...issues].flatMap(({ start, end }) => [start, end]),
  ];
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => {
    const covers = ({ start, end }) => start < to && to <= end;
    const className = issues.some(covers) ? 'issue' : tokens.some(covers) ? 'token' : '';
    return element('span', text.slice(cuts[i], to), { className });
  });
}

function styles(duration, locale) {
  return [
    ...['compact', 'narrow', 'short', 'long'].map((style) => [
      style,
      () => duration.toString({ style, locale }),
    ]),
    ['ISO 8601', () => duration.toISO()],
    ['clock', () => duration.toClock()],
    ['relative', () => duration.toRelative({ locale })],
    ['nanoseconds', () => `${duration.nanoseconds}`],
  ];
}

function render() {
  const locale = localePicker.value;
  const {
    duration,
    tokens,
    issues = [],
  } = Duration.safeParse(input.value, {
    vocabulary: locale === 'en' ? undefined : vocabulary(locale),
    unitLengths: lengthsPicker.value || undefined,
  });
  input.ariaInvalid = `${!duration}`;
  byId('marked').replaceChildren(...marked(input.value.slice(0, 1000), tokens, issues));
  byId('issues').replaceChildren(
    ...issues.map(({ code, message }) => element('li', `${code}: ${message}`)),
  );
  fill(
    'tokens',
    tokens.map(({ text, unit, nanoseconds }) => [text, () => `${unit}, ${nanoseconds} ns`]),
  );
  fill('styles', duration ? styles(duration, locale) : []);
  fill(
    'dialects',
    duration
      ? Object.entries(dialects).map(([name, { format }]) => [name, () => format(duration)])
      : [],
  );
}

const languageNames = new Intl.DisplayNames('en', { type: 'language' });
for (const value of Intl.NumberFormat.supportedLocalesOf(LOCALES.split(' '))) {
  localePicker.append(element('option', `${languageNames.of(value)} (${value})`, { value }));
}

for (const [text, locale] of EXAMPLES) {
  const onclick = () => {
    input.value = text;
    localePicker.value = locale;
    render();
  };
  byId('examples').append(element('button', text, { type: 'button', lang: locale, onclick }));
}

input.form.addEventListener('input', render);
input.form.addEventListener('submit', (event) => event.preventDefault());
render();
