import { fits, rankOf } from '../layout/names.ts';
import { fault, quote } from '../wording.ts';
import type { Findings } from './findings.ts';

const FEWEST_FOR_A_LIST = 20;

/** Two exports that cover the same days would count their demand twice. */
export function checkOverlap({ grid, survey, reading }: Findings): void {
  if (reading.options.repeatedKeys) return;
  const { moments } = survey.timeline;
  const starts = survey.parts.map(({ slotOf }) => slotOf.values().next().value as number);
  const spans = starts.map((start, index) => moments.slice(start, starts[index + 1]).sort((a, b) => a - b));
  grid.passes.forEach((pass, index) => {
    for (const [other, earlier] of grid.passes.slice(0, index).entries()) {
      const from = Math.max(spans[index][0], spans[other][0]);
      if (from > Math.min(spans[index].at(-1) as number, spans[other].at(-1) as number)) continue;
      const item = pass.hasItem.findIndex((has, at) => has + earlier.hasItem[at] === 2);
      if (item < 0) continue;
      throw fault(
        pass.part.table.name,
        `This covers some of the same periods as ${earlier.part.table.name}, from ${quote(survey.written[moments.indexOf(from)].cell)}, ` +
          `and both have item ${quote(survey.ids[item])}. If they repeat each other, export periods that do not overlap.`,
        { options: { repeatedKeys: 'sum' }, when: 'to add them up, as for different sites' },
      );
    }
  });
}

/** Where no id ever recurs, the ids number the rows, or the table is a list of items and not of their demand. */
export function checkOneRowEach({ grid, survey, reading }: Findings): void {
  const { table, plan } = survey.parts[0];
  const rows = grid.passes.reduce((count, pass) => count + pass.rows.count, 0);
  if (rows < FEWEST_FOR_A_LIST || survey.ids.length < rows || survey.timeline.periods.length < 3) return;
  const [id, date] = [plan.names[plan.ids[0]] ?? 'item', plan.names[plan.dates.columns[0]] ?? ''];
  if (reading.insists('idColumn') || ([0, 1].includes(rankOf(id, 'id')) && !fits(date, 'stamp'))) return;
  throw fault(
    table.name,
    `No value of ${quote(id)} occurs twice, so no item would have a history. Export a row for each item and period, or for each issue.`,
    ...plan.others.slice(0, 6).map((column) => ({ options: { idColumn: [plan.referenceOf(column)] }, guess: true })),
    { options: { idColumn: ['none'] }, when: 'if all the rows are one item', guess: true },
  );
}
