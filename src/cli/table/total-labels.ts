import type { Row } from './rows.js';

/** What spreadsheets and people write beside a sum, in lower case. */
const WORDS = [
  'total totals subtotal subtotals sum totale totali subtotale totaal subtotaal eindtotaal totalt',
  'totales totaux somme somma soma suma summa summe gesamt gesamtsumme zwischensumme insgesamt',
  'gesamtzeit gesamtstunden ergebnis gesamtergebnis teilergebnis delsumma ialt samtals yhteensä',
  'kokku kopā razem łącznie celkem součet spolu összesen ukupno skupaj toplam jumlah tổng σύνολο',
  'итого итог всего сумма разом всього усього общо укупно المجموع الإجمالي مجموع جمع סה"כ סה״כ',
  'कुल รวม 合計 合计 総計 总计 總計 小計 小计 集計 汇总 합계 총계 소계 σ ∑',
].flatMap((line) => line.split(' '));

const TOTAL_WORDS: ReadonlySet<string> = new Set([...WORDS, 'i alt', 'iš viso']);

/** Words that may stand beside one of those, and still say only that the row is a sum. */
const COMPANIONS = /^(?:grand|sub|sous|overall|général|general|geral|hours?|time|duration)$/;

/** `only` is a label such as "Grand total:". One `among-words` may name a task instead. */
export type TotalLabel = 'only' | 'among-words' | undefined;

function labelOf(cell: string): TotalLabel {
  const words = cell
    .toLowerCase()
    .normalize()
    .split(/[\s\-:：.,()*=]+/)
    .filter(Boolean);
  const rest = words.filter((word) => !COMPANIONS.test(word));
  if (TOTAL_WORDS.has(rest.join(' '))) return 'only';
  const isAtEdge = TOTAL_WORDS.has(rest[0] ?? '') || TOTAL_WORDS.has(rest.at(-1) ?? '');
  return isAtEdge ? 'among-words' : undefined;
}

/** How clearly a row's cells say that it is a sum. */
export function totalLabel(row: Row): TotalLabel {
  const labels = row.map(labelOf);
  return labels.includes('only') ? 'only' : labels.find(Boolean);
}
