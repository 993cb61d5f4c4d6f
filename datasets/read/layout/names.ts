import type { Frequency } from '../../panel.ts';
import type { Cell } from '../table.ts';
import { whole, word, wordsOf } from './words.ts';

const THING =
  'item|part|sparepart|spare|product|material|article|artikel|series|timeseries|component|teil|teile|ersatzteil|produkt|' +
  'piece|produit|articulo|producto|pieza|repuesto|produto|peca|articolo|prodotto|ricambio|onderdeel|vare';
const NUMBER = 'id|no|nr|num|number|nummer|code|key|ref';
const QUANTITY =
  'qty|quantity|quantities|units|usage|consumption|issues|issued|pcs|pieces|menge|anzahl|stuck|verbrauch|quantite|qte|' +
  'consommation|cantidad|unidades|consumo|quantidade|qtd|quantita|aantal|verbruik|antal|antall|ilosc';
const DEMAND = 'demand|demands|bedarf|nachfrage|demande|demanda|domanda|vraag';
const SALES =
  'sales|sold|shipped|shipments|ordered|orders|used|actual|actuals|absatz|ventes|ventas|vendas|vendite|verkoop';

/** Everyday headings for each role, best first. They are matched against lower-case words joined by spaces. */
const ROLES = {
  id: [
    whole(
      `unique ?id|(?:${THING}|sku|stock|catalog|catalogue|cat|inventory)(?: ?(?:${NUMBER}))+|series ?name|sku|nsn|niin|p ?n|mpn|matnr|sachnummer|litm|(?:removed|replaced|failed|off) (?:p ?n|(?:${THING})(?: (?:${NUMBER}))?)|(?:p ?n|(?:${THING})(?: (?:${NUMBER}))?) (?:removed|replaced|off|out)`,
    ),
    whole(
      `(?:${THING}|sku)s?|(?:codigo|code|codice|ref|reference|numero) (?:de |do |d )?(?:${THING})|segment1|concatenated segments|(?:2nd|second) item number`,
    ),
    whole(`(?:${THING}) ?name|code|codigo|codice|ref|reference|referencia|row labels`),
    whole('id|key|name'),
  ],
  date: [
    whole(
      'ds|date|datum|fecha|data|dato|timestamp|time ?stamp|date ?time|period|periode|periodo|year ?(?:month|week|quarter)|yyyymm|spmon|(?:fiscal|posting|accounting|gl)(?: year)? period(?: name)?|poper|buchungsperiode',
    ),
    word(
      '(?:order|demand|issue|trans(?:action)?|trans?|trx|txn|posting|pstng|sales?|removal|failure|physical|usage) ?date|buchungsdatum|date comptable|fe(?:cha)? contabilizacion|buch ?dat(?:um)?|budat|date ?(?:physical|removed|issued|of (?:removal|issue|failure))|removed on',
    ),
    whole('t|time|time ?idx|step|(?:period|time) ?(?:id|no|nr|number|index)'),
    word('date|datum|fecha|period'),
  ],
  year: [
    whole('(?:fiscal |calendar )?(?:year|yr)|fy|yyyy|[gm]?jahr|geschaftsjahr|annee|an|ano|anno|jaar|ar|rok|vuosi'),
  ],
  quarter: [whole('(?:fiscal )?(?:quarter|qtr)|quartal|trimestre|kwartaal|kvartal')],
  month: [
    whole(
      '(?:fiscal |calendar )?(?:month|mon|mth|mo)(?: ?(?:no|nr|num|number|name))?|mm|monat|mois|mes|mese|maand|maned|manad',
    ),
  ],
  week: [
    whole(
      '(?:iso ?|calendar )?(?:week|wk)(?: ?(?:no|nr|num|number))?|kw|woche|kalenderwoche|semaine|semana|settimana|uke|vecka',
    ),
  ],
  day: [whole('day|dd|tag|jour|dia|giorno|dag')],
  demand: [
    whole(`(?:${DEMAND})(?: ?(?:${QUANTITY}))?`),
    whole(`y|${QUANTITY}|primary (?:quantity|qty)|(?:quantity|qty|menge) (?:in )?(?:base unit|base|bun|bme|primary)`),
    word(`${DEMAND}|${QUANTITY}|\\w+menge|(?:order|sales|issue|trans|trx)qty|unitssold|erfmg|trqt`),
    word(`${SALES}|consumed|removals|replacements|failures|abgang|entnahme`),
    whole('target|volume|count|value|values|amount|wert|valeur|valor'),
  ],
  price: [
    whole(
      '(?:unit ?)?(?:price|cost)(?: (?:each|per unit|eur|usd|gbp))?|(?:stuck|einzel)?preis|prix(?: unitaire)?|precio(?: unitario)?|preco|prezzo|prijs|pris',
    ),
    word('price|(?:unit|standard|std|item|part|average|avg) cost|unit value'),
  ],
  leadTime: [
    word(
      'lead ?times?|lt|(?:del|deliv|delivery|replenishment|procurement) (?:time|days|weeks)|plifz|pdt|planlieferzeit|lieferzeit|wiederbeschaffungszeit|wbz|delai|plazo|levertijd|ledtid',
    ),
  ],
  class: [
    whole(`(?:(?:${THING}|abc|demand) ?)?(?:class|classification)|abc|klasse|classe|clase`),
    whole(
      `(?:(?:${THING}) ?)?(?:category|group|family|type)|segment|kategorie|categorie|categoria|gruppe|warengruppe|famille|familia`,
    ),
  ],
  driver: [
    word(
      '(?:flying|flight|operating|engine|running|machine) ?hours|hours|sorties|landings|fleet(?: ?size)?|installed ?base|activity|exposure|driver|mileage|flugstunden|betriebsstunden',
    ),
  ],
  /** Details of a transaction, which never identify an item. */
  detail: [
    word(
      'order|invoice|document|doc|transaction|customer|client|kunde|comments?|notes?|remarks?|uom|unit|currency|status|weekday|user',
    ),
  ],
  /** Dates that tell of the item or of the export, and not of the demand. */
  stamp: [
    word(
      'last|first|created|creation|introduced|launch|export(?:ed)?|extract|printed|run|report|updated|modified|expiry|contract|warranty|birth|' +
        'install(?:ed|ation)?|fitted|manufactured?|entry|entered|erfasst\\w*|erfassungsdatum|cpudt',
    ),
  ],
  index: [whole('|unnamed 0|index|index level 0|level 0|row|row ?(?:names?|no|num|number|id)|rn|obs|1')],
  /** Numbers that name or describe something, and so are never added up. */
  code: [
    word(
      `s ?n|seri[ae][ln]\\w*|sernr|w ?o|ata|chapter|position|pos|tail|reg|registration|msn|[tc]s[niro]|cycles|odometer|meter|age|plant|werks?|sloc|lgort|` +
        `site|location|warehouse|store|cost cent(?:er|re)|kostenstelle|batch|lot|charge|zip|phone|ticket|line|mblnr|belnr|aufnr|auftrag|\\w*beleg|equipment|\\w+(?:nummer|nr)$|(?<=. )(?:${NUMBER})$`,
    ),
  ],
  /** Headings that can only be the number of something. */
  serial: [
    word(
      `s ?n|seri[ae][ln]\\w*|sernr|w ?o|work order|ticket|ata|msn|mblnr|belnr|aufnr|\\w*beleg|equipment|\\w+(?:nummer|nr)$|(?<=. )(?:${NUMBER})$`,
    ),
  ],
  measure: [
    word(
      'hours?|hrs?|stunden|\\w*time|duration|dauer|days|minutes|\\w*costs?|\\w*kosten|km|miles|mileage|laufleistung|weight|severity|priority',
    ),
  ],
  /** What only a log of removals or repairs has. */
  log: [
    word(
      's ?n|seri[ae][ln]\\w*|sernr|remov(?:al|ed)|ausbau\\w*|fail(?:ure|ed)|ausfall\\w*|defect|fault|tail|aircraft|a c|[tc]s[niro]|replace(?:d|ment)|repair',
    ),
  ],
  /** The column of a stock ledger that says which way the goods went. */
  movement: [
    whole(
      '(?:goods )?(?:movement|mvt|mvmt|mov|move)(?: ?(?:type|typ|ty|code))?(?: (?:text|description|name))?|mv ?t|bwart|bw ?a|bewegungsart(?:entext)?|bewegung|' +
        '(?:transaction|trans|tran|trx|txn|tr|entry|issue) ?type(?: (?:name|code))?|postenart|buchungsart|shkzg|d c(?: ind\\w*)?|debit credit(?: ind\\w*)?|' +
        'in out|direction|(?:type|code) (?:de )?mouvement|bewegingssoort|tipo (?:de )?movimi?ento|clase de movimiento|cmv',
    ),
  ],
  kind: [word('type|typ|kind|art|reference|source|action|event|activity|transaction|vorgang|operation|flow')],
  unit: [
    whole(
      '(?:(?:base|entry|transaction|primary|order|stock) )?(?:uom|u m|um|units?(?: of (?:measure|entry))?)(?: code)?|[be]un|meins|erfme|[be]?me|(?:basis)?(?:mengen)?einheit|unite|unidad',
    ),
  ],
};

