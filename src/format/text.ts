/* Writes a value as a list of terms, such as "1 hour, 30 minutes", by a plan. */
import { FIRST } from '../core/constants.js';
import { decimalsText } from '../core/decimal.js';
import { invalid } from '../core/faults.js';
import { memoRow, positionInList, remember } from '../core/languages/language.js';
import type { Count } from '../core/split.js';
import type { Measure } from '../core/units.js';
import { type Fields, toFields } from './fields.js';
import { type Plan, planOrFallback } from './plan.js';
import { type ShownTerm, wordTerm } from './wording.js';

/** Writes a term, with what joins it to the one before. */
export type TermWriter = (plan: Plan, term: ShownTerm) => string;

function writeTerm(plan: Plan, term: ShownTerm): string {
  const [before, number, after] = wordTerm(plan.wording, term);
  const text = before + number + after;
  return term.position === FIRST ? text : plan.wording.joint(term.position, text) + text;
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, given: Plan): string {
  const plan = planOrFallback(nanoseconds, given);
  return writeFields(toFields(nanoseconds, plan.layout), plan);
}

/** The index of the last unit that is written. */
function lastWritten({ counts, last, fraction }: Fields, { zeros, zeroIndex }: Plan): number {
  if (fraction || zeros === 'all') return last;
  let at = last;
  while (at >= 0 && counts[at] === 0) at--;
  if (at < 0) return zeroIndex;
  return zeros === 'skip' ? at : last;
}

/** Words, joins and signs amounts that are already split over the plan's units. */
export function writeFields(fields: Fields, plan: Plan, write: TermWriter = writeTerm): string {
  const { layout, zeros, sign, ifZero } = plan;
  const memo = write === writeTerm ? plan.memo : undefined;
  const { negative, counts, last } = fields;
  if (ifZero !== undefined && !fields.fraction && !counts.some(Boolean)) return ifZero;
  const end = lastWritten(fields, plan);
  // Decimals go on the layout's last unit. Zero has them too, in whichever unit it is shown:
  // "0.0s".
  const hasDecimals = layout.maxDecimals > 0 && (end === last || !counts[end]);
  const decimals = hasDecimals ? decimalsText(fields.fraction, layout.minDecimals) : '';
  let mark = negative ? '-' : '+';
  if (sign !== 'always' && !(negative && sign === 'auto')) mark = '';
  let text = '';
  for (let i = 0, written = 0; i <= end; i++) {
    const count = counts[i] as Count;
    if (count === 0 && i < end && zeros !== 'all' && !(written && zeros === 'trailing')) continue;
    const { unit } = layout.units[i] as Measure;
    const position = positionInList(written++, i === end);
    const fraction = i === end ? decimals : '';
    const isSmall = memo && typeof count === 'number' && count < 1000 && !fraction;
    const row = memoRow(position, unit, mark);
    let piece = isSmall ? memo.rows[row]?.[count] : undefined;
    if (piece === undefined) {
      piece = write(plan, { position, unit, count, fraction, sign: mark });
      if (isSmall) remember(memo, row, count, piece);
    }
    text += piece;
    mark = '';
  }
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}
