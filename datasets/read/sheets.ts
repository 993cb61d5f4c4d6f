import { InputError } from '../input-error.ts';
import { suggest } from '../suggest.ts';
import type { Sheet } from './formats/workbook.ts';
import { planTable } from './layout/plan.ts';
import type { Reading } from './reading.ts';
import type { Table } from './table.ts';
import { fault, quote, quoteAll } from './wording.ts';

/** The sheet that was asked for, or else the largest visible one that is laid out as demand. */
export async function chooseSheet(name: string, sheets: readonly Sheet[], reading: Reading): Promise<Table> {
  const given = reading.options.sheet;
  const sheet = given === undefined ? await largestReadable(sheets, reading) : named(name, sheets, String(given));
  if (!sheet) throw fault(name, 'The workbook has no sheet with data. Check the export.');
  const others = sheets.filter((other) => other !== sheet && other.size > 0).map((other) => other.title);
  if (others.length > 0)
    reading.decide('sheet', sheet.title, `The sheet ${quote(sheet.title)} is read, and not ${quoteAll(others)}.`);
  return sheet.table;
}

function named(name: string, sheets: readonly Sheet[], given: string): Sheet {
  const sheet =
    sheets.find(({ title }) => title === given) ??
    sheets.find(({ title }) => title.trim().toLowerCase() === given.trim().toLowerCase()) ??
    sheets[Number(given) - 1];
  if (sheet) return sheet;
  throw fault(
    name,
    `There is no sheet ${quote(given)}. ${suggest(
      given,
      sheets.map(({ title }) => title),
    )}`,
  );
}

async function largestReadable(sheets: readonly Sheet[], reading: Reading): Promise<Sheet | undefined> {
  const ranked = sheets
    .filter((sheet) => sheet.size > 0)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || b.size - a.size);
  for (const sheet of ranked.length > 1 ? ranked : []) {
    try {
      // Any list of numbers passes for undated demand, so only a sheet with periods counts.
      const { layout, dates } = await planTable(sheet.table, reading.fork());
      if (layout === 'wide-by-item' || dates.columns.length > 0) return sheet;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return ranked[0];
}