export type Role = keyof typeof ROLES;

/** Words that turn a heading such as "Qty" or "Sales" into something other than demand. */
const NOT_DEMAND = word(
  'price|cost|value|revenue|stock|hand|min|max|minimum|forecast|back ?orders?|cumulative|cum|running|ytd|available|remaining|in$|receipts?|purchased|open|outstanding|received|reserved|scrap(?:ped)?|balance|returned|reorder|pack|per|date|class|type|id|no|number|rep|region',
);
const NOT_PRICE = word('total|extended|line|price (?:unit|group|list|code|date|type|class|level|control)');
const NEVER_DEMAND = word(
  'cumulative|cum|running|ytd|stock|hand|inventory|balance|bestand|cost|revenue|forecast|budget',
);
export const DEMAND_WORDS = `${DEMAND}|${QUANTITY}|${SALES}`;
const DEMAND_WORD = whole(DEMAND_WORDS);

/** How well a heading fits a role: 0 is best, and -1 is not at all. A bracketed unit is ignored. */
export function rankOf(heading: Cell, role: Role): number {
  if (typeof heading === 'number' || /^[\d.]+$/.test(heading) || heading.length > 500) return -1;
  const words = wordsOf(String(heading).replace(/\s*[([].*[)\]]$/s, ''));
  if (role === 'leadTime' && namesUnit(heading)) return -1;
  if (role === 'price' && NOT_PRICE.test(words)) return -1;
  const rank = ROLES[role].findIndex((pattern) => pattern.test(words));
  return role === 'demand' && (rank === 2 || rank === 3) && NOT_DEMAND.test(words) ? -1 : rank;
}

