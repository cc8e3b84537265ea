import { invalid } from '../core/checks.js';
import { decimalsText } from '../core/decimal.js';
import type { Count } from '../core/split.js';
import type { Measure } from '../core/units.js';
import { FIRST, type Memo, placeOf } from './language.js';
import type { Plan } from './plan.js';
import { type Fields, toFields } from './rounded-fields.js';
import { type ShownTerm, wordTerm } from './wording.js';

/** Writes a term, with what joins it to the one before. */
export type TermWriter = (plan: Plan, term: ShownTerm) => string;

function writeTerm(plan: Plan, term: ShownTerm): string {
  const [before, number, after] = wordTerm(plan.wording, term);
  const text = before + number + after;
  return term.place === FIRST ? text : plan.joint(term.place, text) + text;
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, plan: Plan): string {
  return writeFields(toFields(nanoseconds, plan.layout), plan);
}

/** The place of the last unit that is written. */
function lastWritten({ counts, last, fraction }: Fields, { zeros, zeroAt }: Plan): number {
  if (fraction || zeros === 'all') return last;
  let at = last;
  while (at >= 0 && counts[at] === 0) at--;
  if (at < 0) return zeroAt;
  return zeros === 'skip' ? at : last;
}

/** Words, joins and signs amounts that are already split over the plan's units. */
export function writeFields(fields: Fields, plan: Plan, write: TermWriter = writeTerm): string {
  const { layout, zeros, sign } = plan;
  const memo = write === writeTerm ? plan.memo : undefined;
  const { negative, counts, last } = fields;
  const end = lastWritten(fields, plan);
  // Zero has its decimals in whichever unit it is shown.
  const hasDecimals = layout.maxDecimals > 0 && (end === last || !counts[end]);
  const decimals = hasDecimals ? decimalsText(fields.fraction, layout.minDecimals) : '';
  let mark = negative ? '-' : '+';
  if (sign !== 'always' && !(negative && sign === 'auto')) mark = '';
  let text = '';
  for (let i = 0, written = 0; i <= end; i++) {
    const count = counts[i] as Count;
    if (count === 0 && i < end && zeros !== 'all' && !(written && zeros === 'trailing')) continue;
    const { unit } = layout.units[i] as Measure;
    const place = placeOf(written++, i === end);
    const fraction = i === end ? decimals : '';
    const isSmall = typeof count === 'number' && count < 1000 && !fraction && !mark;
    const row = memo && isSmall ? (memo.pieces[place * 10 + unit] ??= []) : undefined;
    let piece = row?.[count as number];
    if (piece === undefined) {
      piece = write(plan, { place, unit, count, fraction, sign: mark });
      if (row && (memo as Memo).room-- > 0) row[count as number] = piece;
    }
    text += piece;
    mark = '';
  }
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}
