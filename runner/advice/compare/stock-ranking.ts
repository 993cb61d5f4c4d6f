/** Ranks stock decisions: first those that achieve the service asked for, by the stock that they hold. */

import { wilsonInterval } from '../../../metrics/significance/wilson.ts';
import { type Evaluation, lossesOf, type TechniqueScores } from './evaluation.ts';
import { type Estimate, meanScore } from './ranking.ts';
import { levelsAround } from './stock-setup.ts';

/** What came of asking a technique for one service level. */
export interface Outcome {
  readonly level: number;
  /** The per cent of lead times covered, as a mean over the items. */
  readonly service: number;
  /** The total over the items. */
  readonly held: number;
}

export interface StockStanding {
  readonly technique: string;
  readonly service: Estimate;
  readonly held: number;
  readonly meetsTarget: boolean;
  /** By rising level. */
  readonly curve: readonly Outcome[];
  /** Where the curve crosses the target, which only hindsight can tell. Absent where it does not. */
  readonly atTarget?: Outcome;
}

/** Rounding must not put a service of exactly the target below it. */
const MARGIN = 1e-9;

export function totalOver(values: Float64Array, items: Uint32Array): number {
  let total = 0;
  for (let place = 0; place < items.length; place++) total += values[items[place]];
  return total;
}

function curveOf({ plan }: Evaluation, { scores }: TechniqueScores, items: Uint32Array, target: number): Outcome[] {
  return levelsAround(target)
    .map((level, place) => {
      // The target's two metrics open the plan's, and those of the other levels follow the plan's.
      const first = place === 0 ? 0 : plan.metrics.length + 2 * (place - 1);
      const [held, service] = [first, first + 1].map((metric) => totalOver(scores.values[metric], items));
      return { level, held, service: service / items.length };
    })
    .filter(({ held, service }) => Number.isFinite(held + service))
    .sort((a, b) => a.level - b.level);
}

/** The point of a curve with a given service, on a straight line between its neighbours. */
export function outcomeAt(curve: readonly Outcome[], service: number): Outcome | undefined {
  const place = curve.findIndex((outcome) => outcome.service >= service - MARGIN);
  if (place <= 0) return place === 0 && curve[0].service <= service + MARGIN ? curve[0] : undefined;
  const [below, above] = [curve[place - 1], curve[place]];
  const share = Math.min(1, (service - below.service) / (above.service - below.service));
  const between = (key: keyof Outcome): number => below[key] + share * (above[key] - below[key]);
  return { level: between('level'), service, held: between('held') };
}

/** Items that happen to agree do not make a service certain: the interval is at least that of so many separate trials. */
function withinReason({ value, low, high }: Estimate, trials: number): Estimate {
  const least = wilsonInterval((value / 100) * trials, trials);
  return {
    value,
    low: Math.max(0, Math.min(Number.isNaN(low) ? value : low, 100 * least.low)),
    high: Math.min(100, Math.max(Number.isNaN(high) ? value : high, 100 * least.high)),
  };
}

/** Those that fall short follow the others, nearest first. */
export function stockStandings(evaluation: Evaluation, target: number): StockStanding[] {
  const { origins, horizon } = evaluation.plan;
  const [stock, served] = evaluation.rounds;
  const standings = stock.entries.map((entry): StockStanding => {
    const service = meanScore(lossesOf(served, entry, stock.items), served);
    const curve = curveOf(evaluation, entry, stock.items, target);
    return {
      technique: entry.technique,
      service: withinReason(service, stock.items.length * Math.ceil(origins / horizon)),
      held: totalOver(entry.scores.values[stock.index], stock.items),
      meetsTarget: service.value >= 100 * target - MARGIN,
      curve,
      atTarget: outcomeAt(curve, 100 * target),
    };
  });
  const shortfall = ({ meetsTarget, service }: StockStanding): number =>
    meetsTarget ? 0 : 100 * target - service.value;
  return standings.sort((a, b) => shortfall(a) - shortfall(b) || a.held - b.held);
}
