import { listed } from '../../datasets/read/wording.ts';
import type { StudyResults } from '../../runner/results/study-results.ts';
import { count } from '../format.ts';
import { distinct } from '../group-by.ts';

/** Says which public data is missing, what waits for it, and how to get it. */
export function missingDataNotice(studies: readonly StudyResults[]): string | undefined {
  const waiting = studies.flatMap(({ claims }) => claims.filter(({ verdict }) => verdict === 'not-run'));
  if (waiting.length === 0) return undefined;
  const names = distinct(waiting.flatMap(({ key }) => key?.dataset ?? []));
  const which = names.length > 0 ? ` (${listed(names)})` : '';
  return (
    `The public data for ${count(waiting.length, 'test')} is missing${which}. ` +
    'Download it with `hindcast fetch`, or name its folder with `--data-dir`, and run again.'
  );
}
