import type { Panel } from '../../../datasets/panel.ts';
import { lossOf, type Metric } from '../../../metrics/metric.ts';
import type { Reason } from '../../../techniques/technique.ts';
import { Backtest } from '../../backtest/backtest.ts';
import { BUILT_IN, gridOfCandidate } from '../../backtest/candidate.ts';
import { Feed } from '../../backtest/feed.ts';
import { type Methods, metricOf } from '../../backtest/methods.ts';
import { quantilesFor } from '../../backtest/quantiles.ts';
import { commonItems, countReasons, countScored, reasonFor, type Scores } from '../../backtest/scores.ts';
import type { Plan } from './plan.ts';
import type { Entrant, Setup } from './setup.ts';

export interface TechniqueScores extends Entrant {
  readonly scores: Scores;
}

/** One metric, with the techniques that it scored and the items on which it scored them all. */
export interface MetricScores {
  readonly metric: string;
  /** Its place in each entry's scores. */
  readonly index: number;
  readonly definition: Metric;
  readonly entries: readonly TechniqueScores[];
  readonly items: Uint32Array;
}

/** Every score of a comparison. */
export interface Evaluation {
  readonly panel: Panel;
  readonly methods: Methods;
  readonly plan: Plan;
  readonly setup: Setup;
  /** Serves every replay, and so keeps what has been learnt across items. */
  readonly feed: Feed;
  readonly entries: readonly TechniqueScores[];
  /** Default techniques that would have cost too many items. */
  readonly benched: readonly TechniqueScores[];
  readonly rounds: readonly MetricScores[];
  /** The measure that ranks: the first whose metric has a good end and scored something. */
  readonly decider: MetricScores | undefined;
}

/** The share of items that a technique nobody asked for may take out of the comparison. */
const TOLERATED_LOSS = 0.1;

/** Forecasting nothing stocks nothing, so it is ranked as a yardstick and never advised. */
export function isYardstick(technique: string): boolean {
  return technique === 'zero' || technique === `zero${BUILT_IN}`;
}

export function itemsWhere(count: number, test: (item: number) => boolean): Uint32Array {
  const items = new Uint32Array(count);
  let kept = 0;
  for (let item = 0; item < count; item++) if (test(item)) items[kept++] = item;
  return items.subarray(0, kept);
}

export function createEvaluation(
  panel: Panel,
  methods: Methods,
  setup: Setup,
  all: TechniqueScores[],
  named: boolean,
): Evaluation {
  const { plan } = setup;
  const definitions = plan.metrics.map((spec) => metricOf(spec, methods).metric);
  const deciding = definitions.findIndex(
    ({ best }, index) => best !== 'none' && all.some(({ scores }) => countScored(scores, index) > 0),
  );
  const scored = all.map(({ scores }) => (named || deciding < 0 ? 0 : countScored(scores, deciding)));
  const least = (1 - TOLERATED_LOSS) * Math.max(...scored);
  const entries = all.filter(({ candidate }, place) => candidate.source !== undefined || scored[place] >= least);
  const rounds = definitions.map((definition, index): MetricScores => {
    const common = commonItems(
      entries.map(({ scores }) => scores),
      index,
    );
    return {
      metric: plan.metrics[index],
      index,
      definition,
      entries: entries.filter(({ scores }) => countScored(scores, index) > 0),
      items: itemsWhere(common.length, (item) => common[item] === 1),
    };
  });
  const benched = all.filter((entry) => !entries.includes(entry));
  return {
    panel,
    methods,
    plan,
    setup,
    feed: new Feed(setup.demand),
    entries,
    benched,
    rounds,
    decider: rounds[deciding],
  };
}

/** An entry's scores on some items, turned so that less is better. */
export function lossesOf(
  { definition: { best }, index }: MetricScores,
  { scores }: TechniqueScores,
  items: Uint32Array,
): Float64Array {
  const values = scores.values[index];
  if (best === 'lowest' && items.length === values.length) return values;
  const losses = new Float64Array(items.length);
  for (let place = 0; place < items.length; place++) losses[place] = lossOf(best, values[items[place]]);
  return losses;
}

/** The places of the largest few losses, largest first. */
export function largest(losses: Float64Array, count: number): number[] {
  let found: number[] = [];
  for (let place = 0; count > 0 && place < losses.length; place++) {
    if (found.length === count && losses[place] <= losses[found[count - 1]]) continue;
    found = [...found, place].sort((a, b) => losses[b] - losses[a]).slice(0, count);
  }
  return found;
}

/** The commonest reason why an entry has no score. */
export function mainReason({ scores }: TechniqueScores, metric: number): Reason {
  return [...countReasons(scores, metric)].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

/** Why a measure leaves an item out; it names the technique unless all of them failed alike. */
export function whyLeftOut(evaluation: Evaluation, measure: MetricScores, item: number): Reason | undefined {
  const entries = measure.entries.length > 0 ? measure.entries : evaluation.entries;
  const failed = entries.find(({ scores }) => Number.isNaN(scores.values[measure.index][item]));
  if (!failed) return undefined;
  const reason = reasonFor(failed.scores, measure.index, item);
  const alike = entries.every(({ scores }) => reasonFor(scores, measure.index, item) === reason);
  return alike || measure.entries.length === 0 ? reason : `${failed.technique}: ${reason}`;
}

/** The forecasts behind an entry's score on an item. Only scores are kept, so they are made again. */
export function replay(
  { setup, feed, methods }: Evaluation,
  { candidate, scores }: TechniqueScores,
  item: number,
): Backtest | Reason {
  const { protocol, plan } = setup;
  const backtest = new Backtest(feed, protocol);
  const quantiles = quantilesFor(
    plan.metrics.map((spec) => metricOf(spec, methods)),
    protocol,
  );
  const { value } = gridOfCandidate(candidate, methods)[scores.points[item]];
  return backtest.prepare(item) ?? backtest.run(value, undefined, quantiles) ?? backtest;
}
