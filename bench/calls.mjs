// Every public call beside a.add(b), with options written inline as users write them.
import * as dialects from '../dist/esm/dialects/index.js';
import { createFormatter, createParser, Duration } from '../dist/esm/index.js';
import { formatISOFields, parseISOFields } from '../dist/esm/iso/index.js';
import { vocabulary } from '../dist/esm/locale/index.js';
import {
  clockMs,
  formatMs,
  humanMs,
  parseMs,
  patternMs,
  relativeMs,
  tryParseMs,
} from '../dist/esm/ms/index.js';
import { CALENDAR_CALLS, CALENDAR_SCOPE } from './calendar-calls.mjs';
import { compound, distinct, iso, oneTerm, pick, random, timings, typed } from './inputs.mjs';
import { batchOf, median, ratioOf, takeTurns } from './timing.mjs';

/** Whole milliseconds, from a second to 1,000 days. One in four of the values is negative. */
const lengths = distinct(() => 1000 + random(pick(6e4, 36e5, 864e5)) * pick(1, 1, 99, 999), 1024);

/** The languages of a server's readers. */
const LOCALES =
  'af am ar az be bg bn bs ca cs cy da de el es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk km kn ko lt lv mk ml mn mr ms nb nl pl pt ro ru sk sl sq sr sv sw ta th tr'.split(
    ' ',
  );

/** What a call may use: `x.a` and `x.b` are values, and the rest are other forms of input. */
const INPUTS = lengths.map((ms, i) => {
  const length = Duration.from(ms);
  const a = i % 4 ? length : length.negate();
  const texts = {
    term: oneTerm[i],
    compound: compound[i],
    typed: typed[i],
    iso: iso[i],
    clock: a.toClock(),
    long: a.toString('long'),
    german: a.toLocaleString('de'),
    dateText: new Date(1.7e12 + ms).toISOString().slice(0, 19),
    bare: `${ms}`,
    locale: LOCALES[i % LOCALES.length],
    people: pick(`${i % 24}h${10 + (i % 50)}`, `${i} 1/2 hours`, `${i} minutes ago`),
    ...Object.fromEntries(
      Object.entries(dialects).map(([name, { format }]) => [name, format(length)]),
    ),
  };
  return {
    ...JSON.parse(JSON.stringify(texts)),
    a,
    length,
    timing: timings[i],
    b: Duration.from(lengths.at(i - 1)),
    ms,
    count: 1 + (i % 14),
    doubled: 2 ** i,
    decimal: (ms % 1400) / 100,
    date: new Date(1.7e12 + ms),
    other: new Date(1.7e12 - ms),
    fields: { hours: i % 24, minutes: i % 60 },
    message: dialects.protobuf.toMessage(a),
  };
});

const UNITS = 'Weeks Days Hours Minutes Seconds Milliseconds Microseconds Nanoseconds'.split(' ');
const each = (names, make) => (typeof names === 'string' ? names.split(' ') : names).map(make);

/** Calls that give a value or a number. */
const VALUES = [
  ...each(
    'term compound iso clock long people ms decimal fields',
    (input) => `Duration.from(x.${input})`,
  ),
  "Duration.from('5m')",
  'Duration.from({ hours: x.decimal, minutes: x.count })',
  'Duration.of(x.term)',
  'Duration.tryFrom(x.term)',
  'new Duration(x.a.nanoseconds)',
  'Duration.between(x.other, x.date)',
  'Duration.since(x.date)',
  'Duration.until(x.date)',
  'Duration.isDuration(x.a)',
  'Duration.sum([x.a, x.b])',
  ...each('min max compare', (name) => `Duration.${name}(x.a, x.b)`),
  ...each(UNITS, (unit) => `Duration.${unit.toLowerCase()}(x.decimal)`),
  ...each(UNITS, (unit) => `x.a.add${unit}(x.count)`),
  ...each(UNITS, (unit) => `x.a.to${unit}()`),
  ...each(UNITS, (unit) => `x.a.get${unit}()`),
  ...each(
    'subtract saturatingSubtract ratio remainder equals isLessThan isLessThanOrEqual isGreaterThan isGreaterThanOrEqual',
    (name) => `x.a.${name}(x.b)`,
  ),
  ...each('negate abs isZero isNegative isPositive toParts', (name) => `x.a.${name}()`),
  'x.a.sign',
  '+x.a',
  'x.a.add(x.term)',
  'x.a.multiply(x.decimal)',
  "x.a.multiply(1.1, 'floor')",
  "x.length.multiply(x.count, { max: '30s' })",
  'x.length.multiply(x.doubled, { max: x.b })',
  "x.length.multiply(x.decimal, { max: '1h', roundingMode: 'floor' })",
  "x.a.toMilliseconds('ceil')",
  "x.a.toHours({ roundingMode: 'floor' })",
  "x.a.total('s', 'halfEven')",
  'x.a.divide(3)',
  "x.a.divide(2.5, 'ceil')",
  "x.a.clamp('1m', '1h')",
  "x.a.isBetween('1m', '1h')",
  "x.a.round('minute')",
  "x.a.round('15m', 'halfEven')",
  ...each('ceil floor trunc total', (name) => `x.a.${name}('s')`),
  'x.a.addTo(x.date)',
  'x.a.subtractFrom(x.date)',
  'parse(x.term)',
  'parseMs(x.compound)',
  'tryParseMs(x.typed)',
  'tryParseMs(x.clock)',
];

