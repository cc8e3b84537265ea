import { FIRST } from '../core/constants.js';
import { emptyMemo, type Memo, memoRow, remember } from '../core/languages/language.js';
import { nameOf, type Unit } from '../core/units.js';
import { toFields } from './fields.js';
import { type Plan, planOrFallback } from './plan.js';
import { writeFields } from './text.js';
import { type ShownTerm, wordTerm } from './wording.js';

/** A piece of formatted text, for styling the number and the unit apart. */
export interface FormatPart {
  /** A number has its sign and its decimals. A literal is a space, a joint or the like. */
  readonly type: 'number' | 'unit' | 'literal';
  /** The text. All the values, joined, are the whole text. */
  readonly value: string;
  /** The unit's singular name. A literal has none. */
  readonly unit?: Unit;
}

function addLiteral(parts: FormatPart[], value: string): void {
  if (!value) return;
  const last = parts.length ? parts[parts.length - 1] : undefined;
  if (last?.type !== 'literal') parts.push({ type: 'literal', value });
  else parts[parts.length - 1] = { type: 'literal', value: last.value + value };
}

/**
 * Adds `core` as a part, and what stands around it in `text` as literals: " min" is a space and the
 * unit "min".
 */
function addWithin(
  parts: FormatPart[],
  text: string,
  core: string,
  type: 'number' | 'unit',
  unit: number,
): void {
  if (!text) return;
  const at = core.length === text.length ? 0 : text.indexOf(core);
  addLiteral(parts, text.slice(0, at));
  if (core) parts.push({ type, value: core, unit: nameOf(unit) });
  addLiteral(parts, text.slice(at + core.length));
}

/** The parts of a term, with what joins it to the one before. */
function wordParts(plan: Plan, term: ShownTerm): FormatPart[] {
  const parts: FormatPart[] = [];
  const { wording } = plan;
  const [before, number, after] = wordTerm(wording, term);
  const text = before + number + after;
  const joint = term.position === FIRST ? '' : wording.joint(term.position, text);
  const gap = wording.spacer ?? '';
  // Arabic "two days" has no number, so the sign is on the word. It is a literal, not part of the
  // unit.
  const wordBefore = number
    ? before.slice(0, before.length - gap.length)
    : wordTerm(wording, { ...term, sign: '' })[0];
  const wordAfter = before ? after : after.slice(gap.length);
  addLiteral(parts, joint);
  addWithin(parts, before, wordBefore.trim(), 'unit', term.unit);
  addWithin(parts, number, number.trim(), 'number', term.unit);
  addLiteral(parts, after.slice(0, after.length - wordAfter.length));
  addWithin(parts, wordAfter, wordAfter.trim(), 'unit', term.unit);
  return parts;
}

/** The parts of terms that have been written, kept as a plan's memo keeps their text. */
type PartsMemo = Memo<FormatPart[]>;

const MEMO_LIMIT = 3000;

const partsMemos: WeakMap<Memo, PartsMemo> = /* @__PURE__ */ new WeakMap();

/** Plans that share a memo word their terms alike, so they share their parts too. */
function partsMemoOf({ memo }: Plan): PartsMemo | undefined {
  if (!memo) return undefined;
  let held = partsMemos.get(memo);
  if (!held) partsMemos.set(memo, (held = emptyMemo(MEMO_LIMIT)));
  return held;
}

function recallParts(plan: Plan, term: ShownTerm, memo?: PartsMemo): readonly FormatPart[] {
  const { position, unit, count, fraction, sign } = term;
  if (!memo || fraction || typeof count !== 'number' || count >= 1000) {
    return wordParts(plan, term);
  }
  const row = memoRow(position, unit, sign);
  let parts = memo.rows[row]?.[count];
  if (!parts) {
    parts = wordParts(plan, term);
    remember(memo, row, count, parts);
  }
  return parts;
}

/** Adds copies, since the caller may change what it is given. */
function addCopies(parts: FormatPart[], added: readonly FormatPart[]): void {
  for (const { type, value, unit } of added) {
    if (unit) parts.push({ type, value, unit });
    else addLiteral(parts, value);
  }
}

function textOf(parts: readonly FormatPart[]): string {
  return parts.reduce((joined, { value }) => joined + value, '');
}

/**
 * The parts of what a `sign` function gave. "(5m)" keeps the parts of "5m" between two literals,
 * but "5M" is one literal.
 */
function withinSigned(text: string, inner: readonly FormatPart[]): FormatPart[] {
  const unsigned = textOf(inner);
  const at = text.indexOf(unsigned);
  const parts: FormatPart[] = [];
  addLiteral(parts, at < 0 ? text : text.slice(0, at));
  if (at < 0) return parts;
  parts.push(...inner);
  addLiteral(parts, text.slice(at + unsigned.length));
  return parts;
}

export function formatToParts(nanoseconds: bigint, given: Plan): FormatPart[] {
  const plan = planOrFallback(nanoseconds, given);
  const parts: FormatPart[] = [];
  const fields = toFields(nanoseconds, plan.layout);
  const memo = partsMemoOf(plan);
  const isWrapped = fields.negative && typeof plan.sign === 'function';
  const text = writeFields(fields, plan, (_, term) => {
    const added = recallParts(plan, term, memo);
    addCopies(parts, added);
    return isWrapped ? textOf(added) : '';
  });
  // The text of `ifZero` has no terms.
  if (!parts.length) addLiteral(parts, text);
  return isWrapped ? withinSigned(text, parts) : parts;
}
