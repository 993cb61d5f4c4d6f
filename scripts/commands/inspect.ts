import { describePanel } from '../../datasets/read/describe.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { readAloud } from '../cli/demand-file.ts';
import { aligned, print, printJson } from '../cli/terminal.ts';

const IDS_SHOWN = 3;

export async function inspect(file: string, flags: ReadOptions & { readonly json?: boolean }): Promise<void> {
  const { panel, decisions } = await readAloud(file, flags);
  const facts = describePanel(panel);
  if (flags.json) return printJson({ ...facts, decisions });
  const { items, periods, shortest, longest, zeros, missing } = facts;
  const ids = panel.ids.slice(0, IDS_SHOWN).join(', ') + (items > IDS_SHOWN ? ', …' : '');
  const zeroShare = Math.round((100 * zeros) / Math.max(1, panel.values.length - missing));
  print(
    aligned([
      ['Items', `${items} (${ids})`],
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
}
