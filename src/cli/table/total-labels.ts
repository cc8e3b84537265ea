import { isMonthName } from './dates.js';

/** What spreadsheets and people write beside a sum, in lower case. */
const WORDS = [
  'total totals subtotal subtotals sum totale totali subtotale totaal subtotaal eindtotaal totalt',
  'totales totaux somme somma soma suma summa summe gesamt gesamtsumme zwischensumme insgesamt',
  'gesamtzeit gesamtstunden ergebnis gesamtergebnis teilergebnis delsumma ialt samtals yhteensä',
  'kokku kopā razem łącznie celkem součet spolu összesen ukupno skupaj toplam jumlah tổng σύνολο',
  'итого итог всего сумма разом всього усього общо укупно المجموع الإجمالي مجموع جمع סה"כ סה״כ',
  'कुल รวม 合計 合计 総計 总计 總計 小計 小计 集計 汇总 합계 총계 소계 σ ∑ yht',
].flatMap((line) => line.split(' '));

const TOTAL_WORDS: ReadonlySet<string | undefined> = new Set([...WORDS, 'i alt', 'iš viso']);

/** Words that add nothing to a total word: "Grand total hours" is read as "total". */
const COMPANIONS = /^(?:grand|sub|sous|overall|général|general|geral|hours?|time|duration)$/;

const PERIOD =
  /^(?:20\d\d|q[1-4]|day|daily|(?:week|month|year)(?:ly)?|tag|woche|kw|monat|jour|semaine|mois|día|semana|mes|dag|vecka|maand|день|недел[юя]|месяц)$/;

/** What may stand beside a period, as in "Total for week 9". */
const BESIDE_PERIOD = /^(?:[\d/]+|for|of|the|this|für|de|du|del|la|за)$/;

/** A cell that holds a word for a total. */
export interface TotalLabel {
  /**
   * - `only`: nothing else, as in "Grand total:"
   * - `period`: and a time, as in "Total (March)"
   * - `edge`: at one end of other words, as in "Acme Total" or "Total Paints"
   * - `inside`: among them, as in "Fix total in cart"
   */
  readonly form: 'only' | 'period' | 'edge' | 'inside';
  /** All of its words, in one spelling. */
  readonly name: string;
  /** Its words apart from the total, as `nameIn` gives them. */
  readonly rest: string;
}

const PUNCTUATION = /[\s\-–—:：.,()*=]+/;

function wordsOf(cell: string): string[] {
  const words = cell.toLowerCase().normalize().split(PUNCTUATION);
  return words.filter((word) => word && !COMPANIONS.test(word));
}

/** True of "week 9" and "for March", but not of "9" or "March rewrite". */
export function isPeriod(text: string): boolean {
  const named = wordsOf(text).filter((word) => PERIOD.test(word) || !BESIDE_PERIOD.test(word));
  return named.length > 0 && named.every((word) => PERIOD.test(word) || isMonthName(word));
}

/** A cell's name, without case, punctuation or empty words: "acme" for "ACME (hours)". */
export function nameIn(cell: string): string {
  return wordsOf(cell).join(' ');
}

export function totalLabelOf(cell: string): TotalLabel | undefined {
  if (!/[\p{L}∑]/u.test(cell)) return undefined;
  const words = wordsOf(cell);
  const name = words.join(' ');
  // `Overall` is a total word only as the whole label, so `Overall design` has none.
  const isOverall = /^[\s*]*overall[\s*:：.]*$/i.test(cell);
  if (TOTAL_WORDS.has(name) || isOverall) return { form: 'only', name, rest: '' };
  const others = words.filter((word) => !TOTAL_WORDS.has(word));
  if (others.length === words.length) return undefined;
  // In "Project total (all staff)", the total word is at the edge of what precedes the remark.
  const beforeRemark = wordsOf(cell.replace(/[(:].*/s, '')).at(-1);
  const isAtEdge = [words[0], words.at(-1), beforeRemark].some((word) => TOTAL_WORDS.has(word));
  const rest = others.join(' ');
  if (isPeriod(rest)) return { form: 'period', name, rest };
  return { form: isAtEdge ? 'edge' : 'inside', name, rest };
}

/** The label that says most clearly that its row is a sum: "Total" before "Total Paints". */
export function clearest(labels: readonly (TotalLabel | undefined)[]): TotalLabel | undefined {
  const forms = ['only', 'period', 'edge', 'inside'] as const;
  return forms.map((form) => labels.find((label) => label?.form === form)).find(Boolean);
}
