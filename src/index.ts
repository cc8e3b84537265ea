export { DurationError, type ErrorCode, type Issue } from './core/errors.js';
export type { RoundingMode } from './core/rounding.js';
export type { Unit, UnitName } from './core/units.js';
export { Duration, type ParseResult } from './duration.js';
export type { ClockOptions } from './format/clock-text.js';
export type { Style } from './format/english-language.js';
export type { DurationParts } from './format/components.js';
export type { FormatPart } from './format/text-parts.js';
export type { DurationFields, DurationInput } from './input.js';
export type {
  FormatOptions,
  ISOOptions,
  PartsOptions,
  PatternOptions,
  RelativeOptions,
  TotalOptions,
} from './format-options.js';
export type { ParseOptions } from './parse-options.js';
export type { Token } from './parse/tokens.js';
export { createFormatter, type Formatter, type FullFormatter } from './create-formatter.js';
export { createParser, type FullParser, type Parser } from './create-parser.js';
export type { UnitLengths } from './unit-lengths.js';
export type { DurationLiteral } from './types/literal.js';
export type { Ms } from './types/ms.js';
