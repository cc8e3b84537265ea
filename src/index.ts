export { DurationError, type ErrorCode, type Issue } from './core/errors.js';
export type { RoundingMode } from './core/rounding.js';
export type { Unit, UnitName } from './core/units.js';
export { Duration, type ParseResult } from './duration.js';
export type { ClockOptions } from './format/clock.js';
export type { Style } from './format/english.js';
export type { DurationParts } from './format/parts.js';
export type { DurationFields, DurationInput } from './input.js';
export type {
  FormatOptions,
  ISOOptions,
  ParseOptions,
  PartsOptions,
  PatternOptions,
  RelativeOptions,
  UnitLengths,
} from './options.js';
export type { Token } from './parse/text.js';
export { createFormatter, createParser, type Formatter, type Parser } from './presets.js';
export type { DurationLiteral } from './types/literal.js';
export type { Ms } from './types/ms.js';
