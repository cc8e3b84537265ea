import { optionsOf } from './core/checks.js';
import type { RoundingMode } from './core/rounding.js';
import type { Style } from './format/english-language.js';
import type { ISOTextOptions } from './format/iso-text.js';
import type { SplitOptions } from './format/layout.js';
import { type Plan, resolvePlan, stylePlan, type TextOptions } from './format/plan.js';
import type { RelativeTextOptions } from './format/relative.js';
import { type LengthOptions, lengthsOf } from './unit-lengths.js';

/** Options for `toString`, `toLocaleString` and `createFormatter`. */
export interface FormatOptions extends TextOptions, LengthOptions {}

/** Options for `toISO`. */
export interface ISOOptions extends ISOTextOptions, LengthOptions {}

/** Options for `toParts`. */
export interface PartsOptions extends SplitOptions, LengthOptions {}

/** Options for `toRelative`. */
export interface RelativeOptions extends RelativeTextOptions, LengthOptions {}

/** Options for `toPattern`. */
export interface PatternOptions extends LengthOptions {
  /** For what the last field cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode;
}

export function planOf(styleOrOptions: Style | FormatOptions = 'compact'): Plan {
  return typeof styleOrOptions === 'string'
    ? stylePlan(styleOrOptions)
    : resolvePlan(optionsOf(styleOrOptions), lengthsOf(styleOrOptions));
}
