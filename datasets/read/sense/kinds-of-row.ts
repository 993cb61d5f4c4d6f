import type { Detail } from '../attributes.ts';
import { fits } from '../layout/names.ts';
import { whole, wordsOf } from '../layout/words.ts';
import type { ReadOptions } from '../options.ts';
import type { Candidate } from '../refusal.ts';
import type { Cell } from '../table.ts';
import { fault, quote, quoteAll } from '../wording.ts';
import type { Findings } from './findings.ts';
import { type Movement, movementOf } from './movements.ts';

const NEVER_DEMAND = whole(
  '(?:\\w+ )?(?:forecast|fcst|budget|plan|prognose|purchases?|receipts?|wareneingang|cancell?ed|void|storniert|transfer|adjustment|adjmt|on hand)',
);
/** A "stock" order beside an urgent one is demand; "stock" beside "demand" is not. */
const OTHER_FIGURE = whole('(?:\\w+ )?(?:stock|inventory|bestand|value|revenue|price|cost)');
const MOST_FIGURES = 20;

/** Refuses to add receipts, forecasts or cancelled orders to demand. */
export function checkKinds({ grid, survey, reading }: Findings): void {
  const details = [...grid.attributes.details.values()].filter(
    ({ kinds, varies, coded }) => kinds && (varies || coded),
  );
  const filtered = survey.parts.at(-1)?.plan.wanted?.columns ?? [];
  // Codes are surer than the text beside them, and one column of movements speaks for all.
  const [ledger] = details.filter(listsMovements).sort((a, b) => sureness(b, filtered) - sureness(a, filtered));
  if (ledger) checkMovements(ledger, filtered.includes(ledger.column), reading.options);
  for (const detail of details) {
    if (detail.varies && !filtered.includes(detail.column) && !listsMovements(detail)) checkFigures(detail);
  }
}

function kindsOf({ kinds, coded }: Detail, movement: Movement | undefined): Cell[] {
  return [...(kinds?.keys() ?? [])].filter((kind) => movementOf(kind, coded) === movement);
}

function sureness({ column, coded, kinds }: Detail, filtered: readonly number[]): number {
  const codes = coded && [...(kinds?.keys() ?? [])].some((kind) => /^\d{3}$/.test(String(kind)));
  return 4 * Number(filtered.includes(column)) + 2 * Number(codes) + Number(coded);
}

/** The heading says so, or the values do: issues beside other movements. */
function listsMovements(detail: Detail): boolean {
  const [issues, billing, unknown] = (['issue', 'billing', undefined] as const).map(
    (kind) => kindsOf(detail, kind).length,
  );
  const known = (detail.kinds?.size ?? 0) - unknown;
  if (detail.coded) return known > 0;
  if (fits(detail.heading, 'remark')) return false;
  return (
    issues + billing > 0 &&
    known > Math.max(issues, 1) &&
    (unknown === 0 || (fits(detail.heading, 'kind') && unknown < known))
  );
}

/** Issues are demand, a reversal cancels its issue, and the other movements are left out. */
function checkMovements(detail: Detail, chosen: boolean, given: ReadOptions): void {
  const { heading, reference, place, kinds = new Map() } = detail;
  const [issues, reversals, billing, others, unknown] = (
    ['issue', 'reversal', 'billing', 'other', undefined] as const
  ).map((movement) => kindsOf(detail, movement));
  const condition = (some: readonly Cell[]): string[] => [`${reference}=${some.join('|')}`];
  const reading = (demand: readonly Cell[], all: boolean): ReadOptions => ({
    ...(all ? {} : { where: condition([...demand, ...reversals]) }),
    ...(reversals.length > 0 && !given.reversals ? { reversals: condition(reversals) } : {}),
  });
  const undone = reversals.length > 0 ? `, less its reversals, ${quoteAll(reversals)}` : '';
  const evidence = `In ${quote(heading)}, demand is ${quoteAll(issues)}${undone}.`;
  const reason = `${quote(heading)} mixes kinds of row that may not all be demand: ${quoteAll([...kinds.keys()])}.`;

  const onlyDemand = others.length === 0 && (issues.length === 0 || billing.length === 0) && billing.length < 2;
  const codesUnknown = detail.coded && unknown.length > 0 && issues.length > 0 && /\d/.test(String(issues[0]));
  if (chosen || (onlyDemand && !codesUnknown)) {
    // A return that is already negative needs no telling.
    const sign = Math.sign(kinds.get(issues[0] ?? billing[0])?.units);
    const marked = reversals.some(
      (kind) => /^\d|revers|storno/i.test(String(kind)) || kinds.get(kind).units * sign > 0,
    );
    if (marked && issues.length > 0 && !given.reversals)
      throw fault(place, reason, { options: reading(issues, true), evidence });
    return;
  }
  const rowsOf = (some: readonly Cell[]): number => some.reduce((rows: number, kind) => rows + kinds.get(kind).rows, 0);
  // Where most of the file would go, it may not be a list of demand at all.
  const sure = unknown.length + billing.length === 0 && rowsOf(others) <= rowsOf([...issues, ...reversals]);
  const candidates: Candidate[] = billing.map((kind) => ({ options: { where: condition([kind]) } }));
  if (issues.length > 0)
    candidates.unshift({
      options: reading(issues, false),
      when: 'for the issues',
      evidence: sure ? evidence : undefined,
    });
  if (unknown.length > 0)
    candidates.push({
      options: reading([...issues, ...unknown], false),
      when: `if ${quoteAll(unknown)} is demand too`,
    });
  if (candidates.length > 0) throw fault(place, reason, ...candidates);
  throw fault(place, `${quote(heading)} has no issues, only ${quoteAll([...kinds.keys()])}. Export the goods issues.`, {
    options: { where: condition([others[0]]) },
    when: 'if that is what you forecast',
  });
}

/** An item's rows are different figures, or orders in different states. */
function checkFigures({ heading, reference, place, kinds: tallies }: Detail): void {
  const kinds = [...(tallies?.keys() ?? [])];
  const others = kinds.filter((kind) => !NEVER_DEMAND.test(wordsOf(kind)) && !OTHER_FIGURE.test(wordsOf(kind)));
  const demand = others.find((kind) => fits(kind, 'demand') || /^(?:sale|issue|history)$/i.test(String(kind)));
  const aliens = kinds.filter((kind) =>
    demand === undefined ? NEVER_DEMAND.test(wordsOf(kind)) : !others.includes(kind),
  );
  if (aliens.length === 0 || kinds.length > MOST_FIGURES) return;
  const condition = demand === undefined ? `${reference}!=${aliens.join('|')}` : `${reference}=${demand}`;
  throw fault(
    place,
    `${quote(heading)} mixes kinds of row that may not all be demand: ${quoteAll(kinds)}.`,
    {
      options: { where: [condition] },
    },
    { options: { ignoreColumn: [reference] }, when: 'if they are all demand' },
  );
}
