import type { Plan } from '../layout/frame.ts';
import { OTHER_READINGS } from '../refusal.ts';
import type { Cell, Table } from '../table.ts';
import { counted, fault, placeOf, quote } from '../wording.ts';

/** Refuses a line whose fields do not line up with the headings. True for one that is short and may be padded. */
export function checkWidth(table: Table, plan: Plan, raw: readonly Cell[], line: number, pads: boolean): boolean {
  const { name, delimiter } = table;
  if (!delimiter) return false;
  const width = plan.header.headings.length;
  const counts = `The line has ${counted(raw.length, 'field')} and the headings have ${width}`;
  const beyond = raw.findIndex((cell, column) => column >= width && cell !== '');
  const stray = beyond < 0 && delimiter === ',' && raw.length > width ? splitNumber(plan, raw) : beyond;
  if (stray >= 0) {
    const cure = `Put quotation marks around a field that holds ${quote(delimiter)}.`;
    throw fault(
      placeOf(name, line, stray),
      `${counts}. ${cure}`,
      ...(line === plan.header.sample[0].line ? OTHER_READINGS : []),
    );
  }
  if (raw.length > Math.max(plan.quantities.at(-1) ?? 0, ...plan.ids, ...plan.dates.columns)) return false;
  if (pads) return true;
  throw fault(placeOf(name, line), `${counts}. Mend it.`, {
    options: { shortRows: 'pad' },
    when: 'if the last fields are blank',
  });
}

/** Where an unquoted `1,200` has pushed nothing but a blank off the end of the line; otherwise -1. */
function splitNumber({ header, quantities, layout }: Plan, raw: readonly Cell[]): number {
  const [column] = quantities;
  if (layout !== 'long' && layout !== 'single') return -1;
  const exact = header.sample.filter((row) => row.cells.length === header.headings.length).length;
  return exact * 2 >= header.sample.length && /^\d{1,3},\d{3}$/.test(`${raw[column]},${raw[column + 1]}`) ? column : -1;
}