/** Calls that take options or give text. */
const TEXTS = [
  "Duration.from(x.term, { min: '1ms', max: '1000d' })",
  "Duration.from(x.bare, { defaultUnit: 'ms', ifEmpty: '30s' })",
  "Duration.from(x.compound, { unitLengths: { day: '8h', week: '40h' }, ordered: true })",
  "Duration.from(x.german, { vocabulary: vocabulary('de') })",
  'Duration.safeParse(x.compound)',
  'parse.safeParse(x.term)',
  "parse['~standard'].validate(x.term)",
  "createParser({ max: '1000d' })",
  "createFormatter({ style: 'long' })",
  "x.a.total('s', { roundingMode: 'floor' })",
  "x.a.toParts({ largestUnit: 'hour' })",
  ...each('toString toHuman toISO toJSON toClock toPostgres toRelative', (name) => `x.a.${name}()`),
  "x.a.toString('short')",
  "x.a.toString({ style: 'long', maxUnits: 2 })",
  "x.a.toString({ units: ['h', 'm'], roundingMode: 'halfExpand' })",
  "x.a.toString({ style: 'narrow', adjacentUnits: 2, zeros: 'trailing', pad: 'inner' })",
  "x.a.toString({ style: 'long', conjunction: ' and ', labels: { hour: { one: 'bell', other: 'bells' } } })",
  'x.a.toString({ maxUnits: 1, maximumFractionDigits: 2 })',
  'x.a.toString({ maximumSignificantDigits: 3 })',
  'x.a.toString({ sign: (text) => `(${text})` })',
  "x.a.toString({ locale: x.locale, style: 'long', maxUnits: 2 })",
  "x.a.toLocaleString('de')",
  "x.a.toLocaleString('ru', { style: 'short', maxUnits: 2 })",
  "x.a.toISO({ largestUnit: 'day' })",
  "x.a.toClock({ smallestUnit: 'm', roundingMode: 'halfExpand' })",
  "x.a.toPattern('d[d] hh:mm:ss.SSS')",
  'x.a.toRelative({ maxUnits: 2 })',
  'format(x.a)',
  'format(x.a, { maxUnits: 1 })',
  'format.formatToParts(x.a)',
  'format.formatRange(x.a, x.b)',
  'formatMs(x.ms)',
  "formatMs(x.ms, { style: 'long', maxUnits: 2 })",
  "humanMs(x.timing, 'narrow')",
  "humanMs(x.ms, { locale: 'de' })",
  "humanMs(x.ms, { largestUnit: 'h', smallestUnit: 's', roundingMode: 'ceil' })",
  "humanMs(x.ms, { style: 'narrow', zeros: 'trailing', separator: ' ' })",
  'clockMs(x.ms)',
  "patternMs(x.ms, 'h[h] m[m]')",
  "patternMs(x.ms, 'd hh mm ss', { roundingMode: 'ceil' })",
  "tryParseMs(x.typed, { clock: 'h:m', defaultUnit: 'm' })",
  'relativeMs(-x.ms)',
  "relativeMs(-x.ms, { numeric: 'auto' })",
  "relativeMs(-x.ms, { locale: 'de', ifZero: 'jetzt' })",
  "Duration.from(x.timing).toString({ smallestUnit: 's', maximumFractionDigits: 1, fallbackUnit: 'ms' })",
  'parseISOFields(x.iso)',
  'formatISOFields(x.fields)',
  ...Object.keys(dialects).flatMap((name) => [
    `${name}.parse(x.${name})`,
    `${name}.format(x.length)`,
  ]),
  'protobuf.fromMessage(x.message)',
  'protobuf.toMessage(x.a)',
];

const SCOPE = {
  ...CALENDAR_SCOPE,
  ...dialects,
  createFormatter,
  createParser,
  Duration,
  formatISOFields,
  formatMs,
  parseISOFields,
  parseMs,
  tryParseMs,
  clockMs,
  humanMs,
  patternMs,
  relativeMs,
  vocabulary,
  parse: createParser({ max: '1000d' }),
  format: createFormatter({ style: 'short' }),
};

function batchFor(call) {
  const run = new Function(...Object.keys(SCOPE), `return (x) => ${call};`)(
    ...Object.values(SCOPE),
  );
  // Small objects of one shape, so that reading an input costs next to nothing.
  const used = [...new Set(call.match(/\bx\.\w+/g))].map((path) => `${path.slice(2)}: ${path}`);
  return batchOf(call, INPUTS, [run, new Function('x', `return { ${used} };`)]);
}

export async function reportCalls(filter) {
  console.log('| Call | Nanoseconds | Times a.add(b) |\n|---|---|---|');
  const base = batchFor('x.a.add(x.b)');
  for (const call of [...VALUES, ...TEXTS, ...CALENDAR_CALLS].filter((text) => filter.test(text))) {
    const [times, baseTimes] = await takeTurns([batchFor(call), base], 9);
    console.log(
      `| \`${call}\` | ${median(times).toFixed(0)} | ${ratioOf(times, baseTimes).toFixed(1)} |`,
    );
  }
}
