import { roundSum } from '../core/sum.js';
import { type Lengths, nameOf, type Unit } from '../core/units.js';
import type { Term } from './cursor.js';
import { sumTerms } from './total.js';

/** One term of the text that was read. */
export interface Token {
  /** The term as written, without a sign that stands before it in unit text. */
  readonly text: string;
  /** The index in the caller's string at which the term starts. */
  readonly start: number;
  /** The index just after the term. */
  readonly end: number;
  /** The unit's singular name. */
  readonly unit: Unit;
  /** The term's length, with the sign that covers it. JSON has it as decimal text. */
  readonly nanoseconds: bigint;
}

/** It is not enumerable, so the tokens still equal a plain list. */
const TO_JSON: PropertyDescriptor = {
  value(this: Token[]): object[] {
    return this.map((token) => ({ ...token, nanoseconds: `${token.nanoseconds}` }));
  },
};

export function tokensOf(terms: readonly Term[], text: string, lengths: Lengths): Token[] {
  const tokens = terms
    .filter(({ unit, mantissa }) => lengths[unit] ?? !mantissa)
    .map((term) => {
      const { start, end } = term;
      const nanoseconds = roundSum(sumTerms([term], lengths));
      return { text: text.slice(start, end), start, end, unit: nameOf(term.unit), nanoseconds };
    });
  return Object.defineProperty(tokens, 'toJSON', TO_JSON);
}
