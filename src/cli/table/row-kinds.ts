/*
 * Tells what kind of row one is, from how it looks and from the rows above it. The first rule that
 * has an answer decides, and a row that fits none is an entry. In each sample the last column is
 * hours, and `<` marks the row. A row is sparse if it leaves empty a column that every entry fills.
 */
import { isEmpty, isWorded } from './cells.js';
import { isPeriodName } from './dates.js';
import type { Entries } from './entries.js';
import type { Ledger } from './ledger.js';
import { isLeftOut, type RowKind } from './report.js';
import type { TimedRow } from './timed-row.js';

/** What a rule says of a row, or `undefined` if the rule is not about such a row. */
type Ruling = RowKind | undefined;

/**
 * After groups of 5 and 4, a last row of 9 is the total. A 4, or a 9 before more rows, is a
 * subtotal.
 */
function matchingSum(row: TimedRow, ledger: Ledger): RowKind {
  return row.isLast && ledger.isNearAll(row) ? 'total' : 'subtotal';
}

/** True of `Total,,5` and `Ann,Total,,5`. In the full row `Total,Plan,5`, it may be a client. */
function isLabelledTotal(row: TimedRow, entries: Entries): boolean {
  return row.isOnlyTotal || (row.label?.form === 'only' && entries.areFullerThan(row));
}

/** True of `Acme Total` below Acme's rows, of `Total for week 9`, and of an earlier sum's label. */
function namesGroup(row: TimedRow, entries: Entries, ledger: Ledger): boolean {
  const wasSum = ledger.earlierUseOf(row) === 'sum';
  return wasSum || row.label?.form === 'period' || entries.areNamedBy(row);
}

/** True of `Total rewrite,2` under `Plan,1`, and of `5.3.,Total,8` under the rows of `4.3.`. */
export function looksLikeEntry(row: TimedRow, entries: Entries, ledger: Ledger): boolean {
  if (entries.areFullerThan(row) || namesGroup(row, entries, ledger)) return false;
  return row.isDated ? !entries.shareDateWith(row) : !row.isOnlyTotal;
}

/**
 * A label that an entry has had is a name, unless its row is sparse and has no date.
 *
 *     Total Paints,2
 *     Acme,2
 *     Total Paints,4   < an entry; if it is last, an entry or a sum
 */
function labelOfEntry(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (ledger.earlierUseOf(row) !== 'entry') return undefined;
  const isLastAndMatches = row.isLast && ledger.isShownBy(row);
  if (entries.findDateIn(row)) return isLastAndMatches ? 'possible-sum' : 'entry';
  if (entries.areFullerThan(row) || row.isOnlyTotal) return undefined;
  return isLastAndMatches ? 'entry-or-sum' : 'entry';
}

/**
 * A dated row that names only a total or its group is left out if it matches.
 *
 *     3.3.,Plan,4
 *     3.3.,Build,4
 *     3.3.,Total,8   < a subtotal; with 3, a possible sum; last and with 12, a possible stale total
 */
function datedTotal(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const namesOnlyPeriod = row.label?.form === 'period' && row.wordedCells === 1;
  const isTotal = isLabelledTotal(row, entries) || namesOnlyPeriod || entries.areNamedBy(row);
  if (!isTotal || !entries.findDateIn(row)) return undefined;
  const followsOneRow = !row.isLast && ledger.group.rows === 1;
  if (followsOneRow && looksLikeEntry(row, entries, ledger)) return 'possible-sum';
  if (ledger.isNear(row)) return matchingSum(row, ledger);
  const standsOut = (row.isLast || entries.areFullerThan(row)) && ledger.isLongerThanEach(row);
  return standsOut || ledger.earlierUseOf(row) === 'sum' ? 'possible-stale-total' : 'possible-sum';
}

/**
 * Any other dated row with a sign of a sum is counted, unless it matches and has only its label.
 *
 *     3.3.,Acme,Plan,4
 *     4.3.,Acme,Build,4
 *     5.3.,Total Paints,Fix,8   < a possible sum; with no task, an entry or a sum; with 9, an entry
 */
