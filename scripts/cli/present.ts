/** A comparison for people: the answer on the terminal, and the report. */

import { dirname, join } from 'node:path';
import type { Decision } from '../../datasets/read/read-demand.ts';
import { writeWhileDrawing } from '../../reports/site.ts';
import type { Render } from '../../reports/study-page.ts';
import type { Answer } from '../../runner/advice/compare/answer.ts';
import type { Comparison } from '../../runner/advice/compare/compare.ts';
import type { Evaluation } from '../../runner/advice/compare/evaluation.ts';
import { leadOver, SMALL_LEAD, type Standing } from '../../runner/advice/compare/ranking.ts';
import { comparisonResults } from '../../runner/advice/compare/report.ts';
import { meanScores } from '../../runner/advice/compare/tables.ts';
import { figure, percent, span } from '../../runner/advice/compare/wording.ts';
import { isReconstruction } from '../../runner/backtest/methods.ts';
import { decisionInWords, hashesOf, nameOf, pathsOf, readOptionsOf } from './demand-file.ts';
import type { ForecastFlags } from './forecast-files.ts';
import { withProgress } from './progress.ts';
import { aligned, print, wrapped } from './terminal.ts';

interface Occasion {
  readonly file: string;
  readonly flags: ForecastFlags;
  readonly decisions: readonly Decision[];
  /** How any files of forecasts were read. */
  readonly remarks?: readonly string[];
  readonly out: string;
}

/** A technique's name, with a dagger if it is a reconstruction. */
function marked({ entries, methods }: Evaluation, name: string): string {
  const isMarked = entries.some(
    ({ technique, candidate }) =>
      technique === name && candidate.source === undefined && isReconstruction(candidate.spec, methods),
  );
  return isMarked ? `${name}†` : name;
}

function scoreTable(comparison: Comparison, { ranking }: Answer): string {
  const { plan } = comparison.contest;
  const rows = meanScores(comparison, ranking).map(([technique, ...scores]) => {
    const standing = ranking?.standings.find((each) => each.technique === technique);
    const lead = standing?.lead;
    return [
      `${standing?.isLeader ? '*' : ' '} ${marked(comparison.contest, technique)}`,
      ...scores.map((score) => figure(score ?? Number.NaN)),
      ...(lead ? [percent(lead.value), span(lead, percent)] : ['', '']),
    ];
  });
  const hasLeads = ranking && ranking.standings.length > 1;
  const heading = ['  technique', ...plan.metrics, ...(hasLeads ? ['behind', '95% interval'] : ['', ''])];
  return [
    aligned([heading, ...rows], (column) => column > 0),
    hasLeads && `* The leaders: none of them is shown to be ${SMALL_LEAD}% or more behind the best.`,
  ]
    .filter(Boolean)
    .join('\n');
}

function classTable({ byClass }: Answer, { technique }: Standing): string {
  const rows = byClass.map(({ by, label, ranking }) => {
    const gain = leadOver(ranking, technique);
    const size = gain ? `${percent(gain.value)}, ${gain.isReal ? 'real' : 'could be chance'}` : '';
    return [`${by}: ${label}`, String(ranking.items), ranking.best.technique, size];
  });
  return aligned([['kind of item', 'items', 'best here', `gain over ${technique}`], ...rows], (column) => column === 1);
}

export async function present(
  comparison: Comparison,
  { file, flags, decisions, remarks = [], out }: Occasion,
  render?: Render,
): Promise<void> {
  const answer = await comparison.answer();
  const [[own], others] = await Promise.all([
    hashesOf([file]),
    hashesOf([...pathsOf(file, flags).slice(1), ...(flags.forecasts ?? [])]),
  ]);
  const { results, downloads } = comparisonResults(comparison, answer, {
    name: nameOf(file),
    sha256: own?.sha256,
    others,
    decisions: [...decisions.map(decisionInWords), ...remarks],
    read: readOptionsOf(flags),
  });
  const items = comparison.contest.panel.ids.length;
  const watched = [...downloads].map(
    ([name, lines]) => [name, (): Iterable<string> => withProgress(lines(), `Writing ${name}`, items)] as const,
  );
  const page = await writeWhileDrawing(out, { results, downloads: new Map(watched) }, render);
  const table = answer.stock
    ? (await import('./present-stock.ts')).stockTable(answer.stock, (name) => marked(comparison.contest, name))
    : scoreTable(comparison, answer);
  const parts = [
    table.includes('†') ? `${table}\n† A reconstruction: see "hindcast list techniques".` : table,
    answer.ranking && answer.byClass.length > 0 && classTable(answer, answer.ranking.advised),
    answer.findings.map((finding) => wrapped(finding.replaceAll('`', ''))).join('\n'),
    `${answer.stock ? `Levels: ${join(dirname(page), results.downloads[0].file)}\n` : ''}Report: ${page}`,
  ];
  print(parts.filter(Boolean).join('\n\n'));
}
