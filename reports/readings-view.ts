import type { ReadingResult, StudyResults } from '../runner/results.ts';
import { keyValues } from './claim-view.ts';
import { distinct, groupBy } from './group-by.ts';
import { anchor } from './links.ts';
import { type TableView, tableView } from './table-view.ts';
import { tally, type VerdictCount } from './tally.ts';
import { EVIDENCE_TERMS, type EvidenceTerm, VERDICT_TERMS, type VerdictTerm } from './vocabulary.ts';

type Combinations = ReadingResult['combinations'];

interface Share {
  readonly holds: number;
  readonly total: number;
  readonly counts: readonly VerdictCount[];
}

export interface ReadingView extends Share {
  readonly anchor: string;
  readonly claimAnchor?: string;
  readonly what: string;
  readonly key: string;
  readonly evidence?: EvidenceTerm;
  readonly own?: VerdictTerm;
  readonly flips: readonly { readonly id: string; readonly options: readonly (Share & { option: string })[] }[];
  readonly data: TableView;
}

function share(combinations: Combinations): Share {
  return {
    holds: combinations.filter(({ outcome }) => outcome === 'holds').length,
    total: combinations.length,
    counts: tally(combinations.map(({ outcome }) => ({ verdict: outcome }))),
  };
}

function combinationsTable(combinations: Combinations, effectLabel: string, limit: number): TableView {
  const names = distinct(combinations.flatMap(({ choices }) => Object.keys(choices)));
  const hasEffect = combinations.some(({ effect }) => effect !== undefined);
  const columns = [...names, 'outcome', ...(hasEffect ? [effectLabel] : [])];
  const rows = combinations.map(({ choices, outcome, effect }) => [
    ...names.map((name) => choices[name] ?? null),
    outcome,
    effect ?? null,
  ]);
  return tableView({ columns, rows }, rows.length, limit, (text) => text);
}

export function readingViews(results: StudyResults, limit: number): ReadingView[] {
  return results.readings.results.map(({ claim: id, combinations, flippedBy }) => {
    const claim = results.claims.find((candidate) => candidate.id === id);
    const group = results.claimGroups.find((candidate) => candidate.id === claim?.group);
    const effect = claim?.effect;
    const effectLabel = effect ? effect.label + (effect.unit ? ` (${effect.unit.trim()})` : '') : 'effect';
    return {
      ...share(combinations),
      anchor: anchor('reading', id),
      claimAnchor: claim && anchor('claim', id),
      what: group?.what ?? id,
      key: claim && group ? keyValues(claim, group.by).join(', ') : '',
      evidence: claim && EVIDENCE_TERMS[claim.evidence],
      own: VERDICT_TERMS[combinations[0]?.outcome],
      flips: flippedBy.map((name) => ({
        id: name,
        options: [...groupBy(combinations, ({ choices }) => choices[name])].map(([option, matching]) => ({
          option,
          ...share(matching),
        })),
      })),
      data: combinationsTable(combinations, effectLabel, limit),
    };
  });
}
