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

/** Text with its parts, and the terms that they were made from. */
export interface Formatted {
  readonly text: string;
  readonly parts: FormatPart[];
  readonly terms: readonly ShownTerm[];
}

function addLiteral(parts: FormatPart[], value: string): void {
  const before = parts.at(-1)?.type === 'literal' ? parts.pop()?.value : '';
  if (before || value) parts.push({ type: 'literal', value: before + value });
}

/** Adds `core` as a part, and whatever stands around it in `text` as literals. */
function addWithin(
  parts: FormatPart[],
  text: string,
  core: string,
  type: 'number' | 'unit',
  unit: number,
): void {
  const at = text.indexOf(core);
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

export function formatWithParts(nanoseconds: bigint, plan: Plan): Formatted {
  const terms: ShownTerm[] = [];
  let parts: FormatPart[] = [];
  const text = writeFields(
    toFields(nanoseconds, plan.layout),
    { ...plan, memo: undefined },
    (_, term) => {
      terms.push(term);
      return addTermParts(parts, plan, term);
    },
  );
  const unsigned = parts.reduce((joined, { value }) => joined + value, '');
  if (text !== unsigned) {
    // A `sign` function has put something around the text, or has rewritten it.
    const at = text.indexOf(unsigned);
    const inner = at < 0 ? [] : parts;
    parts = [];
    addLiteral(parts, at < 0 ? text : text.slice(0, at));
    parts.push(...inner);
    if (at >= 0) addLiteral(parts, text.slice(at + unsigned.length));
  }
  return { text, parts, terms };
}
