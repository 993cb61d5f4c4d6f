import type { Evidence, ResultTable, TableOrFigure } from '../../results/study-results.ts';
import type { Table } from '../../tables/table.ts';
import { howToFetch, missingFiles } from '../data/missing.ts';
import type { Scenario } from '../scenario.ts';

/** A table on its way into the report. */
export interface ReportedTable
  extends Pick<ResultTable, 'id' | 'title' | 'caption' | 'section' | 'headline' | 'decimals'> {
  readonly table: Table;
  /** The datasets, experiments and tables that it is made from. */
  readonly inputs: readonly string[];
}

function notesOn(evidence: Evidence, files: readonly string[]): string[] {
  return [
    ...(evidence === 'surrogate' ? ['Synthetic data: the first replicate of a seeded surrogate.'] : []),
    ...(files.length > 0 ? [`Incomplete. ${howToFetch(files)}`] : []),
  ];
}

export async function captioned(
  scenario: Scenario,
  shown: Omit<ReportedTable, 'section'>,
  mostRows: number,
): Promise<TableOrFigure> {
  const { id, title, caption, table, inputs } = shown;
  const evidence = scenario.context.study.evidenceOf(inputs);
  const files = await missingFiles(scenario.context, inputs);
  const data = table.toData(mostRows);
  if (files.length > 0 && table.size === 0)
    return { id, title, caption, evidence, notes: [], notRun: howToFetch(files), data };
  return {
    id,
    title,
    caption,
    evidence,
    notes: notesOn(evidence, files),
    partial: files.length > 0 || undefined,
    data,
  };
}
