import { InputError } from '../../datasets/input-error.ts';
import type { Chart, Figure, ResultTable } from '../results.ts';
import { namesIn } from '../study/study.ts';
import { Table } from '../table/table.ts';
import type { World } from '../world.ts';
import type { Download } from './downloads.ts';
import { experimentTables } from './experiment-tables.ts';
import { exhibitOf, type Shown } from './shown.ts';

const MOST_ROWS_SHOWN = 300;
const MOST_POINTS = 3000;
const CHANNELS = ['x', 'y', 'colour', 'facet', 'low', 'high'] as const;

function renamed(table: Table, headings: Readonly<Record<string, string>>): Table {
  if (table.size === 0) return table;
  const byName = new Map(Object.entries(headings).map(([written, heading]) => [table.nameOf(written), heading]));
  const result = new Table(
    table.size,
    table.entries().map(([name, cells]) => [byName.get(name) ?? name, cells]),
  );
  if (result.names.length < table.names.length) throw new InputError('Two columns would have one heading. Change one.');
  return result;
}

/** The tables of the report, and the CSV files that hold them whole. */
export async function tablesOf(world: World): Promise<{ tables: ResultTable[]; downloads: Download[] }> {
  const shown: Shown[] = [];
  const downloads: Download[] = [];
  for (const [id, { title, caption = '', section, headings = {} }] of Object.entries(world.spec.tables)) {
    const whole = await world.table(id);
    const table = world.setting.study.source.at(['tables', id, 'headings'], () => renamed(whole, headings));
    if (title !== undefined) shown.push({ id, title, caption, section, table, inputs: [id] });
  }
  for (const [name, { title = name, summary, output }] of Object.entries(world.spec.experiments)) {
    shown.push(...(await experimentTables(world, name)));
    const table = await world.table(name);
    const evidence = world.setting.study.evidenceOf([name]);
    const description = `${title}: ${output === 'scores' ? 'the scores of each item' : 'each forecast'}`;
    if (summary && table.size > 0) downloads.push({ file: `${name}.${output}.csv`, description, table, evidence });
  }
  const tables: ResultTable[] = [];
  for (const each of shown) {
    const { id, title, section, table } = each;
    const exhibit = await exhibitOf(world, each, MOST_ROWS_SHOWN);
    const file = table.size > 0 ? `${id}.csv` : undefined;
    if (file) downloads.push({ file, description: title, table, evidence: exhibit.evidence });
    tables.push({ ...exhibit, section, totalRows: table.size, download: file });
  }
  return { tables, downloads };
}

export async function figuresOf(world: World): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [id, spec] of Object.entries(world.spec.figures)) {
    const whole = await world.query(spec, ['figures', id]);
    const chart: Chart = world.setting.study.source.at(['figures', id, 'chart'], () => {
      if (whole.size > MOST_POINTS) {
        throw new InputError(
          `This chart has ${whole.size} points, over the limit of ${MOST_POINTS}. Summarise or filter.`,
        );
      }
      const named = CHANNELS.flatMap((channel) => {
        const written = spec.chart[channel];
        return written === undefined || whole.size === 0 ? [] : [[channel, whole.nameOf(written)]];
      });
      return { ...spec.chart, ...Object.fromEntries(named) };
    });
    const table = whole.size === 0 ? whole : whole.only(CHANNELS.flatMap((channel) => chart[channel] ?? []));
    const { title, caption } = spec;
    figures.push({
      ...(await exhibitOf(world, { id, title, caption, table, inputs: namesIn(spec) }, MOST_POINTS)),
      chart,
    });
  }
  return figures;
}
