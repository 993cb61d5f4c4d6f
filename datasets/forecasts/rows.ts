import { CellReader, INVALID } from '../read/cell-reader.ts';
import type { Header } from '../read/layout/header.ts';
import { isSummary } from '../read/layout/summaries.ts';
import { type DecimalMark, NumberReader } from '../read/numbers.ts';
import type { Written } from '../read/periods/written.ts';
import type { Reading } from '../read/reading.ts';
import { type Cell, detach, filledCells, type Progress, type Table } from '../read/table.ts';
import { counted, fault, placeOf, quote } from '../read/wording.ts';
import type { ForecastColumns } from './columns.ts';
import type { ItemFinder } from './keys.ts';

/** A table's rows of forecasts, in the order of the file. */
export interface Rows {
  readonly lines: readonly number[];
  readonly items: readonly number[];
  /** Each distinct label of a period or an origin. */
  readonly written: readonly Written[];
  /** Places in `written`. */
  readonly periods: readonly number[];
  /** Places in `written`; or steps, where the table gives those. */
  readonly origins: readonly number[];
  /** By column. */
  readonly figures: ReadonlyMap<number, readonly number[]>;
  /** The lines of notes and totals. */
  readonly skipped: readonly number[];
}

export interface PlannedTable {
  readonly table: Table;
  readonly header: Header;
  readonly plan: ForecastColumns;
  readonly reading: Reading;
}

export async function readRows(
  planned: PlannedTable,
  finder: ItemFinder,
  onProgress?: Progress,
  mark?: DecimalMark,
): Promise<Rows> {
  const { table, header, plan, reading } = planned;
  const numbers = new NumberReader(table.delimiter, reading.options.decimalMark, mark);
  const reader = new CellReader(table.name, numbers, reading.options.missingValue);
  const columns = plan.sources.flatMap(({ point, quantiles }) => [point, ...quantiles.map(({ column }) => column)]);
  const figures = [...new Set(columns.concat(plan.actual ?? []))].map((column): [number, number[]] => [column, []]);
  const [lines, items, periods, origins, skipped]: number[][] = [[], [], [], [], []];
  const written: Written[] = [];
  const known = new Map<Cell, number>();

  function numberAt(cells: readonly Cell[], line: number, column: number): number {
    const value = reader.read(cells[column] ?? '', line, column);
    if (reader.state !== INVALID) return value;
    const cure = 'Correct it, leave the cell empty, or name it with --missing-value.';
    throw fault(placeOf(table.name, line, column), `${quote(cells[column])} is not a number. ${cure}`);
  }

  function labelAt(cells: readonly Cell[], line: number, column: number): number {
    const cell = cells[column] ?? '';
    const found = known.get(cell);
    if (found !== undefined) return found;
    const place = placeOf(table.name, line, column);
    if (cell === '') throw fault(place, `${quote(header.headings[column])} is blank. Fill it in on every row.`);
    known.set(detach(cell), written.length);
    return written.push({ cell: detach(cell), place }) - 1;
  }

  function visit(cells: readonly Cell[], line: number): boolean {
    if (line <= header.line) return false;
    if (isAside(cells, planned)) {
      if (filledCells(cells).length > 0) skipped.push(line);
      return false;
    }
    checkWidth(cells, line, planned);
    const id = plan.ids.map((column) => cells[column] ?? '').join(' / ');
    lines.push(line);
    items.push(plan.ids.length === 0 ? 0 : finder.find(id, () => placeOf(table.name, line, plan.ids[0])));
    periods.push(labelAt(cells, line, plan.period));
    origins.push((plan.isStep ? numberAt : labelAt)(cells, line, plan.origin));
    for (const [column, values] of figures) values.push(numberAt(cells, line, column));
    return false;
  }

  await table.scan(visit, onProgress);
  if (numbers.misread) return readRows(planned, finder, onProgress, numbers.mark);
  numbers.conclude(reading, false);
  return { lines, items, written, periods, origins, figures: new Map(figures), skipped };
}

/** True for an empty row, a note, a total, and the headings over again. */
function isAside(cells: readonly Cell[], { header, plan }: PlannedTable): boolean {
  const [period = '', origin = ''] = [cells[plan.period], cells[plan.origin]];
  if (origin !== '') return origin === header.cells[plan.origin] && period === header.cells[plan.period];
  return (
    cells.some(isSummary) ||
    (plan.sources.every(({ point }) => (cells[point] ?? '') === '') &&
      (period === '' || filledCells(cells).length === 1))
  );
}

function checkWidth(cells: readonly Cell[], line: number, { table, header }: PlannedTable): void {
  if (!table.delimiter || cells.length === header.headings.length) return;
  if (
    cells.length >= header.headings.findLastIndex((heading) => heading !== '') + 1 &&
    filledCells(cells.slice(header.headings.length)).length === 0
  )
    return;
  throw fault(
    placeOf(table.name, line),
    `The line has ${counted(cells.length, 'field')} and the headings have ${header.headings.length}. ` +
      `Give it one for each, with quotation marks around any that holds ${quote(table.delimiter)}.`,
  );
}
