/* The kinds of row that a column holds, and what the user is told of each. */
import { quote } from '../../core/errors.js';
import type { Fault } from '../../core/faults.js';
import { inRange } from '../../core/range.js';
import { Duration } from '../../index.js';
import type { Amount } from './timed-row.js';

/** Rows that count. A `possible-sum` has a sign of being a sum, but too little of one. */
type Counted = 'entry' | 'possible-sum';

type LeftOut = 'total' | 'subtotal' | 'sum-above';

/**
 * A `stale-total` says that it is a sum, and a `suspected-sum` looks like one, but neither matches
 * its rows. A `two-way` row matches them, and is as likely to be an entry.
 */
type Refused = 'stale-total' | 'suspected-sum' | 'two-way';

export type RowKind = Counted | LeftOut | Refused;

export interface Finding {
  readonly kind: RowKind;
  readonly row: Amount;
  /** The sum that it was held against, where that differs. */
  readonly sum?: bigint;
  /** Set where the rows that it may sum stand below it. */
  readonly isAbove?: boolean;
}

const LEFT_OUT: Readonly<Record<LeftOut, string>> = {
  total: 'the total',
  subtotal: 'a subtotal',
  'sum-above': 'the sum of rows below it',
};

export const OFFER = 'pass --all-rows to count every row';

export function isLeftOut(kind: RowKind): kind is LeftOut {
  return kind in LEFT_OUT;
}

export function isRefused(kind: RowKind): kind is Refused {
  return kind === 'stale-total' || kind === 'suspected-sum' || kind === 'two-way';
}

export function noteOn({ kind, row, sum }: Finding): string {
  const shown = quote(row.text);
  if (isLeftOut(kind)) {
    return `row ${row.number} is ${LEFT_OUT[kind]} (${shown}) and, unless you pass --all-rows, is left out`;
  }
  const sign = sum === row.value ? 'equals the sum of other rows' : 'may be a sum';
  return `row ${row.number} ${sign} (${shown}), but is counted; remove it if it is one, or ${OFFER}`;
}

export function faultOf({ kind, row, sum = 0n, isAbove }: Finding): Fault {
  const rows = `the rows ${isAbove ? 'below' : 'above'} it`;
  const made = inRange(sum) ? new Duration(sum).toString({ largestUnit: 'h' }) : 'too much to show';
  const looks = kind === 'stale-total' ? 'is labelled as a total' : 'looks like a total';
  return {
    code: 'ambiguous',
    subject: quote(row.text),
    problem:
      kind === 'two-way'
        ? `may be an entry, or a sum of ${rows}`
        : `${looks}, but ${rows} make ${made}`,
    fix: `remove the row if it is a sum, or ${OFFER}`,
  };
}
