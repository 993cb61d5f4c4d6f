import { whole, word, wordsOf } from '../layout/words.ts';
import type { Cell } from '../table.ts';

/** What a row of a stock ledger is. `billing` repeats an issue that has a row of its own, as an order or invoice does. */
export type Movement = 'issue' | 'reversal' | 'billing' | 'other';

interface Term {
  readonly movement: Movement;
  readonly pattern: RegExp;
}

/**
 * SAP's standard movement types. Goods are issued to a cost centre (201), project (221), sales order (231), asset (241),
 * sale (251), order (261), network (281), any account (291), subcontractor's product (543), delivery (601) or
 * consignment (633), and the next number reverses each. 651 to 657 are customers' returns.
 */
const SAP_CODES: readonly Term[] = [
  { movement: 'issue', pattern: whole('2[02-689]1|543|601|633') },
  { movement: 'reversal', pattern: whole('2[02-689]2|544|602|634|65[1357]') },
  { movement: 'other', pattern: whole('[1-7]\\d\\d') },
];

const OUTSIDE =
  'transfer|transfers|trf|tfr|xfer|tr|tf|umlagerung|umbuchung|intransit|transit|vendor|supplier|lieferant|rtv|purchase|purchases|po|gr|we|scrap\\w*|verschrottung';
const COUNTED =
  'adjust\\w*|adjmt|adj|count|counting|cyc|stocktake|inventur\\w*|phys\\w* inv\\w*|opening|initial|revaluation|cost update|cancell?ed';

/** The first that fits decides, so `Return to vendor` is no reversal and `Transfer out` no issue. */
const WORDS: readonly Term[] = [
  { movement: 'other', pattern: word(`${OUTSIDE}|${COUNTED}|assembly (?:completion|return)`) },
  {
    movement: 'reversal',
    pattern: word('returns?|returned|ret|rtn|rma|reversals?|reversed|storno|ruckgabe|retoure?|devolucion|^re(?= )'),
  },
  { movement: 'billing', pattern: whole('invoice|sales order|credit memo|quote|estimate|work order') },
  {
    movement: 'issue',
    pattern: word(
      'issues?|issued|iss|gi|wa|consumption|consumed|usage|used|sales?|sold|shipments?|shipped|dispatch|fulfil?lment|production line|' +
        'out|outbound|removals?|removed|withdrawal|warenausgang|ausgang|abgang|entnahme|verbrauch|verkauf|sortie|salida|uscita|saida',
    ),
  },
  {
    movement: 'other',
    pattern: word(
      'receipts?|received?|receiving|rcpt|rct|rec|grn|in|inbound|output|production|bill|build|install\\w*|fitted|replenishment|' +
        'wareneingang|eingang|zugang|einkauf|entree|reception|entrada|entrata',
    ),
  },
];

/** SAP's debit and credit indicator: stock is credited (Haben) when it leaves. */
const INDICATOR: readonly Term[] = [
  { movement: 'issue', pattern: whole('h|o') },
  { movement: 'other', pattern: whole('s|i') },
];

/** `coded` says that the heading calls the column a type of movement, without which a number or letter means nothing. */
export function movementOf(kind: Cell, coded: boolean): Movement | undefined {
  const words = wordsOf(kind);
  const terms = coded ? [...SAP_CODES, ...INDICATOR, ...WORDS] : WORDS;
  const code = coded ? /^\d{3}(?= )/.exec(words)?.[0] : undefined;
  return terms.find(({ pattern }) => pattern.test(code ?? words))?.movement;
}
