/** How a paper's conclusions fared on its own study's datasets, from its baseline, which needs no data fetched. */

import { existsSync } from 'node:fs';
import { baselineFileOf, readBaseline } from '../results/baseline-file.ts';
import type { RetestRecord, StudyResults } from '../results/study-results.ts';
import { claimId } from '../verdicts/judge.ts';
import type { Paper } from './paper.ts';

export function recordedEffects({ study }: Paper, { claims, claimGroups }: StudyResults): RetestRecord['recorded'] {
  const file = baselineFileOf(study.source.file);
  if (!existsSync(file)) return [];
  const { numbers } = readBaseline(file);
  const labels = new Set(Object.keys(study.spec.datasets).map((name) => study.labelOf(name)));
  return claims.flatMap(({ id, group, key }) => {
    const { by = [] } = claimGroups.find((each) => each.id === group) ?? {};
    return [...labels].flatMap((dataset) => {
      const cell = by.map((name) => (name === 'dataset' ? dataset : (key?.[name] ?? '')));
      const { computed, effect } = numbers[`claim ${claimId(group, cell)}`] ?? {};
      if (typeof effect !== 'number') return [];
      const decided = computed ? 'holds' : 'fails';
      return { claim: id, dataset, effect, verdict: computed === null ? 'inconclusive' : decided };
    });
  });
}
