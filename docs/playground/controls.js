// The options that the page offers. Each is a list of choices, or the type of its input.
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
  defaultUnit: UNITS,
  clock: words('h:m m:s d:h:m:s'),
  unitLengths: LENGTHS,
  vocabulary: LANGUAGES,
  ifEmpty: 'text',
  maxLength: 'number',
  min: 'text',
  max: 'text',
  dialect: Object.keys(dialects),
  roundingMode: MODES,
};

export const WRITING = {
  style: words('narrow short long'),
  locale: LANGUAGES,
  largestUnit: [...UNITS, 'auto'],
  smallestUnit: UNITS,
  maxUnits: 'number',
  maximumFractionDigits: 'number',
  roundingMode: MODES,
  fallbackUnit: UNITS,
  unitLengths: LENGTHS,
  zeros: words('trailing all'),
  pad: words('none zero space inner'),
  separator: 'text',
  ifZero: 'text',
  pattern: 'text',
};
