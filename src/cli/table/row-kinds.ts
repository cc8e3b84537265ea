/* Tells what kind of row one is, from how it looks and from the rows above it. */
import { isEmpty, isWorded } from './cells.js';
import type { Entries } from './entries.js';
import type { RowKind } from './findings.js';
import type { Ledger } from './ledger.js';
import type { TimedRow } from './timed-row.js';

/** A row, and what is known when it is reached. */
export interface Evidence {
  readonly row: TimedRow;
  readonly isLast: boolean;
  /** Whether it leaves empty a column that every entry fills. */
  readonly isSparse: boolean;
  /** What the last row with its label turned out to be. */
  readonly namesake: 'entry' | 'sum' | undefined;
  /** Whether a total here may be that of the rows below it. */
  readonly mayLead: boolean;
  readonly ledger: Ledger;
  readonly entries: Entries;
}

function matchingSum({ row, isLast, ledger }: Evidence): RowKind {
  return isLast && (row.isNear(ledger.all) || row.isNear(ledger.net)) ? 'total' : 'subtotal';
}

/** Whether its label says which rows it sums: "Acme Total", "Total for week 9", or as an earlier sum's did. */
function namesGroup({ row, namesake, entries }: Evidence): boolean {
  return row.label?.form === 'period' || namesake === 'sum' || entries.areNamedBy(row);
}

function isLabelledTotal({ row, isSparse }: Evidence): boolean {
  return row.isOnlyTotal || (row.label?.form === 'only' && isSparse);
}

/** A row that can only be a sum. What is left to find is whether it is right. */
function labelledTotal(evidence: Evidence): RowKind {
  const { row, isLast, mayLead, ledger } = evidence;
  if (ledger.isNear(row) || (!ledger.all.rows && !row.value)) return matchingSum(evidence);
  return mayLead && !isLast ? 'sum-above' : 'stale-total';
}

/** A row with a date, that names only a total or the rows above it. A client may be called Total too. */
function datedTotal(evidence: Evidence): RowKind {
  const { row, isLast, isSparse, namesake, ledger } = evidence;
  if (!ledger.isNear(row)) {
    const isStale = namesake === 'sum' || ((isLast || isSparse) && ledger.isLongest(row));
    return isStale ? 'suspected-sum' : 'possible-sum';
  }
  const isThin = !isLast && ledger.group.rows === 1 && mayBeEntry(evidence);
  return isThin ? 'possible-sum' : matchingSum(evidence);
}

/** A row with a date, and a name that holds a total word or stands among numbers. */
function datedEntry({ row, isLast, isSparse, ledger }: Evidence): RowKind {
  const hasSeveralAbove = ledger.group.rows > 1;
  if (!(isLast || hasSeveralAbove) || !ledger.isShownBy(row)) return 'entry';
  const isBare = isSparse && row.wordedCells < 2 && row.label?.form !== 'inside';
  return isBare && hasSeveralAbove ? 'two-way' : 'possible-sum';
}

/** A row with the label of an entry above it, such as a client called Total Paints. */
function repeatedName({ row, isLast, ledger, entries }: Evidence): RowKind {
  if (!isLast) return 'entry';
  if (entries.findDateIn(row)) return ledger.isShownBy(row) ? 'possible-sum' : 'entry';
  return ledger.isShownBy(row) ? 'two-way' : 'possible-sum';
}

/** The last row, with a total word in its label, or a word where the entries have numbers or dates. */
function lastSuspect(evidence: Evidence): RowKind {
  const { row, isSparse, ledger, entries } = evidence;
  const isLabelled = row.label && row.label.form !== 'inside';
  const isMatch = isLabelled && isSparse ? ledger.isNear(row) : ledger.isShownBy(row);
  if (ledger.closesDoubted(row)) return 'two-way';
  if (!isMatch) return ledger.isLongest(row) ? 'suspected-sum' : 'possible-sum';
  // After another word, one such as "free" among rates is likelier a remark than a label.
  const odd = entries.oddWordIn(row);
  const isFirstWord = odd >= 0 && !row.names.slice(0, odd).some(isWorded);
  const isOdd = isFirstWord && (ledger.all.rows > 1 || row.wordedCells < 2);
  return isLabelled || isOdd ? matchingSum(evidence) : 'two-way';
}

