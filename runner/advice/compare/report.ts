import { counted } from '../../../datasets/read/wording.ts';
import { describeMethods, describePlugins } from '../../backtest/methods.ts';
import { idFromName } from '../../results/names.ts';
import { packageVersion } from '../../results/package-info.ts';
import { roundNumbers } from '../../results/precision.ts';
import type { StudyRun } from '../../results/study-results.ts';
import { RESULTS_FORMAT_VERSION, type StudyResults } from '../../results/study-results.ts';
import type { Answer } from './answer.ts';
import type { Comparison } from './compare.ts';
import type { Evaluation, MetricScores } from './evaluation.ts';
import { figuresOf } from './figures.ts';
import { itemScoreLines } from './item-scores.ts';
import { classTables, rankingTables, scoreTables, valueAddedTable } from './tables.ts';

/** Where the demand came from. */
export interface DemandSource {
  readonly name: string;
  readonly sha256?: string;
  /** What the reader decided, a sentence each. */
  readonly decisions?: readonly string[];
  /** The reading options that were given. */
  readonly read?: object;
  /** Any files of forecasts. */
  readonly others?: StudyResults['provenance']['inputs'];
}

/** A metric can be there twice with different settings, and then its place tells the files apart. */
function fileOf({ definition, index }: MetricScores, rounds: readonly MetricScores[]): string {
  const [name, ...names] = [definition, ...rounds.map((measure) => measure.definition)].map((each) =>
    idFromName(each.name),
  );
  return `items-${name}${names.indexOf(name) < index ? `.${index + 1}` : ''}.csv`;
}

function assumptionsOf({ plan, decider }: Evaluation): string[] {
  const count = counted(plan.origins, 'origin');
  const origins = plan.sources
    ? `${count} of the forecasts made elsewhere`
    : `the last ${count} of each item, one period apart`;
  const ahead = plan.serviceLevel === undefined ? `${counted(plan.horizon, 'period')} ahead` : "each item's lead time";
  return [
    `Forecasts are made from ${origins}, for ${ahead}. Each that is made here uses only the history before it.`,
    plan.serviceLevel === undefined
      ? 'Negative forecasts are left as they are.'
      : 'Each lead time starts with stock at the order-up-to level, and is judged on its own: there are no batch sizes, ' +
        'backorders or late deliveries. To allow for a review period, add it to the lead time.',
    "A scaled measure, such as MSSE or MASE, takes each item's scale once, from the periods before its first origin.",
    decider?.items.length === 1
      ? 'With one series, the origin is the unit of evidence. The Diebold-Mariano test allows for horizons that overlap.'
      : 'The item is the unit of evidence, and each counts alike. Where items move together, the intervals are too narrow.',
  ];
}

/** A comparison in the form that a report is drawn from. */
export function comparisonResults(
  comparison: Comparison,
  answer: Answer,
  source: DemandSource,
): Pick<StudyRun, 'results' | 'downloads'> {
  const evaluation = comparison.contest;
  const { panel, plan, rounds, decider } = evaluation;
  const { ranking } = answer;
  const stock = answer.stock?.report();
  const ranked = !stock && decider && ranking;
  const downloads = [
    ...(stock ? [stock.download] : []),
    ...rounds.map((measure) => ({
      file: fileOf(measure, rounds),
      description: `Each item's classes, and its \`${measure.metric}\` under every technique.`,
      lines: (): Iterable<string> => itemScoreLines(evaluation, measure, answer.classifications),
    })),
  ];
  const id = idFromName(source.name);
  const techniques = evaluation.entries.flatMap(({ candidate }) =>
    candidate.source === undefined ? [candidate.spec] : [],
  );
  const results: StudyResults = {
    formatVersion: RESULTS_FORMAT_VERSION,
    id,
    title: stock ? `What should be stocked for ${source.name}?` : `Which technique forecasts ${source.name} best?`,
    description: stock
      ? 'Each technique set stock levels in the latest periods of the data from the history before them, and they were held against the demand that followed.'
      : 'Each technique forecast the latest periods of the data from the history before them, ' +
        'and its forecasts were scored against the demand that followed.',
    findings: [...(stock ? answer.findings.toSpliced(1, 0, stock.finding) : answer.findings), ...comparison.notes],
    claimGroups: [],
    claims: [],
    tables: [
      ...(stock?.tables ?? []),
      ...valueAddedTable(answer),
      ...(ranked ? [...rankingTables(decider, ranking), ...classTables(decider, ranking, answer)] : []),
      ...scoreTables(comparison, answer.stock ?? ranking),
    ],
    figures: ranked ? figuresOf(evaluation, decider, ranking, answer.byClass) : (stock?.figures ?? []),
    readings: { questions: [], results: [] },
    assumptions: assumptionsOf(evaluation),
    corrections: [],
    datasets: [
      {
        id,
        evidence: 'independent',
        description: `The demand in ${source.name}, from ${panel.periods[0]} to ${panel.periods.at(-1)}.`,
        size: { items: panel.ids.length, periods: panel.periods.length },
        decisions: source.decisions ?? [],
      },
    ],
    methods: describeMethods(techniques, plan.metrics, evaluation.methods),
    downloads: downloads.map(({ file, description }) => ({ file, description })),
    provenance: {
      packageVersion,
      seed: 'none needed',
      replicates: 0,
      resamples: 0,
      inputs: source.sha256
        ? [{ file: source.name, sha256: source.sha256 }, ...(source.others ?? [])]
        : (source.others ?? []),
      plugins: describePlugins(evaluation.methods),
      study: { ...plan, read: source.read },
    },
  };
  return { results: roundNumbers(results), downloads: new Map(downloads.map(({ file, lines }) => [file, lines])) };
}
