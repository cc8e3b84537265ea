import { invalid } from '../core/checks.js';
import { decimalsText } from '../core/decimal.js';
import { type Measure, UNITS } from '../core/units.js';
import { FIRST, placeOf } from './language.js';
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

/** `writeTerm`, which remembers small, whole and unsigned amounts. */
function recallTerm(plan: Plan, term: ShownTerm): string {
  const { memo } = plan;
  const { place, unit, count, fraction, sign } = term;
  if (!memo || fraction || sign || typeof count !== 'number' || count >= 1000) {
    return writeTerm(plan, term);
  }
  const row = (memo.pieces[place * UNITS.length + unit] ??= []);
  return (
    row[count] ?? (memo.room-- > 0 ? (row[count] = writeTerm(plan, term)) : writeTerm(plan, term))
  );
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, plan: Plan): string {
  return writeFields(toFields(nanoseconds, plan.layout), plan);
}

/** Words, joins and signs amounts that are already split over the plan's units. */
export function writeFields(fields: Fields, plan: Plan, write: TermWriter = recallTerm): string {
  const { layout, zeros, sign } = plan;
  const { negative, counts, last } = fields;
  const isMarked = sign === 'always' || (negative && sign === 'auto');
  const mark = negative ? '-' : '+';
  const decimals = decimalsText(fields.fraction, layout.minDecimals);
  let end = last;
  if (!fields.fraction && zeros === 'skip') while (end >= 0 && !counts[end]) end--;
  const isZero = !fields.fraction && zeros !== 'all' && !counts.some(Boolean);
  if (isZero) end = plan.zeroAt;
  let text = '';
  let written = 0;
  for (let i = 0; i <= end; i++) {
    const count = counts[i] ?? 0;
    if (!count && i < end && zeros !== 'all' && !(written && zeros === 'trailing')) continue;
    text += write(plan, {
      place: placeOf(written, i === end),
      unit: (layout.units[i] as Measure).unit,
      count,
      fraction: i === (isZero ? end : last) ? decimals : '',
      sign: isMarked && !written ? mark : '',
    });
    written++;
  }
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}
