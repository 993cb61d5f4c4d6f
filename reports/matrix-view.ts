import type { Claim, ClaimGroup, StudyResults } from '../runner/results/study-results.ts';
import { type ClaimView, claimView, keyValues } from './claim-view.ts';
import { type Footnote, footnotes } from './footnotes.ts';
import { distinct, groupBy } from './group-by.ts';
import { fileLink } from './links.ts';
import { RECONSTRUCTION_NOTE, reconstructionMarker } from './reconstructions.ts';
import { wasTested } from './vocabulary.ts';

interface Row {
  /** Tells apart the rows of one conclusion. */
  readonly key: string;
  readonly cells: readonly (readonly (ClaimView & { readonly mark?: string })[])[];
}

interface Conclusion {
  readonly what: string;
  readonly effectLabel: string;
  /** What the keys of its rows are, such as "tuning". */
  readonly keyName: string;
  readonly rows: readonly Row[];
}

export interface MatrixView {
  readonly datasets: readonly string[];
  readonly span: number;
  /** A matrix in which nothing has run does not open the page. */
  readonly leads: boolean;
  readonly studies: readonly {
    readonly title: string;
    readonly page: string;
    readonly conclusions: readonly Conclusion[];
  }[];
  readonly footnotes: readonly Footnote[];
  readonly notes: readonly string[];
}

export function pageOf(study: StudyResults): string {
  return fileLink(`${study.id}/index.html`);
}

export function retests(study: StudyResults, group: ClaimGroup): Claim[] {
  if (group.kind !== 'conclusion') return [];
  return study.claims.filter(
    (claim) => claim.group === group.id && claim.evidence === 'independent' && claim.key?.dataset !== undefined,
  );
}

/** Conclusions against the real datasets that they were tested on. Undefined where there are none. */
export function matrixView(studies: readonly StudyResults[]): MatrixView | undefined {
  const claims = studies.flatMap((study) => study.claimGroups.flatMap((group) => retests(study, group)));
  if (claims.length === 0) return undefined;
  const datasets = distinct(claims.flatMap((claim) => keyValues(claim, ['dataset'])));
  const remarks = footnotes(claims.map((claim) => (claim.verdict === 'not-run' ? undefined : claim.reason)));

  const conclusionOf = (study: StudyResults, group: ClaimGroup): Conclusion => {
    const mark = reconstructionMarker(study, 'independent');
    const others = group.by.filter((name) => name !== 'dataset');
    const tested = retests(study, group);
    return {
      what: group.what,
      keyName: others.join(', '),
      effectLabel: distinct(tested.flatMap((claim) => claim.effect?.label ?? [])).join('; '),
      rows: [...groupBy(tested, (claim) => keyValues(claim, others).map(mark).join(', '))].map(([key, row]) => ({
        key,
        cells: datasets.map((dataset) =>
          row
            .filter((claim) => claim.key?.dataset === dataset)
            .map((claim) => ({ ...claimView(claim, group), mark: remarks.get(claim.reason)?.mark })),
        ),
      })),
    };
  };

  const sections = studies
    .map((study) => ({
      title: study.title,
      page: pageOf(study),
      conclusions: study.claimGroups.map((group) => conclusionOf(study, group)).filter(({ rows }) => rows.length > 0),
    }))
    .filter(({ conclusions }) => conclusions.length > 0);
  const rows = sections.flatMap(({ conclusions }) => conclusions.flatMap((conclusion) => conclusion.rows));
  return {
    datasets,
    span: datasets.length + 2,
    leads: claims.some(({ verdict }) => wasTested(verdict)),
    studies: sections,
    footnotes: [...remarks.values()],
    notes: rows.some((row) => row.key.includes('†')) ? [RECONSTRUCTION_NOTE] : [],
  };
}
