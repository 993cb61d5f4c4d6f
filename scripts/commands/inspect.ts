import { describePanel, PREVIEW, type Preview, previewOf } from '../../datasets/read/describe.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { readAloud } from '../cli/demand-file.ts';
import { aligned, print, printJson } from '../cli/terminal.ts';

export async function inspect(file: string, flags: ReadOptions & { readonly json?: boolean }): Promise<void> {
  const { panel, decisions } = await readAloud(file, flags);
  const facts = describePanel(panel);
  const preview = previewOf(panel);
  if (flags.json) return printJson({ ...facts, preview, decisions });
  const { items, periods, shortest, longest, zeros, missing } = facts;
  const zeroShare = Math.round((100 * zeros) / Math.max(1, panel.values.length - missing));
  print(
    aligned([
      ['Items', String(items)],
      ['Periods', `${periods}, from ${facts.first} to ${facts.last}`],
      ['Frequency', facts.frequency],
      ['Histories', `${shortest === longest ? longest : `${shortest} to ${longest}`} periods`],
      ['Total demand', String(facts.total)],
      ['Zeros', `${zeros} (${zeroShare}% of the values)`],
      ['Missing', String(missing)],
      ['Attributes', facts.attributes.join(', ') || 'none'],
      ['Drivers', facts.drivers.join(', ') || 'none'],
    ]),
  );
  print(`\n${previewTable(preview, items, periods)}`);
}

/** A dot is a period before the item's history or after it. */
function previewTable({ periods, items }: Preview, allItems: number, allPeriods: number): string {
  const cut = (cells: readonly string[]): string[] =>
    cells.toSpliced(PREVIEW.firstPeriods, 0, ...(allPeriods > periods.length ? ['…'] : []));
  const rows = items.map(({ id, demand, total }) => [
    id.replace(/\s+/g, ' ').replace(/(?<=^.{30}).+/su, '…'),
    ...cut(demand.map((value) => (value === 'absent' ? '·' : String(value)))),
    String(total),
  ]);
  const table = aligned([['Item', ...cut(periods), 'Total'], ...rows], (column) => column > 0);
  return allItems > items.length ? `${table}\n…` : table;
}
