/** What a study's results say about their own inputs. */

import { publicDatasets } from '../../../datasets/public/catalogue.ts';
import { describeMethods, gridOf } from '../../backtest/methods.ts';
import type { DatasetRecord, MethodRecord, StudyResults } from '../../results/study-results.ts';
import { correctionsTo } from '../corrections.ts';
import type { Scenario } from '../scenario.ts';
import { candidatesOf } from '../score-table.ts';

export async function datasetRecords(scenario: Scenario): Promise<DatasetRecord[]> {
  const { study, inputs } = scenario.context;
  const records: DatasetRecord[] = [];
  for (const [id, spec] of Object.entries(scenario.spec.datasets)) {
    const panel = await scenario.panel(id);
    const entry = publicDatasets.find((dataset) => dataset.id === spec.public);
    const origin =
      (spec.file && [spec.file].flat().join(', ')) ?? (spec.from ? `Made from ${spec.from}` : 'Synthetic data');
    records.push({
      id,
      evidence: study.evidenceOf([id]),
      description: spec.description ?? entry?.description ?? origin,
      credit: spec.credit ?? entry?.credit,
      size: panel && { items: panel.ids.length, periods: panel.periods.length },
      decisions: (await inputs.demandFile(spec))?.decisions.map(({ text }) => text) ?? [],
    });
  }
  return records;
}

export function methodRecords({ spec, engine }: Scenario): MethodRecord[] {
  const experiments = Object.values(spec.experiments);
  const labels = experiments.flatMap(({ techniques }) => Object.keys(techniques));
  const specs = experiments.flatMap(candidatesOf).map((candidate) => candidate.spec);
  const uses = (label: number, name: string): boolean =>
    gridOf(specs[label], engine.methods).some(({ value }) => value.parts.some((part) => part.name === name));
  const metrics = experiments.flatMap(({ metrics = {}, protocol }) =>
    [...Object.values(metrics), protocol.tuneBy ?? []].flat(),
  );
  return describeMethods(specs, metrics, engine.methods).map((record) =>
    record.kind === 'metric'
      ? record
      : { ...record, labels: [...new Set(labels.filter((_, label) => uses(label, record.name)))] },
  );
}

export function correctionRecords(scenario: Scenario): StudyResults['corrections'] {
  return Object.entries(scenario.spec.tables).flatMap(([name, { title = name, file, corrections = [] }]) =>
    correctionsTo(scenario.context, [name]).map(({ row, column, corrected, reason }, index) => ({
      table: title,
      cell: [...Object.values(corrections[index].row), corrections[index].column].join(', '),
      scanned: scenario.context.inputs.printed(file as string).rows[row][column],
      corrected,
      reason,
    })),
  );
}
