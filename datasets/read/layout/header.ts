import { isNumeric } from '../numbers.ts';
import { isDate } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import { type Cell, filledCells, type Row, type Table } from '../table.ts';
import { counted, fault, quote } from '../wording.ts';
import { asProgramsWriteThem, numbersItsRows } from './data-frames.ts';
import { fits, rankOf } from './names.ts';
import { countedBack, findPeriodHeadings, withPeriods, withYears } from './period-headings.ts';

export interface Header {
  /** 0 where the table has no headings. */
  readonly line: number;
  /** The row as the file has it, to recognise it where it recurs. */
  readonly cells: readonly Cell[];
  /** One for each column; blank where it has none. */
  readonly headings: readonly Cell[];
  /** The first cell of each row above it. */
  readonly titles: readonly Cell[];
  /** The row just above it; empty if there is none. */
  readonly above: readonly Cell[];
  /** The first rows below the headings. */
  readonly sample: readonly Row[];
}

const SAMPLED_ROWS = 500;
const SAMPLED_CELLS = 5000;
/** Enough to see past a title block, however wide the table. */
const FEWEST_SAMPLED_ROWS = 40;
/** The search for the headings ends after this many rows of data. */
const ROWS_OF_PROOF = 3;

export async function findHeader(table: Table, reading: Reading): Promise<Header> {
  const given = table.keyed ? 1 : reading.options.headerRow;
  const rows = asProgramsWriteThem(await sampleRows(table, given ?? 0), Boolean(table.delimiter));
  if (rows.length === 0) throw fault(table.name, 'There is no data here. Give a file with a table of demand.');
  const index = given === undefined ? bestHeaderIndex(rows) : rows.findIndex((row) => row.line === given);
  if (given && index < 0)
    throw fault(
      table.name,
      `--header-row names row ${given}, which is empty. Leave it out, or name the row of the headings.`,
    );
  const sample = rows.slice(index + 1);
  if (sample.length === 0)
    throw fault(table.name, 'There are headings but no rows of data below them. Check the export.');
  const { cells, line } = rows[index] ?? { cells: [], line: 0 };
  const widest = sample.reduce((most, row) => Math.max(most, row.cells.findLastIndex((cell) => cell !== '') + 1), 0);
  const width = table.delimiter && index >= 0 ? cells.length : Math.max(cells.length, widest);
  const joined = index > 0 ? joinHeadings(cells, rows[index - 1].cells) : undefined;
  const headings = countedBack(Array.from({ length: width }, (_, column) => (joined ?? cells)[column] ?? ''));

  const titles = joined ? index - 1 : index;
  const above =
    titles > 0
      ? ` ${counted(titles, 'row')} of titles, from ${quote(filledCells(rows[0].cells)[0])}, went unread.`
      : '';
  const years = joined ? `, joined with those in row ${rows[index - 1].line}` : '';
  if (index < 0) reading.decide('headerRow', 0, 'There are no headings: the first row is data.');
  else if (index > 0 || cells.every(isNumeric))
    reading.decide('headerRow', line, `The headings are in row ${line}${years}.${above}`);
  return {
    line,
    cells,
    headings,
    sample,
    above: rows[index - 1]?.line === line - 1 ? rows[index - 1].cells : [],
    titles: rows.slice(0, Math.max(0, titles)).map((row) => filledCells(row.cells)[0]),
  };
}

/** The first rows that are not empty, counted from line `from`. */
async function sampleRows(table: Table, from: number): Promise<Row[]> {
  let rows: Row[] = [];
  let size = 0;
  await table.scan((cells, line) => {
    if (cells.every((cell) => cell === '')) return false;
    rows.push({ cells: [...cells], line });
    if (line < from) {
      if (rows.length > SAMPLED_ROWS) rows = [rows[0], ...rows.slice(-1)];
      return false;
    }
    size += cells.length;
    return (
      line > from + FEWEST_SAMPLED_ROWS &&
      rows.length >= FEWEST_SAMPLED_ROWS &&
      (rows.length >= SAMPLED_ROWS || size >= SAMPLED_CELLS)
    );
  });
  return rows;
}