function datedEntry(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const isSparse = entries.areFullerThan(row);
  const isLastWithWord = row.isLast && !isSparse && entries.wordAmongFigures(row) >= 0;
  if (!(row.label || isLastWithWord) || !entries.findDateIn(row)) return undefined;
  const followsSeveral = ledger.group.rows > 1;
  if (!(row.isLast || followsSeveral) || !ledger.isShownBy(row)) return 'entry';
  const hasOnlyLabel = isSparse && row.wordedCells < 2 && row.hasTotalLabel;
  return hasOnlyLabel && followsSeveral ? 'entry-or-sum' : 'possible-sum';
}

/**
 * A row that is labelled only as a total is never counted. Nor is `Total (March)` above the rows.
 *
 *     Plan,2
 *     Build,3
 *     Total,5   < the total; with 8, a stale total; if it is first, a sum above its rows
 */
function labelledTotal(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const mayBeAbove = !row.isLast && (!ledger.all.rows || ledger.startsWithTotal);
  const isPeriodAbove = mayBeAbove && row.label?.form === 'period';
  if (!isLabelledTotal(row, entries) && !isPeriodAbove) return undefined;
  const isZeroOfNoRows = !ledger.all.rows && !row.value;
  if (ledger.isNear(row) || isZeroOfNoRows) return matchingSum(row, ledger);
  return mayBeAbove ? 'sum-above' : 'stale-total';
}

/**
 * The last row, with a total word in its label, or a word where the others have numbers or dates.
 *
 *     1,2
 *     2,3
 *     Summary,5   < the total; with 8, a possible stale total; with 1, a possible sum
 */
function lastWithWord(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (!row.isLast || !ledger.all.rows) return undefined;
  const column = entries.wordAmongFigures(row);
  if (!row.label && column < 0) return undefined;
  if (ledger.matchesWithoutDoubtful(row)) return 'entry-or-sum';
  const isPlainlySum = row.hasTotalLabel && entries.areFullerThan(row);
  const isMatch = isPlainlySum ? ledger.isNear(row) : ledger.isShownBy(row);
  if (!isMatch) return ledger.isLongerThanEach(row) ? 'possible-stale-total' : 'possible-sum';
  // In `Build,free,2`, the word among the rates follows a name, so it may be a remark.
  const isFirstWord = column >= 0 && !row.names.slice(0, column).some(isWorded);
  // `Holiday,Build,8` has a name beside its word, as the dated rows above it have.
  const isLikeEntry = row.wordedCells > 1 && (ledger.all.rows < 2 || entries.wordForDate(row));
  const isSum = row.hasTotalLabel || (isFirstWord && !isLikeEntry);
  return isSum ? matchingSum(row, ledger) : 'entry-or-sum';
}

/**
 * A row with a total word among others. The more it is like an entry, the better it must match.
 *
 *     Acme,Plan,1
 *     Acme,Build,2
 *     Acme Total,,3   < a subtotal; with 5, a possible stale total; with 1, a possible sum
 *     Birch,Plan,4
 */
function labelledSubtotal(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (!row.hasTotalLabel || !ledger.all.rows) return undefined;
  const [isSparse, isOfGroup] = [entries.areFullerThan(row), namesGroup(row, entries, ledger)];
  // `Total rewrite,Plan,3` is full and names no group, so it must equal several rows exactly.
  if (!isSparse && !isOfGroup) return ledger.isSumOfSeveral(row) ? 'subtotal' : undefined;
  if (isSparse ? ledger.isNear(row) : ledger.isShownBy(row)) return 'subtotal';
  return isOfGroup && ledger.isLongerThanEach(row) ? 'possible-stale-total' : 'possible-sum';
}

/**
 * A word in place of a date, on a row that matches the rows since the last such word or sum.
 *
 *     3.3.,Plan,2
 *     4.3.,Build,3
 *     Week 1,,5   < an entry or a sum; with 4, a possible sum, though `Holiday,,4` is an entry
 *     10.3.,Test,4
 */
function wordInPlaceOfDate(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const word = entries.wordForDate(row);
  if (!word || !row.value) return undefined;
  const isMatch = [ledger.sinceDoubt, ledger.group].some((sum) => sum.rows > 1 && row.shows(sum));
  if (isMatch) return 'entry-or-sum';
  return isPeriodName(word) ? 'possible-sum' : undefined;
}

/**
 * The last row, with no label where the others have one.
 *
 *     3.3.,8
 *     4.3.,8
 *     5.3.,8
 *     ,24   < the total; with 23, a possible stale total; with 3, an entry
 */
