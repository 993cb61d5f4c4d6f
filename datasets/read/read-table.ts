import type { Panel } from '../panel.ts';
import { CellReader } from './cell-reader.ts';
import { finishPanel } from './finish.ts';
import { Grid } from './grid.ts';
import { findHiddenTotals } from './hidden-totals.ts';
import type { Plan } from './layout/plan.ts';
import { type DecimalMark, NumberReader } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import type { Decision, Reading } from './reading.ts';
import { DataRows } from './rows/data-rows.ts';
import { surveyTable } from './survey.ts';
import type { Cell, Progress, Table } from './table.ts';
import { counted, fault, quoteAll } from './wording.ts';

export interface DemandFile {
  readonly panel: Panel;
  readonly decisions: readonly Decision[];
}

/** What an earlier attempt found out too late. */
interface Hindsight {
  readonly mark?: DecimalMark;
  readonly totals?: ReadonlySet<Cell>;
}

/** The share of the work that the first pass does. */
const SURVEY_SHARE = 0.4;

/** Reads a planned table in two passes: one for its items and periods, and one for its numbers. */
export async function readTable(
  table: Table,
  plan: Plan,
  planned: Reading,
  onProgress: Progress,
  known: Hindsight = {},
): Promise<DemandFile> {
  const reading = planned.fork();
  const { options } = reading;
  const startPass = (): DataRows => new DataRows(table, plan, options, known.totals ?? new Set());
  const survey = await surveyTable(table, plan, startPass(), reading, (done) => onProgress(done * SURVEY_SHARE));

  const numbers = new NumberReader(table.delimiter, options.decimalMark, known.mark);
  const grid = new Grid(table, plan, survey, new CellReader(table.name, numbers, options.missingValue), reading);
  const rows = startPass();
  await grid.fill(rows, (done) => onProgress(SURVEY_SHARE + done * (1 - SURVEY_SHARE)));
  if (numbers.misread) return readTable(table, plan, planned, onProgress, { ...known, mark: numbers.mark });
  if (hasNegativeDemand(table.name, grid, options)) {
    return readTable(table, plan, planned.fork({ demandSign: 'negative' }), onProgress, { mark: numbers.mark });
  }

  const named = plan.ids.length === 1 || plan.layout === 'wide-by-period';
  const found = new Set(
    named && options.totals !== 'keep' && !known.totals ? findHiddenTotals(survey.ids, grid.values) : [],
  );
  if (found.size > 0) {
    const totals = [...survey.itemOf.keys()].filter((_, item) => found.has(item));
    planned.decide('totals', 'skip', `Left out for being exactly the sum of other items: ${quoteAll(totals)}.`);
    const quantities = plan.quantities.filter((_, index) => !found.has(survey.columnItems?.[index] ?? -1));
    return readTable(table, { ...plan, quantities }, planned, onProgress, {
      mark: numbers.mark,
      totals: new Set(totals),
    });
  }
  grid.conclude(rows);
  if (options.demandSign === 'negative') {
    reading.decide('demandSign', 'negative', 'Demand is written as negative numbers, so every sign is reversed.');
  }
  return { panel: finishPanel(table.name, grid, survey, reading), decisions: reading.decisions };
}

/** A stock ledger writes issues as negative numbers. Read as returns, they would leave no demand at all. */
function hasNegativeDemand(name: string, { positives, returns }: Grid, options: ReadOptions): boolean {
  if (options.demandSign || options.returns === 'keep' || returns.count <= positives) return false;
  if (positives === 0) return true;
  throw fault(
    name,
    `Most quantities are negative (${returns.count} of ${counted(returns.count + positives, 'value')}), as issues are in a stock ledger. ` +
      'Pass --demand-sign negative, with --returns ignore if the positive ones are receipts; or pass --demand-sign positive.',
  );
}
