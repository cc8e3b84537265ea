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
 * A dated row is counted, unless it names only a total or its group, or has only its label.
 *
 *     3.3.,Acme,Plan,4
 *     3.3.,Acme,Build,4
 *     3.3.,Total,,8   < a subtotal; with 12, a possible stale total; as `Total Paints,Fix`, counted
 */
function dated(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (!entries.findDateIn(row)) return undefined;
  const [isSparse, use] = [entries.areFullerThan(row), ledger.earlierUseOf(row)];
  if (use === 'entry') return row.isLast && ledger.matches(row) ? 'possible-sum' : 'entry';
  const namesOnlyPeriod = row.label?.form === 'period' && row.wordedCells === 1;
  if (isLabelledTotal(row, entries) || namesOnlyPeriod || entries.areNamedBy(row)) {
    const followsOneRow = !row.isLast && ledger.group.rows === 1;
    if (followsOneRow && looksLikeEntry(row, entries, ledger)) return 'possible-sum';
    if (ledger.matches(row, true)) return 'subtotal';
    const standsOut = (row.isLast || isSparse) && ledger.isLongerThanEach(row);
    return standsOut || use === 'sum' ? 'possible-stale-total' : 'possible-sum';
  }
  const isLastWithWord = row.isLast && !isSparse && entries.wordAmongFigures(row) >= 0;
  if (!row.label && !isLastWithWord) return undefined;
  const followsSeveral = ledger.group.rows > 1;
  if (!(row.isLast || followsSeveral) || !ledger.matches(row)) return 'entry';
  const hasOnlyLabel = isSparse && row.wordedCells < 2 && row.hasTotalLabel;
  return hasOnlyLabel && followsSeveral ? 'entry-or-sum' : 'possible-sum';
}

/** A second `Total Paints` is a name as the first was. It is refused if it is last and matches. */
function labelOfEntry(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const isName = ledger.earlierUseOf(row) === 'entry' && !row.isOnlyTotal;
  if (!isName || entries.areFullerThan(row)) return undefined;
  return row.isLast && ledger.matches(row) ? 'entry-or-sum' : 'entry';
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
  if (ledger.matches(row, true) || isZeroOfNoRows) return 'subtotal';
  return mayBeAbove ? 'sum-above' : 'stale-total';
}

/**
 * A row with a total word among others, or a last row with a word among numbers or dates.
 *
 *     Acme,Plan,1
 *     Acme,Build,2
 *     Acme Total,,3   < a subtotal; with 5, a possible stale total; with 1, a possible sum
 */
function withWord(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  const column = entries.wordAmongFigures(row);
  const hasSign = row.isLast ? row.label || column >= 0 : row.hasTotalLabel;
  if (!hasSign || !ledger.all.rows) return undefined;
  if (row.isLast && ledger.matchesWithoutDoubtful(row)) return 'entry-or-sum';
  const isPlainlySum = row.hasTotalLabel && entries.areFullerThan(row);
  const endsGroup = row.isLast || namesGroup(row, entries, ledger);
  // `Total rewrite,Plan,3` is full and names no group, so it must equal several rows exactly.
  if (!isPlainlySum && !endsGroup) return ledger.isSumOfSeveral(row) ? 'subtotal' : undefined;
  const isLong = endsGroup && ledger.isLongerThanEach(row);
  if (!ledger.matches(row, isPlainlySum)) return isLong ? 'possible-stale-total' : 'possible-sum';
  // In `Build,free,2`, the word among the rates follows a name, so it may be a remark.
  const isFirstWord = column >= 0 && !row.names.slice(0, column).some(isWorded);
  // `Holiday,Build,8` has a name beside its word, as the dated rows above it have.
  const isLikeEntry = row.wordedCells > 1 && (ledger.all.rows < 2 || entries.wordForDate(row));
  return row.hasTotalLabel || (isFirstWord && !isLikeEntry) ? 'subtotal' : 'entry-or-sum';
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
 * The last row, with no word and no date, is never counted if it matches the rows above it.
 *
 *     3.3.,8
 *     4.3.,8
 *     5.3.,8
 *     ,24   < the total; with 23, a possible stale total; with 3, an entry
 */
function lastWithoutLabel(row: TimedRow, entries: Entries, ledger: Ledger): Ruling {
  if (!row.isLast) return undefined;
  const { net, all, sinceDoubt } = ledger;
  const isShown = [all, net].some((sum) => sum.rows > 1 && row.shows(sum));
  const doubt = isShown && entries.areBetterLabelledThan(row) ? 'entry-or-sum' : undefined;
  const [label, hasSumsAbove] = [entries.labelCellOf(row), net.rows < all.rows];
  // The rows `Ann,,5` and `,Website,5` each have a label, though in no one column.
  const isOnlyBlankRow = !row.names.some(Boolean) && (hasSumsAbove || entries.areAllNamed);
  const lacksLabel = label === undefined ? isOnlyBlankRow : isEmpty(label) && !row.wordedCells;
  if (!lacksLabel) return doubt;
  if (ledger.matchesWithoutDoubtful(row) && sinceDoubt.rows !== 1) return 'entry-or-sum';
  const isMatch = net.rows > 2 ? row.isNear(net) : row.equals(net);
  const mayBeStale = net.rows > 2 && !row.isDated && ledger.isNearerToSum(row);
  if (!isMatch) return mayBeStale ? 'possible-stale-total' : doubt;
  // An entry with no client may say so with a dash or `n/a`, or may have a date.
  const saysNone = row.cells.some((cell) => /^\p{L}/u.test(cell) && isEmpty(cell));
  const isBlank = label === undefined ? hasSumsAbove : label === '';
  if (isBlank && !saysNone && !row.isDated) return 'total';
  return net.rows > 1 ? 'entry-or-sum' : (doubt ?? 'possible-sum');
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

export function kindOf(row: TimedRow, entries: Entries, ledger: Ledger): RowKind {
  const kind =
    dated(row, entries, ledger) ??
    labelOfEntry(row, entries, ledger) ??
    labelledTotal(row, entries, ledger) ??
    withWord(row, entries, ledger) ??
    wordInPlaceOfDate(row, entries, ledger) ??
    lastWithoutLabel(row, entries, ledger) ??
    counted(row, entries, ledger);
  // Two neighbours named `Total rewrite` are both counted, or else they are refused.
  const isEitherSum = isLeftOut(kind) || ledger.earlierUseOf(row) === 'sum';
  const repeatsLabel = row.label && row.label.name === ledger.latestLabel;
  if (isEitherSum && repeatsLabel && row.value) return 'entry-or-sum';
  return kind === 'subtotal' && row.isLast && ledger.isNearAll(row) ? 'total' : kind;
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