export function fits(heading: Cell, ...roles: readonly Role[]): boolean {
  return roles.some((role) => rankOf(heading, role) >= 0);
}

/** `Stock on hand` is not demand even where no other column holds numbers. */
export function namesAnotherFigure(heading: Cell): boolean {
  return NEVER_DEMAND.test(wordsOf(heading));
}

/** `Lead time unit`, which holds `days` or `weeks`. */
export function namesUnit(heading: Cell): boolean {
  return /^(?:lead ?time|lt) (?:unit|uom|um)$/.test(wordsOf(heading));
}

export function isDemandWord(token: string): boolean {
  return DEMAND_WORD.test(token);
}

/** The period that a heading such as `Month` names. */
export function frequencyNamed(heading: Cell): Frequency {
  if (fits(heading, 'year')) return 'yearly';
  if (fits(heading, 'quarter')) return 'quarterly';
  if (fits(heading, 'month')) return 'monthly';
  if (fits(heading, 'week') || /week/i.test(String(heading))) return 'weekly';
  return fits(heading, 'day') ? 'daily' : 'unknown';
}

/** Under any heading, goods receipts (101) beside issues to an order (261). */
export function areSapMovements(cells: readonly Cell[]): boolean {
  // Rooms and bins are numbered 101, 201 too, but not 261.
  return cells.includes(101) && cells.includes(261) && cells.every((cell) => /^(?:\w\d\d)?$/.test(String(cell ?? '')));
}
