import type { Claim, ClaimGroup, ReadingResult, StudyResults } from '../../runner/results/study-results.ts';
import { keyValues } from '../claims/claim-view.ts';
import { distinct, groupBy } from '../group-by.ts';
import { anchor } from '../links.ts';
import { type Marker, reconstructionMarker } from '../reconstructions.ts';
import { type TableView, tableView } from '../table-view.ts';
import { tally, type VerdictCount } from '../tally.ts';
import { EVIDENCE_TERMS, type EvidenceTerm } from '../vocabulary.ts';

type Combinations = ReadingResult['combinations'];

interface Case extends ReadingResult {
  readonly source: Claim;
}

interface Line {
  readonly claimAnchor: string;
  readonly key: string;
  readonly counts: readonly VerdictCount[];
  readonly flips: readonly { readonly id: string; readonly options: string }[];
}

/** One conclusion, with a line for each of its cases. */
export interface ReadingView {
  readonly anchor: string;
  readonly what: string;
  readonly evidence: EvidenceTerm;
  readonly lines: readonly Line[];
  readonly data: TableView;
}

/** The options of a reading that change some outcome when they alone replace the study's own. */
function flippingOptions(name: string, combinations: Combinations): string[] {
  const own = combinations[0].choices[name];
  const alike = groupBy(combinations, ({ choices }) => JSON.stringify({ ...choices, [name]: own }));
  return distinct(
    [...alike.values()].flatMap((set) => {
      const usual = set.find(({ choices }) => choices[name] === own)?.outcome;
      return set.filter(({ outcome }) => outcome !== usual).map(({ choices }) => choices[name]);
    }),
  );
}

function lineOf({ source, combinations, flippedBy }: Case, group: ClaimGroup, mark: Marker): Line {
  return {
    claimAnchor: anchor('claim', source.id),
    key: keyValues(source, group.by).map(mark).join(', '),
    counts: tally(combinations.map(({ outcome }) => ({ verdict: outcome }))),
    flips: flippedBy.map((id) => ({ id, options: flippingOptions(id, combinations).join(' or ') })),
  };
}

function combinationsTable(cases: readonly Case[], group: ClaimGroup, limit: number, mark: Marker): TableView {
  const all = cases.flatMap(({ source, combinations }) => combinations.map((each) => ({ ...each, source })));
  const names = distinct(all.flatMap(({ choices }) => Object.keys(choices)));
  const { label = 'effect', unit } = cases[0].source.effect ?? {};
  const effectColumn = all.some(({ effect }) => effect !== undefined)
    ? [unit ? `${label} (${unit.trim()})` : label]
    : [];
  const rows = all.map(({ source, choices, outcome, effect }) => [
    ...keyValues(source, group.by).map(mark),
    ...names.map((name) => choices[name] ?? null),
    outcome,
    effect ?? null,
  ]);
  return tableView({ columns: [...group.by, ...names, 'outcome', ...effectColumn], rows }, rows.length, limit, mark);
}

export function readingViews(results: StudyResults, limit: number): ReadingView[] {
  const cases = results.readings.results.flatMap((reading) =>
    results.claims.filter(({ id }) => id === reading.claim).map((source) => ({ ...reading, source })),
  );
  const casesOf = groupBy(cases, ({ source }) => source.group);
  return results.claimGroups.flatMap((group) => {
    const own = casesOf.get(group.id);
    if (!own) return [];
    const mark = reconstructionMarker(results, group.evidence);
    return {
      anchor: anchor('reading', group.id),
      what: group.what,
      evidence: EVIDENCE_TERMS[group.evidence],
      lines: own.map((each) => lineOf(each, group, mark)),
      data: combinationsTable(own, group, limit, mark),
    };
  });
}
