import type { Cell } from '../table.ts';
import { DEMAND_WORDS } from './names.ts';
import { whole, word, wordsOf } from './words.ts';

const TOTAL =
  'totals?|totale|totales|totaal|totalt|subtotal|sum|summe|gesamt|gesamtsumme|gesamtergebnis|ergebnis|result|resultat|zwischensumme|insgesamt|eindtotaal|suma|soma|somme|summa|razem|yhteensa';
const SUMMARY = `${TOTAL}|average|avg|mean|median|ytd|mittelwert|moyenne`;
/** Any other number makes a part number: `SUM-100`. */
const WHEN = 'q[1-4]|(?:19|20)\\d\\d';
const OF_EVERYTHING = `all|of|for|per|by|general|geral|generale|complessivo|year|month|period|parts|items|products|${DEMAND_WORDS}|${WHEN}`;
const SUMMARY_LABEL = whole(
  `(?:(?:grand|sub|sous|overall|row|column|annual|yearly|monthly|year|${WHEN}) )*(?:${SUMMARY})(?: (?:${OF_EVERYTHING}))*|all (?:parts|items|products)`,
);
const SUMMARY_WORD = word(`${SUMMARY}|all`);
/** A cheap first test, since it runs on every row. */
const MAY_SUMMARISE = /tota|sum|som|gesamt|ergebnis|result|razem|yhteen|av[eg]|mean|median|ytd|mittel|moyenne|all/i;
/** In capitals, MAX is more likely a part. */
const STATISTIC =
  /^(?:Count|Max(?:imum)?|Min(?:imum)?|St(?:d\.?|andard)? ?[Dd]ev(?:iation)?|(?:Number|No\.) of \w+|\w+ [Cc]ount|Anzahl)$/;

/** `Total`, `Grand total`, `Summe 2021`, `Average`. */
export function isSummary(cell: Cell): boolean {
  return typeof cell === 'string' && MAY_SUMMARISE.test(cell) && SUMMARY_LABEL.test(wordsOf(cell));
}

/** The other words of a label such as `Brakes total`; undefined if it has no word for a total. */
export function summarised(cell: Cell): string | undefined {
  if (typeof cell !== 'string' || !MAY_SUMMARISE.test(cell)) return undefined;
  const words = wordsOf(cell);
  return SUMMARY_WORD.test(words)
    ? words
        .replace(SUMMARY_WORD, '')
        .replace(/^\s*for /, '')
        .trim()
    : undefined;
}

/** `Count` or `Max`, as a row below a table of items. */
export function isStatistic(cell: Cell): boolean {
  return typeof cell === 'string' && STATISTIC.test(cell);
}

export function isGrandTotal(cell: Cell): boolean {
  return /^(?:grand total|overall result|gesamtergebnis|total general|total geral|totale complessivo|eindtotaal)$/.test(
    wordsOf(cell),
  );
}
