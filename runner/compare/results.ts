import { counted } from '../../datasets/read/wording.ts';
import { describeMethods } from '../experiment/methods.ts';
import { idFromName } from '../output/names.ts';
import { packageVersion } from '../package-info.ts';
import { roundNumbers } from '../precision.ts';
import { RESULTS_FORMAT_VERSION, type StudyResults } from '../results.ts';
import type { StudyRun } from '../run-study.ts';
import type { Answer } from './answer.ts';
import type { Comparison } from './compare.ts';
import type { Contest, Round } from './contest.ts';
import { figuresOf } from './figures.ts';
import { itemScoreLines } from './item-scores.ts';
import { classTables, rankingTables, scoreTables } from './tables.ts';

/** Where the demand came from. */
export interface DemandSource {
  readonly name: string;
  readonly sha256?: string;
  /** What the reader decided, a sentence each. */
  readonly decisions?: readonly string[];
  /** The reading options that were given. */
  readonly read?: object;
}

/** A metric can be there twice with different settings, and then its place tells the files apart. */
function fileOf({ definition, index }: Round, rounds: readonly Round[]): string {
  const [name, ...names] = [definition, ...rounds.map((round) => round.definition)].map((each) =>
    idFromName(each.name),
  );
  return `items-${name}${names.indexOf(name) < index ? `.${index + 1}` : ''}.csv`;
}

function assumptionsOf({ plan, decider }: Contest): string[] {
  return [
    `Forecasts are made from the last ${counted(plan.origins, 'origin')} of each item, one period apart, for ` +
      `${counted(plan.horizon, 'period')} ahead. Each uses only the history before it, and negative ones are left as they are.`,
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
  const { contest } = comparison;
  const { panel, plan, rounds, decider } = contest;
  const { ranking } = answer;
  const ranked = decider && ranking;
  const id = idFromName(source.name);
  const techniques = contest.entries.map(({ technique }) => technique);
  const results: StudyResults = {
    formatVersion: RESULTS_FORMAT_VERSION,
    id,
    title: `Which technique forecasts ${source.name} best?`,
    description:
      'Each technique forecast the latest periods of the data from the history before them, ' +
      'and its forecasts were scored against the demand that followed.',
    findings: [...answer.findings, ...comparison.notes],
    claimGroups: [],
    claims: [],
    tables: [
      ...(ranked ? [...rankingTables(decider, ranking), ...classTables(decider, ranking, answer)] : []),
      ...scoreTables(comparison, ranking),
    ],
    figures: ranked ? figuresOf(contest, decider, ranking, answer.byClass) : [],
    readings: { questions: [], results: [] },
    assumptions: assumptionsOf(contest),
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
    methods: describeMethods(techniques, plan.metrics, contest.methods),
    downloads: rounds.map((round) => ({
      file: fileOf(round, rounds),
      description: `Each item's classes, and its \`${round.metric}\` under every technique.`,
    })),
    provenance: {
      packageVersion,
      seed: 'none needed',
      replicates: 0,
      resamples: 0,
      inputs: source.sha256 ? [{ file: source.name, sha256: source.sha256 }] : [],
      study: { ...plan, read: source.read },
    },
  };
  const downloads = rounds.map(
    (round) =>
      [fileOf(round, rounds), (): Iterable<string> => itemScoreLines(contest, round, answer.classifications)] as const,
  );
  return { results: roundNumbers(results), downloads: new Map(downloads) };
}
