import { listed } from '../../datasets/read/wording.ts';
import type { Claim } from '../../runner/results/study-results.ts';
import { count } from '../format.ts';
import { distinct, groupBy } from '../group-by.ts';

/** A sentence for each cause, by its text: how many cells it moves, and where. */
export function causeNotes(claims: readonly Claim[]): Map<string | undefined, string> {
  const caused = groupBy(
    claims.filter(({ cause }) => cause !== undefined),
    ({ cause }) => cause,
  );
  return new Map(
    [...caused].map(([cause, cells]) => {
      const places = listed(distinct(cells.map(({ where }) => where)));
      return [
        cause,
        cells.length > 1 ? `One cause moves ${count(cells.length, 'value')} (${places}). ${cause}` : `${cause}`,
      ];
    }),
  );
}
