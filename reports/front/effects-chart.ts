/** Every conclusion that was put to real data, on common axes. */

import type { StudyResults } from '../../runner/results/study-results.ts';
import { entriesOf, isOurs } from '../answer/standing.ts';
import { keyValues } from '../claims/claim-view.ts';
import { axesOf, type DotBlock, dotPlotView, howToRead, plotHeight } from '../dots/dot-plot.ts';
import { effectBlock, measured, scaleOf } from '../dots/effects.ts';
import { groupBy } from '../group-by.ts';
import { pageOf } from '../links.ts';
import { RECONSTRUCTION_NOTE, reconstructionMarker } from '../reconstructions.ts';
import type { Room } from '../room.ts';
import { type TableView, tableView } from '../table-view.ts';

/** The most rows that a conclusion gets. Each is tried in turn until the chart fits. */
const ROW_LIMITS = [12, 6, 4, 1];
const HEADING = 70;

function blocksOf(study: StudyResults, mostRows: number): DotBlock[] {
  const options = { mark: reconstructionMarker(study, 'independent'), mostRows, page: pageOf(study) };
  return entriesOf(study)
    .filter(({ group }) => group.evidence === 'independent')
    .sort((a, b) => Number(isOurs(a)) - Number(isOurs(b)))
    .flatMap(({ group, claims }) =>
      [...groupBy(measured(claims), (claim) => `${Boolean(claim.ours)} ${scaleOf(claim)}`).values()].map((each) => ({
        ...effectBlock(each, options),
        subject: group.what,
      })),
    );
}

function dataOf(studies: readonly StudyResults[]): TableView {
  const rows = studies.flatMap((study) =>
    entriesOf(study).flatMap(({ group, claims }) =>
      measured(group.evidence === 'independent' ? claims : []).map((claim) => {
        const { label, value, interval, unit = '' } = claim.effect;
        const named = [study.id, group.what, keyValues(claim, group.by).join(', '), `${label} ${unit.trim()}`.trim()];
        return [...named, value, interval?.[0] ?? null, interval?.[1] ?? null, claim.verdict];
      }),
    ),
  );
  const columns = ['study', 'conclusion', 'case', 'measure', 'effect', 'low', 'high', 'verdict'];
  return tableView({ columns, rows }, rows.length, rows.length, (text) => text);
}

/** What the `effects` template draws, in the room that is left. Undefined where no effect was measured. */
export function effectsChart(studies: readonly StudyResults[], room: Room): object | undefined {
  const heightOf = ({ blocks }: { blocks: DotBlock[] }): number => HEADING + plotHeight(blocks);
  const tries = ROW_LIMITS.map((mostRows) =>
    studies.map((study) => ({ study, blocks: blocksOf(study, mostRows) })).filter(({ blocks }) => blocks.length > 0),
  );
  if (tries[0].length === 0) return undefined;
  const whole = tries.find((parts) => room.take(parts.reduce((sum, part) => sum + heightOf(part), 0)));
  const { shown, folded } = whole ? { shown: whole, folded: [] } : room.split(tries[tries.length - 1], heightOf);
  const all = [...shown, ...folded].flatMap(({ blocks }) => blocks);
  const axes = axesOf(all);
  const viewOf = ({ study, blocks }: (typeof shown)[number]): object => ({
    title: study.title,
    page: pageOf(study),
    blocks: dotPlotView(blocks, axes),
  });
  return {
    shown: shown.map(viewOf),
    folded: folded.map(viewOf),
    key: howToRead(all, axes),
    notes: all.some(({ rows }) => rows.some(({ label }) => label.includes('†'))) ? [RECONSTRUCTION_NOTE] : [],
    data: dataOf(studies),
  };
}
