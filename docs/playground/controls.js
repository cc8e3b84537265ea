// The options that the page offers. A `kind` is a list of choices, or else 'text', 'number' or 'list'.
// `byDefault` is what an empty control means, and a `note` gives the rows that differ, or an example.
import * as dialects from '../../dist/esm/dialects/index.js';

const words = (text) => text.split(' ');

export const LANGUAGES = Intl.NumberFormat.supportedLocalesOf(
  words(
    'en ar ar-EG bn cs da de el es fa fi fr he hi hu id it ja ko mr nb nl pl pt ro ru si sv sw ta th tr uk vi zh zh-TW',
  ),
);
const UNITS = words('year month week day hour minute second millisecond microsecond nanosecond');
const LENGTHS = words('common julian work');
const MODES = words('trunc floor ceil expand halfExpand halfEven halfTrunc halfFloor halfCeil');

export const READING = {
  defaultUnit: { kind: UNITS, byDefault: 'none' },
  clock: { kind: words('h:m m:s d:h:m:s'), byDefault: 'none' },
  vocabulary: { kind: LANGUAGES, byDefault: 'English' },
  ifEmpty: { kind: 'text', byDefault: 'none' },
  maxLength: { kind: 'number', byDefault: '1000' },
  min: { kind: 'text', byDefault: 'none' },
  max: { kind: 'text', byDefault: 'none' },
  dialect: { kind: Object.keys(dialects), byDefault: 'none' },
};

export const BOTH = {
  unitLengths: { kind: LENGTHS, byDefault: 'none' },
  roundingMode: {
    kind: MODES,
    byDefault: 'trunc',
    note: 'halfExpand for human; none for milliseconds, dialects',
  },
};

export const WRITING = {
  style: { kind: words('narrow short long'), byDefault: 'long' },
  locale: { kind: LANGUAGES, byDefault: 'English' },
  largestUnit: { kind: [...UNITS, 'auto'], byDefault: 'day', note: 'hour for clock, ISO 8601' },
  smallestUnit: { kind: UNITS, byDefault: 'nanosecond', note: 'second for relative' },
  maxUnits: { kind: 'number', byDefault: 'all', note: '1 for relative' },
  adjacentUnits: { kind: 'number', byDefault: 'all', note: '2 for human, 1 for relative' },
  units: { kind: 'list', byDefault: 'all', note: 'a list, such as h, m' },
  maximumFractionDigits: {
    kind: 'number',
    byDefault: '0',
    note: '9 for clock, ISO 8601; up to 2 for human',
  },
  pad: { kind: words('none zero space inner'), byDefault: 'none', note: 'zero for clock' },
  fallbackUnit: { kind: UNITS, byDefault: 'none' },
  zeros: { kind: words('trailing all'), byDefault: 'skip' },
  separator: { kind: 'text', byDefault: 'by style' },
  ifZero: { kind: 'text', byDefault: 'none' },
  numeric: { kind: words('always auto'), byDefault: 'always', note: 'for relative' },
  pattern: { kind: 'text', byDefault: 'hh:mm:ss' },
};

export const CONTROLS = { ...READING, ...BOTH, ...WRITING };
