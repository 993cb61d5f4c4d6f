import { InputError } from '../../../datasets/input-error.ts';
import type { Chart, Figure, ResultTable } from '../../results/study-results.ts';
import { Table } from '../../tables/table.ts';
import { namesIn } from '../file/study.ts';
import type { Scenario } from '../scenario.ts';
import { captioned, type ReportedTable } from './captioned.ts';
import type { Download } from './downloads.ts';
import { experimentTables } from './experiment-tables.ts';

const MOST_ROWS_SHOWN = 300;
export const MOST_POINTS = 3000;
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
export async function tablesOf(scenario: Scenario): Promise<{ tables: ResultTable[]; downloads: Download[] }> {
  const shown: ReportedTable[] = [];
  const downloads: Download[] = [];
  for (const [id, { title, caption = '', section, headline, decimals, headings = {} }] of Object.entries(
    scenario.spec.tables,
  )) {
    const whole = await scenario.table(id);
    const table = scenario.context.study.source.at(['tables', id, 'headings'], () => renamed(whole, headings));
    if (title !== undefined) shown.push({ id, title, caption, section, headline, decimals, table, inputs: [id] });
  }
  for (const [name, { title = name, summary, output }] of Object.entries(scenario.spec.experiments)) {
    shown.push(...(await experimentTables(scenario, name)));
    const table = await scenario.table(name);
    const evidence = scenario.context.study.evidenceOf([name]);
    const description = `${title}: ${output === 'scores' ? 'the scores of each item' : 'each forecast'}`;
    if (summary && table.size > 0) downloads.push({ file: `${name}.${output}.csv`, description, table, evidence });
  }
  const tables: ResultTable[] = [];
  for (const each of shown) {
    const { id, title, section, headline, decimals, table } = each;
    const shown = await captioned(scenario, each, MOST_ROWS_SHOWN);
    const file = table.size > 0 ? `${id}.csv` : undefined;
    if (file) downloads.push({ file, description: title, table, evidence: shown.evidence });
    tables.push({ ...shown, section, headline, decimals, totalRows: table.size, download: file });
  }
  return { tables, downloads };
}

export async function figuresOf(scenario: Scenario): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [id, spec] of Object.entries(scenario.spec.figures)) {
    const whole = await scenario.query(spec, ['figures', id]);
    const chart: Chart = scenario.context.study.source.at(['figures', id, 'chart'], () => {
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
      ...(await captioned(scenario, { id, title, caption, table, inputs: namesIn(spec) }, MOST_POINTS)),
      chart,
    });
  }
  return figures;
}
