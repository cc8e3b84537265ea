import { invalid } from '../core/checks.js';
import { trimZeros } from '../core/decimal.js';
import type { Count } from '../core/split.js';
import type { Measure } from '../core/units.js';
import { FIRST, LAST_OF_MANY, LAST_OF_TWO, type Memo, MIDDLE, SECOND_OF_MANY } from './language.js';
import type { Plan } from './plan.js';
import { type Fields, toFields } from './rounded-fields.js';
import { writeTerm } from './wording.js';

/** A term, with what joins it to the one before. */
function writePiece(
  plan: Plan,
  place: number,
  unit: number,
  count: Count,
  fraction: string,
  sign: string,
): string {
  const term = writeTerm(plan.wording, unit, count, fraction, sign);
  return place === FIRST ? term : plan.joint(place, term) + term;
}

/** `writePiece` for a whole, unsigned amount, which is remembered if it is small. */
function recallPiece(plan: Plan, place: number, unit: number, count: Count): string {
  const { memo } = plan;
  const row =
    memo && typeof count === 'number' && count < 1000
      ? (memo.pieces[place * 10 + unit] ??= [])
      : undefined;
  let piece = row?.[count as number];
  if (piece === undefined) {
    piece = writePiece(plan, place, unit, count, '', '');
    if (row && (memo as Memo).room-- > 0) row[count as number] = piece;
  }
  return piece;
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, plan: Plan): string {
  return writeFields(toFields(nanoseconds, plan.layout), plan);
}

/** Words, joins and signs amounts that are already split over the plan's units. */
export function writeFields({ negative, counts, last, fraction }: Fields, plan: Plan): string {
  const { layout, zeros, minDecimals, sign } = plan;
  const decimals = fraction
    ? trimZeros(fraction, minDecimals)
    : minDecimals
      ? '0'.repeat(minDecimals)
      : '';
  const mark = sign === 'always' || (negative && sign === 'auto') ? (negative ? '-' : '+') : '';
  // A bit for each unit that is shown.
  let shown = fraction ? 1 << last : 0;
  for (let i = 0; i <= last; i++) {
    if (counts[i] !== 0 || zeros === 'all' || (zeros === 'trailing' && shown & ((1 << i) - 1))) {
      shown |= 1 << i;
    }
  }
  const decimalsAt = shown ? last : plan.zeroAt;
  shown ||= 1 << decimalsAt;
  let text = '';
  for (let i = 0, written = 0; shown; i++, shown >>= 1) {
    if (!(shown & 1)) continue;
    const { unit } = layout.units[i] as Measure;
    const count = counts[i] as Count;
    const isLast = shown === 1;
    const place = !written
      ? FIRST
      : written === 1
        ? isLast
          ? LAST_OF_TWO
          : SECOND_OF_MANY
        : isLast
          ? LAST_OF_MANY
          : MIDDLE;
    const ownDecimals = i === decimalsAt ? decimals : '';
    const ownMark = written++ ? '' : mark;
    text +=
      ownDecimals || ownMark
        ? writePiece(plan, place, unit, count, ownDecimals, ownMark)
        : recallPiece(plan, place, unit, count);
  }
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}
