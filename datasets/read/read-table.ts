import type { Panel } from '../panel.ts';
import { CellReader } from './cell-reader.ts';
import { finishPanel } from './finish.ts';
import { Grid } from './grid.ts';
import { findHiddenTotal } from './hidden-total.ts';
import type { Plan } from './layout/plan.ts';
import { type DecimalMark, NumberReader } from './numbers.ts';
import type { Decision, Reading } from './reading.ts';
import { DataRows } from './rows.ts';
import { surveyTable } from './survey.ts';
import type { Cell, Progress, Table } from './table.ts';
import { quote } from './wording.ts';

export interface DemandFile {
  readonly panel: Panel;
  readonly decisions: readonly Decision[];
}

/** What an earlier attempt found out too late. */
interface Hindsight {
  readonly mark?: DecimalMark;
  readonly total?: Cell;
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
  const startPass = (): DataRows => new DataRows(table, plan, options, known.total);
  const survey = await surveyTable(table, plan, startPass(), reading, (done) => onProgress(done * SURVEY_SHARE));

  const numbers = new NumberReader(table.delimiter, options.decimalMark, known.mark);
  const grid = new Grid(table, plan, survey, new CellReader(table.name, numbers, options.missingValue), reading);
  const rows = startPass();
  await grid.fill(rows, (done) => onProgress(SURVEY_SHARE + done * (1 - SURVEY_SHARE)));
  if (numbers.misread) return readTable(table, plan, planned, onProgress, { ...known, mark: numbers.mark });

  const named = plan.ids.length === 1 || plan.layout === 'wide-by-period';
  const found =
    named && options.totals !== 'keep' && known.total === undefined
      ? findHiddenTotal(survey.ids, grid.values)
      : undefined;
  if (found !== undefined) {
    const total = [...survey.itemOf.keys()][found];
    planned.decide(
      'totals',
      'skip',
      `${quote(total)} equals the sum of all the other items, so it is left out as a total.`,
    );
    const quantities = plan.quantities.filter((_, index) => survey.columnItems?.[index] !== found);
    return readTable(table, { ...plan, quantities }, planned, onProgress, { mark: numbers.mark, total });
  }
  grid.conclude(rows.unlabelled);
  return { panel: finishPanel(table.name, grid, survey, reading), decisions: reading.decisions };
}
