// Each target takes bytes: the first picks options, and the rest is text. A reader must give a value
// or a DurationError, and whatever it accepts must survive being written and read again.
const { deepStrictEqual, ok, strictEqual } = require('node:assert');
const { Duration, DurationError } = require('nanospan');
const calendar = require('nanospan/calendar');
const dialects = require('nanospan/dialects');
const { formatISOFields, parseISOFields } = require('nanospan/iso');
const { vocabulary } = require('nanospan/locale');
const { formatMs, parseMs, tryParseMs } = require('nanospan/ms');

const LOCALES = 'de fr ru tr ar ar-EG he fa hi bn zh ja th sw si my ee yo'.split(' ');
const DATE_PATTERNS = [
  'yyyy-MM-dd',
  'EEE d MMMM y G, h:mm a',
  'yyyyMMddHHmmssSSS XXX',
  "YYYY-'W'ww-e",
  'y/D k VV z',
  'QQQ yy W E',
];

function attempt(read, text = '') {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    for (const { message, start, end } of error.issues) {
      ok(!/\p{C}/u.test(message) && message.length < 600, `unsafe message: ${message}`);
      ok(start >= 0 && start <= end && end <= text.length, `bad position: ${start} to ${end}`);
    }
    return undefined;
  }
}

const target = (run) => (bytes) => {
  const text = bytes.subarray(1).toString();
  try {
    run(text, (choices) => choices[(bytes[0] ?? 0) % choices.length]);
  } catch (error) {
    console.log(`Option ${bytes[0]}, text ${JSON.stringify(text)}`);
    throw error;
  }
};

function readsBack(text, options, write) {
  const value = attempt(() => Duration.from(text, options), text);
  deepStrictEqual(Duration.safeParse(text, options).duration, value);
  if (value) {
    deepStrictEqual(Duration.from(write(value), { vocabulary: options.vocabulary }), value);
  }
}

exports.units = target((text, pick) => {
  const options = pick([
    {},
    { defaultUnit: 's' },
    { unitLengths: 'julian' },
    { ordered: true },
    { syntax: 'compact' },
  ]);
  readsBack(text, options, (value) => value.toString(pick(['compact', 'narrow', 'short', 'long'])));
});

const FIELD_OPTIONS = [undefined, 'julian', 'work', { day: '8h' }].flatMap((unitLengths) =>
  [undefined, 'm', 's', 'd'].flatMap((defaultUnit) =>
    [undefined, 'h:m', 'm:s', 'd:h:m:s'].map((clock) => ({ clock, defaultUnit, unitLengths })),
  ),
);

// Plain and typed text. safeParse never takes the fast lane, so it stands for the general parser.
exports.plain = target((text, pick) => {
  const options = pick(FIELD_OPTIONS);
  const ms = attempt(() => parseMs(text, options), text);
  const general = Duration.safeParse(text, options).duration;
  deepStrictEqual(Duration.tryFrom(text, options), general);
  strictEqual(tryParseMs(text, options), ms);
  if (ms === undefined) return;
  strictEqual(ms, general?.toMilliseconds());
  const style = pick(['compact', 'narrow', 'long']);
  strictEqual(
    attempt(() => formatMs(ms, style)),
    Duration.tryFrom(ms)?.toString(style),
  );
});

exports.clock = target((text, pick) => {
  readsBack(text, { syntax: 'clock', clock: pick([undefined, 'h:m', 'm:s', 'd:h:m:s']) }, (value) =>
    value.toClock(),
  );
});

exports.iso = target((text) => {
  const options = { syntax: 'iso', unitLengths: 'common' };
  readsBack(text, options, (value) => value.toISO());
  const fields = attempt(() => parseISOFields(text), text);
  if (!fields) return;
  const value = Duration.tryFrom(text, options);
  deepStrictEqual(Duration.tryFrom(fields, options), value);
  deepStrictEqual(Duration.tryFrom(formatISOFields(fields), options), value);
});

exports.vocabularies = target((text, pick) => {
  const locale = pick(LOCALES);
  readsBack(text, { vocabulary: vocabulary(locale) }, (value) => value.toLocaleString(locale));
});

exports.dialects = target((text, pick) => {
  const { parse, format } = pick(Object.values(dialects));
  const value = attempt(() => parse(text, { unitLengths: pick([undefined, 'common']) }), text);
  // PostgreSQL reads days beyond what its time-only form can write.
  const written =
    value && (parse === dialects.postgres.parse ? attempt(() => format(value)) : format(value));
  if (written) deepStrictEqual(parse(written), value);
});

exports.patterns = target((pattern, pick) => {
  const value = Duration.from(pick([0, '-1ns', '50h3m4.56s', Duration.MAX]));
  const text = attempt(() =>
    value.toPattern(pattern, { roundingMode: pick(['trunc', 'expand', 'halfEven']) }),
  );
  ok(text === undefined || /\d/.test(text));
});

exports.ldml = target((input, pick) => {
  const [text, pattern = pick(DATE_PATTERNS)] = input.split('|');
  const written = attempt(() =>
    calendar.formatDate('2024-10-27T02:30:09.12+01:00[Europe/Paris]', pattern),
  );
  if (written) attempt(() => calendar.parseDate(written, pattern), written);
  const value = attempt(() => calendar.parseDate(text, pattern), text);
  if (!value || !DATE_PATTERNS.includes(pattern)) return;
  strictEqual(
    calendar.compareDates(calendar.parseDate(calendar.formatDate(value, pattern), pattern), value),
    0,
  );
});

exports.dates = target((input, pick) => {
  const [when, amount = '1mo'] = input.split('|');
  const normal = attempt(() => calendar.normalizeDate(when));
  if (normal) strictEqual(calendar.normalizeDate(normal), normal);
  attempt(() => calendar.exists(when));
  attempt(() => calendar.addCalendar(when, amount), amount);
  attempt(() =>
    calendar[pick(['startOf', 'endOf', 'roundTo'])](when, pick(['hour', 'day', 'week', 'year'])),
  );
  attempt(() => calendar.Recurrence.from({ start: when, every: amount }).after(when), amount);
});