function lastWithoutLabel(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (!row.isLast) return undefined;
  const { net, all, sinceDoubt } = ledger;
  const [label, hasSumsAbove] = [entries.labelCellOf(row), net.rows < all.rows];
  // The rows `Ann,,5` and `,Website,5` each have a label, though in no one column.
  const isOnlyBlankRow = !row.names.some(Boolean) && (hasSumsAbove || entries.areAllNamed);
  const lacksLabel = label === undefined ? isOnlyBlankRow : isEmpty(label) && !row.wordedCells;
  if (!lacksLabel) return undefined;
  if (ledger.matchesWithoutDoubtful(row) && sinceDoubt.rows !== 1) return 'entry-or-sum';
  const isMatch = net.rows > 2 ? row.isNear(net) : row.equals(net);
  const mayBeStale = net.rows > 2 && !row.isDated && ledger.isNearerToSum(row);
  if (!isMatch) return mayBeStale ? 'possible-stale-total' : undefined;
  // An entry with no client may say so with a dash or `n/a`, or may have a date.
  const saysNone = row.cells.some((cell) => /^\p{L}/u.test(cell) && isEmpty(cell));
  const isBlank = label === undefined ? hasSumsAbove : label === '';
  if (isBlank && !saysNone && !row.isDated) return 'total';
  return net.rows > 1 ? 'entry-or-sum' : 'possible-sum';
}

/**
 * Any other row is counted. It gets a note if it equals a sum, and is last or unlike the entries.
 *
 *     Plan,1
 *     Build,2
 *     ,3   < a possible sum
 *     Test,5
 */
function counted(row: TimedRow, entries: Entries, ledger: Ledger): RowKind {
  const hasOddCell = entries.labelCellOf(row) === '' || entries.wordAmongFigures(row) >= 0;
  const isUnlike = row.hasTotalLabel || hasOddCell;
  if (isUnlike && ledger.matchesWithoutDoubtful(row)) return 'possible-sum';
  if (row.label?.form === 'only' && row.equals(ledger.group)) return 'possible-sum';
  const standsOut = isUnlike || (row.isLast && ledger.all.rows > 2);
  return standsOut && row.value && ledger.isSumOfSeveral(row) ? 'possible-sum' : 'entry';
}

/**
 * Neighbours with one label of several words are both counted, or else they are refused.
 *
 *     Plan,1
 *     Build,1
 *     Total rewrite,2
 *     Total rewrite,2   < an entry or a sum
 */
function repeatsLabel({ label, value }: TimedRow, { latestLabel }: Ledger): boolean {
  return !!label && label.form !== 'only' && label.name === latestLabel && value !== 0n;
}

export function kindOf(row: TimedRow, entries: Entries, ledger: Ledger): RowKind {
  const kind =
    labelOfEntry(row, entries, ledger) ??
    datedTotal(row, entries, ledger) ??
    datedEntry(row, entries, ledger) ??
    labelledTotal(row, entries, ledger) ??
    lastWithWord(row, entries, ledger) ??
    labelledSubtotal(row, entries, ledger) ??
    wordInPlaceOfDate(row, entries, ledger) ??
    lastWithoutLabel(row, entries, ledger) ??
    counted(row, entries, ledger);
  const isEitherSum = isLeftOut(kind) || ledger.earlierUseOf(row) === 'sum';
  return isEitherSum && repeatsLabel(row, ledger) ? 'entry-or-sum' : kind;
}

/**
 * The first row that was counted, at the end of a table with no other sum, if it equals the rest.
 *
 *     31.3.,Total,9   < a sum above its rows; as `Total,Plan,9`, an entry or a sum
 *     3.3.,Plan,7
 *     4.3.,Build,2
 */
export function kindOfFirst(row: TimedRow, { all }: Ledger): RowKind {
  const others = { sum: all.sum - row.value, rows: all.rows - 1 };
  if (others.rows < 2 || !row.equals(others)) return 'entry';
  if (row.isOnlyTotal) return 'sum-above';
  if (row.isDated) return 'entry';
  if (row.label?.form === 'only') return 'entry-or-sum';
  return row.label || others.rows > 2 ? 'possible-sum' : 'entry';
}
