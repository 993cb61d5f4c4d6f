import { basename } from 'node:path';
import { InputError } from '../input-error.ts';
import type { Panel } from '../panel.ts';
import { Columns } from '../read/layout/columns.ts';
import { findHeader } from '../read/layout/header.ts';
import type { ReadOptions } from '../read/options.ts';
import type { DemandFile } from '../read/read-demand.ts';
import { Reading } from '../read/reading.ts';
import { Source } from '../read/source.ts';
import { filledCells, type Progress, type Table } from '../read/table.ts';
import { counted, fault, listed, quote, quoteAll } from '../read/wording.ts';
import { assignColumns, namesOrigin } from './columns.ts';
import { joinToDemand } from './join.ts';
import { ItemFinder } from './keys.ts';
import { readRows } from './rows.ts';
import type { ForecastSource, SuppliedForecasts } from './supplied.ts';

export interface ForecastsFile {
  readonly forecasts: SuppliedForecasts;
  /** How the file was read, a sentence each. */
  readonly notes: readonly string[];
}

/** The options of a demand file that serve its forecasts too. */
export const SHARED_OPTIONS = ['encoding', 'delimiter', 'decimalMark', 'dateOrder', 'missingValue'] as const;

/** The headings lie within this many rows of the top. */
const TITLE_ROWS = 40;

/**
 * Reads a long table of forecasts, in any format that demand may have, and joins it to that demand. `options` are those
 * of the demand file. Its conventions are tried only where the forecasts cannot be read without them.
 */
export async function readForecasts(
  path: string,
  demand: Pick<DemandFile, 'panel'> & Partial<DemandFile>,
  options: ReadOptions = {},
  onProgress?: Progress,
): Promise<ForecastsFile> {
  const { encoding, delimiter, decimalMark, missingValue } = options;
  const decided = (flag: string): string | undefined => demand.decisions?.find(({ option }) => option === flag)?.value;
  const dateOrder = options.dateOrder ?? (decided('date-order') as ReadOptions['dateOrder']);
  const idHeadings = decided('id-column')?.split(',') ?? [];
  const source = await Source.open(path);
  const attempt = (conventions: ReadOptions): Promise<ForecastsFile> =>
    readSource(source, new Reading({ missingValue, ...conventions }), demand.panel, idHeadings, onProgress);
  try {
    return await attempt({});
  } catch (error) {
    const conventions = Object.entries({ encoding, delimiter, decimalMark, dateOrder }).filter(([, value]) => value);
    if (!(error instanceof InputError) || conventions.length === 0) throw error;
    return attempt(Object.fromEntries(conventions));
  } finally {
    onProgress?.(1);
  }
}

async function readSource(
  source: Source,
  reading: Reading,
  panel: Panel,
  idHeadings: readonly string[],
  onProgress?: Progress,
): Promise<ForecastsFile> {
  const { table, headerRow } = await findTable(source, reading);
  const header = await findHeader(table, reading.fork({ headerRow }));
  const columns = new Columns(table.name, header, reading);
  const plan = assignColumns(columns, idHeadings, panel.ids.length > 1);
  const planned = { table, header, plan, reading };
  const finder = new ItemFinder(panel.ids);
  const rows = await readRows(planned, finder, onProgress);
  const joined = joinToDemand(rows, planned, panel);
  const sources = joined.sources.filter(({ points }) => points.some((value) => !Number.isNaN(value)));
  if (sources.length === 0) throw fault(table.name, 'Every forecast is blank. Check the export.');
  const unread = [
    ...plan.unread.map((column) => columns.name(column)),
    ...joined.sources.filter((each) => !sources.includes(each)).map(({ name }) => name),
  ];
  const medians = plan.sources.filter(({ name, point }) => columns.name(point) !== name).map(({ name }) => name);
  const notes = [
    `Forecasts are in ${listed(sources.map(inWords))}, by ${columns.list([...plan.ids, plan.period, plan.origin])}.`,
    medians.length > 0 && `The median stands for the point forecast of ${quoteAll(medians)}.`,
    unread.length > 0 && `Nothing is read from ${quoteAll(unread)}.`,
    finder.loosely &&
      `Ids are matched whatever their case and leading zeros: ${finder.loosely.map(quote).join(' is ')}.`,
    rows.skipped.length > 0 &&
      `Left out as notes or totals: ${counted(rows.skipped.length, 'row')}, from row ${rows.skipped[0]}.`,
    ...reading.decisions.map(({ text }) => text),
  ];
  const name = basename(table.name);
  return { forecasts: { ...joined, sources }, notes: notes.flatMap((note) => (note ? [`${name}: ${note}`] : [])) };
}

function inWords({ name, levels }: ForecastSource): string {
  return levels.length > 0 ? `${quote(name)} (with quantiles at ${levels.join(', ')})` : quote(name);
}

/** The first table with a heading for the origin, and the row of that heading; or else the first table. */
async function findTable(source: Source, reading: Reading): Promise<{ table: Table; headerRow?: number }> {
  const tables = await source.tables(reading);
  let first: Table | undefined;
  for (const table of tables) {
    let headerRow: number | undefined;
    await table.scan((cells, line) => {
      if (filledCells(cells).length > 0) first ??= table;
      if (filledCells(cells).length > 2 && cells.some(namesOrigin)) headerRow = line;
      return headerRow !== undefined || line > TITLE_ROWS;
    });
    if (headerRow !== undefined) return { table, headerRow };
  }
  if (!first) throw fault(source.name, 'There is no table here. Give a file with a table of forecasts.');
  return { table: first };
}
