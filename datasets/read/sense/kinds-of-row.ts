import type { Detail } from '../attributes.ts';
import { areSapMovements, fits } from '../layout/names.ts';
import { whole, wordsOf } from '../layout/words.ts';
import type { ReadOptions } from '../options.ts';
import type { Candidate } from '../refusal.ts';
import type { Cell } from '../table.ts';
import { fault, quote, quoteAll } from '../wording.ts';
import type { Findings } from './findings.ts';
import { type Movement, movementOf, stageOf } from './movements.ts';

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

function kindsOf({ kinds, heading }: Detail, movement: Movement | undefined): Cell[] {
  const all = [...(kinds?.keys() ?? [])];
  const title = areSapMovements(all) ? 'movement type' : heading;
  return all.filter((kind) => movementOf(kind, title) === movement);
}

function sureness({ column, coded, kinds }: Detail, filtered: readonly number[]): number {
  const codes = coded && [...(kinds?.keys() ?? [])].some((kind) => /^\d{3}$/.test(String(kind)));
  return 4 * Number(filtered.includes(column)) + 2 * Number(codes) + Number(coded);
}

/** The heading says so, or the values do: issues beside other movements. */
function listsMovements(detail: Detail): boolean {
  const [issues, unknown] = [kindsOf(detail, 'issue'), kindsOf(detail, undefined)];
  const known = (detail.kinds?.size ?? 0) - unknown.length;
  if (detail.coded) return known > 0 || (unknown.length > 1 && unknown.every(isCode));
  if (!fits(detail.heading, 'kind') || /order|auftrag/i.test(detail.heading) || issues.length === 0) return false;
  const mixed = known > issues.length || stagesOf(issues).length > 1;
  return mixed && unknown.length < known;
}

function isCode(kind: Cell): boolean {
  return /^\w{1,3}$/.test(String(kind));
}

function stagesOf(issues: readonly Cell[]): number[] {
  return [...new Set(issues.map(stageOf))].filter((stage) => stage >= 0).sort();
}

/** Issues are demand, a reversal cancels its issue, and the other movements are left out. */
function checkMovements(detail: Detail, chosen: boolean, given: ReadOptions): void {
  const { heading, reference, place, coded } = detail;
  const [issues, reversals, others, unknown] = (['issue', 'reversal', 'other', undefined] as const).map((movement) =>
    kindsOf(detail, movement),
  );
  const sumOf = (what: 'rows' | 'units', kinds: readonly Cell[]): number =>
    kinds.reduce((sum: number, kind) => sum + (detail.kinds?.get(kind)?.[what] ?? 0), 0);
  const condition = (kinds: readonly Cell[]): string[] => [`${reference}=${kinds.join('|')}`];
  // A return that is negative among positive issues needs no telling.
  const told =
    sumOf('units', issues) > 0 && sumOf('units', reversals) < 0 && !/^\d|revers|storno/i.test(String(reversals));
  const undoing = reversals.length === 0 || told || given.reversals ? {} : { reversals: condition(reversals) };
  const only = (demand: readonly Cell[]): ReadOptions => ({ where: condition([...demand, ...reversals]), ...undoing });
  const undone = reversals.length > 0 ? `, less ${quoteAll(reversals)}` : '';
  const evidence = `In ${quote(heading)}, demand is ${quoteAll(issues)}${undone}.`;
  const all = quoteAll([...(detail.kinds?.keys() ?? [])]);
  const reason = `${quote(heading)} mixes kinds of row that may not all be demand: ${all}.`;

  const stages = stagesOf(issues);
  const strangeCodes = coded && unknown.some(isCode);
  if (chosen || (others.length === 0 && stages.length < 2 && !strangeCodes)) {
    if (issues.length > 0 && undoing.reversals) throw fault(place, reason, { options: undoing, evidence });
    return;
  }
  if (stages.length > 1) {
    const each = stages.map((stage) => ({
      options: only(issues.filter((kind) => [stage, -1].includes(stageOf(kind)))),
    }));
    throw fault(place, `${reason} One sale may have a row of each kind.`, ...each);
  }
  // Where most of the file would go, it may not be a list of demand at all.
  const sure = unknown.length === 0 && sumOf('rows', others) <= sumOf('rows', [...issues, ...reversals]);
  const candidates: Candidate[] = [];
  if (issues.length > 0)
    candidates.push({ options: only(issues), when: 'for the issues', evidence: sure ? evidence : undefined });
  else candidates.push(...unknown.slice(0, 3).map((kind) => ({ options: only([kind]) })));
  if (unknown.length > (issues.length > 0 ? 0 : 1))
    candidates.push({
      options: only([...issues, ...unknown]),
      when: `if ${quoteAll(unknown)} ${unknown.length > 1 ? 'are all' : 'is'} demand`,
    });
  if (candidates.length > 0) throw fault(place, reason, ...candidates);
  throw fault(place, `${quote(heading)} has no issues, only ${all}. Export the goods issues.`, {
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
    { options: { where: [condition] } },
    { options: { ignoreColumn: [reference] }, when: 'if they are all demand' },
  );
}