/** The row before the data that has the most headings, and the most familiar ones; -1 if no row could be headings. */
function bestHeaderIndex(rows: readonly Row[]): number {
  if (
    rows[0].cells[0] === '' &&
    rows[0].cells.length > 1 &&
    rows[0].cells.lastIndexOf('') === 0 &&
    numbersItsRows(rows.slice(1))
  )
    return 0;
  const width = rows.reduce((most, row) => Math.max(most, filledCells(row.cells).length), 0);
  let best = { index: -1, score: 0, filled: 0 };
  let dataRows = 0;
  for (let index = 0; index < rows.length && dataRows < ROWS_OF_PROOF; index++) {
    const { cells } = rows[index];
    const filled = filledCells(cells);
    const hasData = filled.some((cell) => isNumeric(cell) || isDate(cell));
    if (filled.length * 2 < width && !filled.some((cell) => fits(cell, 'id', 'date', 'month'))) continue;
    const periods = hasData || filled.length > 2 ? countPeriods(rows, index, best.filled) : 0;
    const namesItems = filled.length > 2 && filled.length * 2 > width && [0, 1].includes(rankOf(filled[0], 'id'));
    if (hasData && periods === 0 && !namesItems && !headsDates(cells, rows[index + 1]?.cells)) {
      if (filled.length * 2 > width && !/[:=]$/.test(String(filled[0]))) dataRows++;
      continue;
    }
    const familiar = filled
      .slice(0, 20)
      .filter((cell) => fits(cell, 'id', 'date', 'year', 'month', 'week', 'demand')).length;
    const score = filled.length + 2 * (familiar + periods);
    // Of two equal rows the later is nearer the data, unless data has come between them or it is a row of missing values.
    const wins = score > best.score || (score === best.score && dataRows === 0 && width <= 2 && filled[0] !== 'NA');
    if (wins) best = { index, score, filled: filled.length };
  }
  const below = rows[best.index + 1]?.cells;
  const hasFigures =
    best.index >= 0 && below?.some((cell) => fits(cell, 'demand')) && withPeriods(below, rows[best.index].cells);
  return hasFigures ? best.index + 1 : best.index;
}

/** How many of a row's cells are periods that head columns of quantities. */
function countPeriods(rows: readonly Row[], index: number, earlierHeadings: number): number {
  const { cells } = rows[index];
  const found = findPeriodHeadings(countedBack(cells));
  if (!found || found.kind === 'codes') return 0;
  if (found.kind === 'numbers' || found.columns.every((column) => isNumeric(cells[column]))) {
    // Demand of 1, 2, 3 under a full row of headings is data.
    const underHeadings = earlierHeadings > 1 && earlierHeadings >= filledCells(cells).length - 1;
    const amongNumbers =
      found.kind === 'dates' ? cells.filter(isNumeric).length > found.columns.length + 1 : cells.some(isDate);
    if (underHeadings || amongNumbers) return 0;
  }
  const below = rows
    .slice(index + 1, index + 6)
    .filter((row) => row.cells[0] !== cells[0] || !cells[0])
    .flatMap((row) => found.columns.slice(0, 12).map((column) => row.cells[column] ?? ''));
  return below.filter(isDate).length * 4 > filledCells(below).length ? 0 : found.columns.length;
}

/** `Month, 21029627, 21029628` above a column of dates: headings, though most are numbers. */
function headsDates(cells: readonly Cell[], next: readonly Cell[] = []): boolean {
  if (cells.some(isDate)) return false;
  if (fits(cells[0], 'date', 'year', 'quarter', 'month', 'week')) return true;
  return next.some(
    (below, at) =>
      isDate(below) && (at === 0 ? !isNumeric(cells[0]) : fits(cells[at] ?? '', 'date', 'month', 'week', 'quarter')),
  );
}

/** Two rows of headings as one, where the upper has the years of the periods in the lower, or the periods of its figures. */
function joinHeadings(cells: readonly Cell[], above: readonly Cell[]): Cell[] | undefined {
  const periods = findPeriodHeadings(cells);
  if (!periods) return withPeriods(cells, above);
  const dated = withYears(cells, above, periods);
  return dated?.map((cell, column) => {
    const keep = periods.columns.includes(column) || (cell !== '' && fits(cell, 'id', 'price', 'leadTime', 'class'));
    return keep ? cell : above[column] || cell;
  });
}