/** A row before the last, with a total word and others, such as "Acme Total" or "Total rewrite". */
function middleSuspect(evidence: Evidence): RowKind {
  const { row, isSparse, ledger } = evidence;
  const isOfGroup = namesGroup(evidence);
  if (isSparse || isOfGroup) {
    if (isSparse ? ledger.isNear(row) : ledger.isShownBy(row)) return 'subtotal';
    return isOfGroup && ledger.isLongest(row) ? 'suspected-sum' : 'possible-sum';
  }
  if (!ledger.isEqualTo(row)) return ledger.closesDoubted(row) ? 'possible-sum' : 'entry';
  if (ledger.group.rows > 1) return 'subtotal';
  return row.label?.form === 'only' ? 'possible-sum' : 'entry';
}

/** Whether a row has no words, and nothing where the entries have their label. */
function isUnlabelled({ row, ledger, entries }: Evidence): boolean {
  const label = entries.firstLabelOf(row);
  if (label !== undefined) return isEmpty(label) && !row.wordedCells;
  // With sums above their rows, no column is always filled.
  return ledger.net.rows < ledger.all.rows && !row.names.some(Boolean);
}

function unlabelledLast({ row, ledger, entries }: Evidence): RowKind | undefined {
  const { net } = ledger;
  if (ledger.closesDoubted(row) && ledger.sinceDoubted.rows !== 1) return 'two-way';
  if (!row.equals(net) && !(net.rows > 2 && row.isNear(net))) return undefined;
  // An entry with no client may have a date, or a dash or "n/a" to say so.
  const saysMore =
    row.isDated ||
    entries.firstLabelOf(row) ||
    row.cells.some((cell) => /^\p{L}/u.test(cell) && isEmpty(cell));
  if (!saysMore) return 'total';
  return net.rows > 1 ? 'two-way' : 'possible-sum';
}

/** A row with no total word. It counts, but is pointed out if it equals a sum where one might stand. */
function coincidence({ row, isLast, ledger, entries }: Evidence): RowKind {
  const standsOut = entries.firstLabelOf(row) === '' || entries.oddWordIn(row) >= 0;
  const hasEnoughAbove = standsOut ? ledger.group.rows > 1 : isLast && ledger.all.rows > 2;
  const isMatch = hasEnoughAbove && row.value !== 0n && ledger.isEqualTo(row);
  return isMatch || (standsOut && ledger.closesDoubted(row)) ? 'possible-sum' : 'entry';
}

/** Whether a row that is left out as a subtotal looks so like an entry that a later sum must bear it out. */
export function mayBeEntry(evidence: Evidence): boolean {
  const { row, isSparse, entries } = evidence;
  if (isSparse || namesGroup(evidence)) return false;
  return row.isDated ? !entries.shareDateWith(row) : !row.isOnlyTotal;
}

export function kindOf(evidence: Evidence): RowKind {
  const { row, isLast, isSparse, namesake, mayLead, ledger, entries } = evidence;
  const { label } = row;
  const isSuspect = label !== undefined || (isLast && entries.oddWordIn(row) >= 0);
  const isDated = isSuspect && entries.findDateIn(row);
  if (namesake === 'entry' && (isDated || !(isSparse || row.isOnlyTotal))) {
    return repeatedName(evidence);
  }
  if (isDated && (label || !isSparse)) {
    const isOfPeriod = label?.form === 'period' && row.wordedCells === 1;
    const isTotal = isLabelledTotal(evidence) || isOfPeriod || entries.areNamedBy(row);
    return isTotal ? datedTotal(evidence) : datedEntry(evidence);
  }
  const leadsPeriod = label?.form === 'period' && mayLead && !isLast;
  if (isLabelledTotal(evidence) || leadsPeriod) return labelledTotal(evidence);
  if (!ledger.all.rows) return 'entry';
  if (isSuspect && isLast) return lastSuspect(evidence);
  if (label && label.form !== 'inside') return middleSuspect(evidence);
  const total = isLast && isUnlabelled(evidence) ? unlabelledLast(evidence) : undefined;
  return total ?? coincidence(evidence);
}

/** The first row that was counted, once it is known whether it equals all the others. */
export function kindOfFirst(row: TimedRow, { all }: Ledger): RowKind {
  const others = { sum: all.sum - row.value, rows: all.rows - 1 };
  if (others.rows < 2 || !row.equals(others)) return 'entry';
  if (row.isOnlyTotal) return 'sum-above';
  if (row.isDated) return 'entry';
  if (row.label?.form === 'only') return 'two-way';
  return row.label || others.rows > 2 ? 'possible-sum' : 'entry';
}
