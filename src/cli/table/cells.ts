import { MAX_LENGTH } from '../../core/constants.js';
import { decimalText, powerOfTen } from '../../core/decimal.js';
import { quote } from '../../core/errors.js';
import type { Fault } from '../../core/faults.js';
import { isDate } from './dates.js';
import type { Row } from './rows.js';

const REFORMAT = 'if it stands for a duration, give the column the format [h]:mm:ss and save again';

/**
 * What a spreadsheet writes in place of a duration: `1:30 AM`, `1/1/1900 12:00`, `#REF!` and
 * `=B2-A2`.
 */
const SPREADSHEET_FAULTS: readonly (readonly [pattern: RegExp, problem: string, fix: string])[] = [
  [/^\d+:\d\d(?::\d\d)?\s*[ap]\.?\s?m\.?$/i, 'is a time of day', REFORMAT],
  [/^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?:$|[ T])/, 'is a date', REFORMAT],
  [/^#/, "is a spreadsheet's error or a column that is too narrow", 'mend it there and save again'],
  [/^=/, 'is a formula', 'save its value instead'],
];

/** What keeps a spreadsheet from changing a cell: `'1:30` and `="1:30"`. */
const TEXT_GUARD = /^'(?=[-+\d][^']*$)|^=?"([^"]*)"$/;

const SPACED_THOUSANDS = /^[-+]?\d{1,3}(?:[\p{Zs}'’]\d{3})+(?:[.,]\d+)?$/u;

const SCIENTIFIC = /^([-+]?)(\d+)(?:[.,](\d+))?e([-+]?\d\d?)$/i;

/** Dashes, as in `--:--`, or a word for a value that is missing. */
const PLACEHOLDER =
  /^(?:[:. ]*[-‐-―−－][-‐-―−－:., ]*|n\/?a|n\. ?[ad]\.?|n\/[dv]|k\. ?a\.?|s\/o|н\/д|none|null|nil|na[nt]|<na>|\\n|\((?:blank|empty|none|null)\))$/i;

/**
 * A number, a clock or a sum of money, perhaps with a short unit: `1:30`, `EUR 18`, `$60` or
 * `5 km`.
 */
const NUMBER =
  /^(?:[A-Z]{3} |[A-Z]{0,2}\p{Sc} ?|(?:kr|Rs|Fr)\.? ?|[-+#(]){0,2}\d[\d\s.,:'’]*[\p{L}\p{Sc}%)/]{0,4}$/u;

/** `6.25E-02` is `0.0625`. */
function withoutExponent(cell: string): string {
  const [, sign, whole, fraction = '', exponent] = SCIENTIFIC.exec(cell) ?? [];
  if (!whole) return cell;
  const scale = fraction.length - Number(exponent);
  const mantissa = BigInt(whole + fraction) * powerOfTen(Math.max(0, -scale));
  const text = decimalText({ mantissa, scale: Math.max(0, scale) });
  // `1.250` could be taken for thousands, so it becomes `1.2500`.
  return sign + text.replace(/\.\d{3}$/, '$&0');
}

/**
 * A cell without a spreadsheet's ways of writing: `="36"`, `３６` and `3.6E+01` are `36`, and `1 200`
 * is `1200`.
 */
export function unwrap(cell: string): string {
  if (cell.length > MAX_LENGTH) return cell;
  const text = cell
    .replace(TEXT_GUARD, '$1')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .trim();
  return SPACED_THOUSANDS.test(text) ? text.replace(/[\p{Zs}'’]/gu, '') : withoutExponent(text);
}

/** Why a cell is no duration, if a spreadsheet made it so: `1:30 AM` is a time of day. */
export function spreadsheetFault(cell: string): Fault | undefined {
  const [, problem, fix] = SPREADSHEET_FAULTS.find(([pattern]) => pattern.test(cell)) ?? [];
  return problem ? { code: 'syntax', subject: quote(cell), problem, fix } : undefined;
}

/** Whether a cell holds nothing, or only what stands for nothing, such as `n/a`. */
export function isEmpty(cell: string): boolean {
  return !cell || PLACEHOLDER.test(cell);
}

export function isNumberOrDate(cell: string): boolean {
  return (cell.length <= MAX_LENGTH && NUMBER.test(cell)) || isDate(cell);
}

/** Whether a cell starts with a word. `Plan` does, but `Mar 3`, `EUR 18` and `n/a` are no words. */
export function isWorded(cell: string): boolean {
  return /^[*([]*\p{L}/u.test(cell) && !isEmpty(cell) && !isNumberOrDate(cell);
}

/** Whether a row is only a line drawn across the table, such as `---,---` or `+----+`. */
export function isRuled(row: Row): boolean {
  return row.every((cell) => /^[-‐-―−─=_+:| ]*$/.test(cell));
}

/** Whether each quote that opens a cell closes it: so in `"a ""b""",1h`, but not in `"a,1h,"x"`. */
export function isWellQuoted(text: string, delimiter: string): boolean {
  let at = 0;
  while (at < text.length) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    const isQuoted = text[at] === '"';
    while (text[at] === '"') {
      at = text.indexOf('"', at + 1) + 1;
      if (!at) return false;
    }
    const next = text.indexOf(delimiter, at);
    const end = next < 0 ? text.length : next;
    if (isQuoted && text.slice(at, end).trim()) return false;
    at = end + 1;
  }
  return true;
}

/** The text of a row that is to be read: `1:30` for `'1:30`, and nothing for `n/a`. */
export function cellAt(row: Row, index: number): string {
  const cell = unwrap(row[index] ?? '');
  return isEmpty(cell) ? '' : cell;
}
