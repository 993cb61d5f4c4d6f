/** Chooses the one chart that opens a study's page. */

import type { Figure, StudyResults } from '../../runner/results/study-results.ts';
import type { Answer } from '../answer/answer.ts';
import { EVIDENCE_OUTWARD, entriesNamed } from '../answer/conclusions.ts';
import { pairOf } from '../answer/printed-numbers.ts';
import { decidingTests, type Entry, entriesOf, isOurs, isTested, WORDS, wordOf } from '../answer/standing.ts';
import { extent } from '../charts/encoding.ts';
import { keyValues } from '../claims/claim-view.ts';
import { type DotBlock, plotHeight } from '../dots/dot-plot.ts';
import { effectBlock, measured, scaleOf } from '../dots/effects.ts';
import { publishedBlock } from '../dots/published.ts';
import { distinct, groupBy } from '../group-by.ts';
import { reconstructionMarker } from '../reconstructions.ts';
import { evidenceTermsFor } from '../vocabulary.ts';

/** What the first screen has left for a dot plot, in pixels. */
const TALLEST_PLOT = 470;
const MOST_NUMBERS = 20;
const ROW_LIMITS = [16, 6, 3, 1];
/** Numbers that span more than this ratio are drawn on logarithmic scales. */
const WIDEST_LINEAR = 100;

export type LeadChart = { readonly title: string; readonly blocks: readonly DotBlock[] } | { readonly figure: Figure };

function blocksOf(results: StudyResults, entries: readonly Entry[], mostRows: number): DotBlock[] {
  const terms = evidenceTermsFor(results.claims);
  return [...groupBy(entries, ({ group }) => group.evidence)].flatMap(([evidence, alike]) => {
    const mark = reconstructionMarker(results, evidence);
    const blocks = alike.flatMap((entry) => {
      if (entry.group.kind === 'number') return publishedBlock(entry, mark);
      const subject = alike.length > 1 ? entry.group.what : undefined;
      const effects = [...groupBy(measured(decidingTests(entry.claims)), scaleOf).values()];
      return effects.map((each) => ({ ...effectBlock(each, { mark, mostRows }), subject }));
    });
    return blocks
      .filter(({ rows }) => rows.length > 0)
      .map((block, index) => ({ ...block, heading: index === 0 ? terms[evidence].heading : undefined }));
  });
}

/** For more numbers than there is room to give a row each. */
function scatterOf(entries: readonly Entry[]): Figure | undefined {
  const points = entries.flatMap(({ group, claims }) =>
    claims.filter(isTested).flatMap((claim) => {
      const { published, ours } = pairOf(claim) ?? {};
      if (published === undefined || ours === undefined) return [];
      return {
        name: [group.where, ...keyValues(claim, group.by)].join(', '),
        published,
        ours,
        word: wordOf(claim),
        claim,
      };
    }),
  );
  if (points.length === 0) return undefined;
  const [least, most] = extent(points.flatMap(({ published, ours }) => [published, ours]));
  const scale = least > 0 && most > WIDEST_LINEAR * least ? 'log' : 'linear';
  const rows = Object.values(WORDS).flatMap(({ id, label }) =>
    points.filter(({ word }) => word === id).map(({ name, published, ours }) => [name, published, ours, label]),
  );
  const kinds = distinct(points.map(({ claim }) => claim.evidence));
  return {
    id: 'published.against.ours',
    title: 'Published against recomputed',
    caption: `${entries.length === 1 ? `${entries[0].group.what}. ` : ''}A point on the line is a number that we get too.`,
    evidence: kinds.includes('surrogate') ? 'surrogate' : kinds.includes('sample') ? 'sample' : kinds[0],
    notes: [],
    data: { columns: ['Number', 'Published', 'Ours', 'Verdict'], rows },
    chart: {
      kind: 'point',
      x: 'Published',
      y: 'Ours',
      colour: 'Verdict',
      xScale: scale,
      yScale: scale,
      reference: { diagonal: true },
    },
  };
}

function titleOf(blocks: readonly DotBlock[]): string {
  const effects = blocks.filter(({ centre }) => centre !== undefined).length;
  if (effects === blocks.length) return 'The size of the effect in each test';
  return effects === 0 ? 'Published against recomputed' : 'Published against recomputed, and the effect in each test';
}

function chartOf(results: StudyResults, entries: readonly Entry[]): LeadChart | undefined {
  const areNumbers = entries.every(({ group }) => group.kind === 'number');
  const cells = entries.reduce((sum, { claims }) => sum + claims.length, 0);
  // Numbers never share a row, so too many of them need not be tried.
  for (const mostRows of areNumbers && cells > MOST_NUMBERS ? [] : ROW_LIMITS) {
    const blocks = blocksOf(results, entries, mostRows);
    if (plotHeight(blocks) <= TALLEST_PLOT) return blocks.length > 0 ? { title: titleOf(blocks), blocks } : undefined;
  }
  const figure = areNumbers && scatterOf(entries);
  return figure ? { figure } : chartOf(results, entries.slice(0, -1));
}

/** An effect with no unit and no interval, such as a p value or a count, makes a poor picture. */
function hasSizedEffects({ claims }: Entry): boolean {
  return measured(claims).some(({ effect }) => effect.unit ?? effect.interval);
}

/** The study's own choice, or else the first of these that has data. */
export function leadChartOf(results: StudyResults, { main, conclusions }: Answer): LeadChart | undefined {
  const all = entriesOf(results);
  const ofClaims = (entries: readonly Entry[]) => (): LeadChart | undefined => chartOf(results, entries);
  const ofFigure = (id: string) => (): LeadChart | undefined => {
    const figure = results.figures.find((each) => each.id === id && each.data.rows.length > 0);
    return figure && { figure };
  };
  const numbers = all.filter((entry) => entry.group.kind === 'number' && !isOurs(entry));
  const tested = EVIDENCE_OUTWARD.map((evidence) =>
    numbers.filter(({ group, claims }) => group.evidence === evidence && claims.some(isTested)),
  );
  const { chart } = results.summary ?? {};
  const choices = [
    ...[chart?.figure ?? []].flat().map(ofFigure),
    ofClaims(entriesNamed(all, chart?.claims)),
    ofClaims(main?.testimony.flatMap(({ entries }) => entries).filter(hasSizedEffects) ?? []),
    ...tested.map(ofClaims),
    ofClaims(conclusions.flatMap(({ entries }) => entries).filter(hasSizedEffects)),
    ...results.figures.map(({ id }) => ofFigure(id)),
    ofClaims(all),
  ];
  for (const choose of choices) {
    const lead = choose();
    if (lead) return lead;
  }
  return undefined;
}
