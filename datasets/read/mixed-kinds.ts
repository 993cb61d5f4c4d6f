import { fits } from './layout/names.ts';
import { whole, wordsOf } from './layout/words.ts';
import type { Cell } from './table.ts';
import { fault, quote, quoteAll } from './wording.ts';

/** A column with more values than this is not a list of kinds. */
export const MOST_KINDS = 20;

const NEVER_DEMAND = whole(
  '(?:\\w+ )?(?:forecast|fcst|budget|plan|prognose|purchases?|receipts?|wareneingang|cancell?ed|void|storniert|transfer|adjustment|adjmt|on hand)',
);
/** A "stock" order beside an urgent one is demand; "stock" beside "demand" is not. */
const OTHER_FIGURE = whole('(?:\\w+ )?(?:stock|inventory|bestand|value|revenue|price|cost)');

/** Refuses to add forecasts, receipts or cancelled orders to demand. `kinds` are the values that a column takes. */
export function checkKinds(place: string, heading: string, kinds: readonly Cell[]): void {
  const others = kinds.filter((kind) => !NEVER_DEMAND.test(wordsOf(kind)) && !OTHER_FIGURE.test(wordsOf(kind)));
  const demand = others.find((kind) => fits(kind, 'demand') || /^(?:sale|issue|history)$/i.test(String(kind)));
  const alien = kinds.find((kind) =>
    demand === undefined ? NEVER_DEMAND.test(wordsOf(kind)) : !others.includes(kind),
  );
  if (alien === undefined) return;
  const condition = demand === undefined ? `${heading}!=${alien}` : `${heading}=${demand}`;
  throw fault(
    place,
    `${quote(heading)} mixes kinds of row that may not all be demand: ${quoteAll(kinds)}. Choose with ` +
      `--where ${quote(condition)}, or pass --ignore-column ${quote(heading)} to add them all up.`,
  );
}
