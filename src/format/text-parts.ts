import { nameOf, type Unit } from '../core/units.js';
import { FIRST } from './language.js';
import type { Plan } from './plan.js';
import { toFields } from './rounded-fields.js';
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

/** Adds `core` as a part, and whatever stands around it in `text` as literals. */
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

function addTermParts(parts: FormatPart[], plan: Plan, term: ShownTerm): string {
  const { wording } = plan;
  const [before, number, after] = wordTerm(wording, term);
  const text = before + number + after;
  const joint = term.place === FIRST ? '' : plan.joint(term.place, text);
  const gap = wording.spacer ?? '';
  // A word that needs no number has the sign on it.
  const wordBefore = number
    ? before.slice(0, before.length - gap.length)
    : wordTerm(wording, { ...term, sign: '' })[0];
  const wordAfter = before ? after : after.slice(gap.length);
  addLiteral(parts, joint);
  addWithin(parts, before, wordBefore.trim(), 'unit', term.unit);
  addWithin(parts, number, number.trim(), 'number', term.unit);
  addLiteral(parts, after.slice(0, after.length - wordAfter.length));
  addWithin(parts, wordAfter, wordAfter.trim(), 'unit', term.unit);
  return joint + text;
}

/** The parts of a text that a `sign` function has put something around, or has rewritten. */
function withinSigned(text: string, inner: readonly FormatPart[]): FormatPart[] {
  const unsigned = inner.reduce((joined, { value }) => joined + value, '');
  const at = text.indexOf(unsigned);
  const parts: FormatPart[] = [];
  addLiteral(parts, at < 0 ? text : text.slice(0, at));
  if (at < 0) return parts;
  parts.push(...inner);
  addLiteral(parts, text.slice(at + unsigned.length));
  return parts;
}

export function formatToParts(nanoseconds: bigint, plan: Plan): FormatPart[] {
  const parts: FormatPart[] = [];
  const fields = toFields(nanoseconds, plan.layout);
  const text = writeFields(fields, { ...plan, memo: undefined }, (_, term) =>
    addTermParts(parts, plan, term),
  );
  return fields.negative && typeof plan.sign === 'function' ? withinSigned(text, parts) : parts;
}
