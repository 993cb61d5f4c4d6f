import type { Evidence, StudyResults } from '../../runner/results/study-results.ts';
import { anchor } from '../links.ts';
import { evidenceTermsFor } from '../vocabulary.ts';
import type { Answer } from './answer.ts';
import { EVIDENCE_OUTWARD } from './conclusions.ts';
import { numbersScore, testedNumbers } from './printed-numbers.ts';
import { entriesOf } from './standing.ts';

/** As many as the first screen holds. */
const MOST_CONCLUSIONS = 5;

/** Each conclusion, and the printed numbers, against each kind of evidence. Undefined where the answer says it all. */
export function scorecardOf(results: StudyResults, { conclusions, areStated }: Answer): object | undefined {
  const entries = entriesOf(results);
  const shown = conclusions.slice(0, MOST_CONCLUSIONS);
  const numbers = new Map(EVIDENCE_OUTWARD.map((evidence) => [evidence, testedNumbers(entries, evidence)]));
  const hasNumbers = (evidence: Evidence): boolean => numbers.get(evidence)?.length !== 0;
  const kinds = EVIDENCE_OUTWARD.filter(
    (kind) => hasNumbers(kind) || shown.some(({ testimony }) => testimony.some(({ evidence }) => evidence === kind)),
  );
  if (shown.length === 0 || (shown.length === 1 && kinds.length === 1)) return undefined;
  const rows: object[] = shown.map(({ says, entries: [{ group }], testimony }, index) => ({
    says,
    anchor: areStated ? anchor('conclusion', String(index + 1)) : anchor('group', group.id),
    cells: kinds.map((kind) => testimony.find(({ evidence }) => evidence === kind) ?? {}),
  }));
  if (kinds.some(hasNumbers)) {
    const cells = kinds.map((kind) => (hasNumbers(kind) ? numbersScore(numbers.get(kind) ?? []) : {}));
    rows.push({ says: 'The numbers that it prints', anchor: 'claims', cells });
  }
  const terms = evidenceTermsFor(results.claims);
  return { columns: kinds.map((kind) => terms[kind]), rows, more: conclusions.length - shown.length };
}
