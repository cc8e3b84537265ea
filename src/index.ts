export { DurationError, type ErrorCode, type Issue } from './core/errors.js';
export type { Instant } from './core/instants.js';
export type { Style } from './core/languages/english.js';
export type { Locales } from './core/languages/locale.js';
export type { RoundingMode } from './core/rounding.js';
export type { FixedUnitName, Unit, UnitName } from './core/units.js';
export { Duration, type ParseResult } from './duration.js';
export type { ClockOptions } from './format/clock.js';
export type { DurationParts, PartsOptions, TotalOptions } from './format/components.js';
export type { HumanOptions } from './format/human.js';
export type { ISOOptions } from './format/iso.js';
export type { FormatPart } from './format/parts.js';
export type { PatternOptions } from './format/pattern.js';
export type { RelativeOptions } from './format/relative.js';
export type { FormatOptions } from './format/text-options.js';
export type { Label } from './format/wording.js';
export type { Step } from './parse/operands.js';
export type { ParseOptions } from './parse/options.js';
export type { MultiplyOptions } from './parse/products.js';
export type { Token } from './parse/safe-parse.js';
export type { Syntax, Vocabulary } from './parse/settings.js';
export { createFormatter, type Formatter, type FullFormatter } from './presets/formatter.js';
export { createParser, type FullParser, type Parser } from './presets/parser.js';
export type { DurationString } from './types/duration-string.js';
export type {
  DurationFields,
  DurationInput,
  LengthOptions,
  TemporalDuration,
  UnitLengths,
} from './types/input.js';
export type { DurationLiteral } from './types/literal.js';
export type { Ms } from './types/ms.js';
