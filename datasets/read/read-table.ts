import type { Panel } from '../panel.ts';
import { CellReader } from './cell-reader.ts';
import { finishPanel } from './finish.ts';
import { Grid } from './grid.ts';
import { agree, findHiddenTotals } from './hidden-totals.ts';
import { type DecimalMark, NumberReader } from './numbers.ts';
import type { Part } from './part.ts';
import type { Decision, Reading } from './reading.ts';
import { reconcile, timesTheTotal } from './reconcile.ts';
import { checkGrid } from './sense/grid-rules.ts';
import { type Survey, surveyParts } from './survey.ts';
import type { Cell, Progress } from './table.ts';
import { quoteAll } from './wording.ts';

export interface DemandFile {
  readonly panel: Panel;
  readonly decisions: readonly Decision[];
}

/** What an earlier try found out too late. */
interface Hindsight {
  readonly mark?: DecimalMark;
  readonly totals?: ReadonlySet<Cell>;
}

/** The share of the work that the first pass does. */
const SURVEY_SHARE = 0.4;

/** Reads planned tables as one history, in two passes: one for their items and periods, and one for their numbers. */
export async function readTables(
  parts: readonly Part[],
  planned: Reading,
  onProgress: Progress = (): void => {},
  known: Hindsight = {},
): Promise<DemandFile> {
  const reading = planned.fork();
  const { options } = reading;
  const [{ table, plan }] = parts;
  const survey = await surveyParts(parts, known.totals, reading, (done) => onProgress(done * SURVEY_SHARE));

  const numbers = new NumberReader(table.delimiter, options.decimalMark, known.mark);
  const grid = new Grid(survey, new CellReader(table.name, numbers, options.missingValue), reading);
  await grid.fill((done) => onProgress(SURVEY_SHARE + done * (1 - SURVEY_SHARE)));
  if (numbers.misread) return readTables(parts, planned, onProgress, { ...known, mark: numbers.mark });
  await checkGrid({ grid, survey, reading });

  const named = plan.ids.length === 1 || plan.layout === 'wide-by-period';
  if (named && options.totals !== 'keep' && !known.totals) {
    const doubled = grid.passes.every((pass) => agree(timesTheTotal(pass, grid), 2));
    const found = new Set(findHiddenTotals(survey.ids, grid.values, doubled));
    const totals = found.size > 0 ? [...survey.itemOf.keys()].filter((_, item) => found.has(item)) : [];
    if (totals.length > 0) {
      planned.decide('totals', 'skip', `Left out for being exactly the sum of other items: ${quoteAll(totals)}.`);
      const hindsight = { mark: numbers.mark, totals: new Set(totals) };
      return readTables(withoutColumnsOf(found, survey), planned, onProgress, hindsight);
    }
  }
  for (const pass of grid.passes) reconcile(pass, grid, reading);
  await grid.conclude();
  if (grid.returns.outlastTheirPeriods(grid.values, survey.timeline.periods.length))
    await (await import('./reversals.ts')).cancelIssues(grid, survey);
  return { panel: finishPanel(grid, survey, reading), decisions: reading.decisions };
}

function withoutColumnsOf(items: ReadonlySet<number>, { parts }: Survey): Part[] {
  return parts.map((part) => {
    const quantities = part.plan.quantities.filter((_, index) => !items.has(part.columnItems?.[index] ?? -1));
    return { ...part, plan: { ...part.plan, quantities } };
  });
}
