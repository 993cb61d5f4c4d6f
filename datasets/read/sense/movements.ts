import { whole, word, wordsOf } from '../layout/words.ts';
import type { Cell } from '../table.ts';

/** What a row of a stock ledger is. */
export type Movement = 'issue' | 'reversal' | 'other';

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
  'adjust\\w*|adjmt|adj|count|counting|cyc|stocktake|inventur\\w*|phys\\w* inv\\w*|opening|initial|revaluation|quote|estimate|cost update|cancell?ed';

/** The first that fits decides, so `Return to vendor` is no reversal and `Transfer out` no issue. */
const WORDS: readonly Term[] = [
  { movement: 'other', pattern: word(`${OUTSIDE}|${COUNTED}|assembly (?:completion|return)`) },
  {
    movement: 'reversal',
    pattern: word(
      'returns?|returned|ret|rtn|rma|reversals?|reversed|storno|ruckgabe|retoure?|devolucion|credit (?:memo|note)|refund|gutschrift|^re(?= )',
    ),
  },
  {
    movement: 'issue',
    pattern: word(
      'issues?|issued|iss|gi|wa|consumption|consumed|usage|used|sales?|sold|shipments?|shipped|dispatch|fulfil?lment|^invoice$|^work order$|production line|' +
        '^(?:stock |goods )?out$|outbound|removals?|removed|withdrawal|warenausgang|ausgang|abgang|entnahme|verbrauch|verkauf|sortie|salida|uscita|saida',
    ),
  },
  {
    movement: 'other',
    pattern: word(
      'receipts?|received?|receiving|rcpt|rct|rec|grn|^(?:stock |goods )?in$|inbound|output|production|bill|build|install\\w*|fitted|' +
        'wareneingang|eingang|zugang|einkauf|entree|reception|entrada|entrata',
    ),
  },
];

/** Codes mean something only under these headings. In SAP, stock is credited (Haben) when it leaves. */
const CODES: readonly (readonly [heading: RegExp, terms: readonly Term[]])[] = [
  [/mv|mov|mouv|bwa|bw a|bewegung|cmv/, SAP_CODES],
  [
    /shkzg|^d c|debit/,
    [
      { movement: 'issue', pattern: whole('h|c') },
      { movement: 'other', pattern: whole('s|d') },
    ],
  ],
  [
    /in out|direction/,
    [
      { movement: 'issue', pattern: whole('o') },
      { movement: 'other', pattern: whole('i') },
    ],
  ],
];

/** One sale can have a row as an order, another as a shipment and a third as an invoice. */
const STAGES = [word('fulfil?lment|shipments?'), whole('sales order'), whole('(?:sales )?invoice|cash sale')];

/** Which of the stages of a sale an issue is; -1 for one that has no other row. */
export function stageOf(kind: Cell): number {
  return STAGES.findIndex((pattern) => pattern.test(wordsOf(kind)));
}

/** What a value of a column means, under its heading. A code may have its text after it: `261 GI for order`. */
export function movementOf(kind: Cell, heading: string): Movement | undefined {
  const words = wordsOf(kind);
  const [, codes = []] = CODES.find(([pattern]) => pattern.test(wordsOf(heading))) ?? [];
  const code = /^\d{3}(?= )/.exec(words)?.[0] ?? words;
  return (codes.find(({ pattern }) => pattern.test(code)) ?? WORDS.find(({ pattern }) => pattern.test(words)))
    ?.movement;
}
