import { inUnits } from '../pooled/corrected-guess.ts';
import { Lesson, MOST_ORIGINS } from '../pooled/lesson.ts';
import { PooledPrediction } from '../pooled/prediction.ts';
import { evenSample, itemsWithDemand } from '../pooled/sample.ts';
import { vector } from '../support/vector.ts';
import type { Past } from '../technique.ts';
import type { Weights } from './blend.ts';
import { CANDIDATES, type Kind, kindOf } from './candidates.ts';

const LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];
const MOST_HELD_OUT = 12;
const MOST_ITEMS = 600;
/** A small panel is tried at more origins, until there are about this many trials. */
const WANTED_TRIALS = 48;
/** ETS takes a thousand times longer than the others. With more items than this, it added nothing to `pooled`. */
const MOST_ITEMS_FOR_ETS = 24;
/** The backtest's own network is trained on this share of the usual examples. */
const EFFORT = 0.125;

/** One quantile from each candidate, and the demand that came. */
interface Outcome {
  readonly quantiles: readonly number[];
  readonly level: number;
  readonly demand: number;
  readonly unit: number;
  readonly scale: number;
}

interface Evidence {
  readonly outcomes: Outcome[];
  trials: number;
}

/** Tenths that sum to 1, for the first `count` candidates. */
function everyBlend(count: number): Weights[] {
  const blends: Weights[] = [];
  for (let third = 0; third <= (count > 2 ? 10 : 0); third++) {
    for (let second = 0; second + third <= 10; second++)
      blends.push([(10 - second - third) / 10, second / 10, third / 10]);
  }
  return blends;
}

function lossOf(outcomes: readonly Outcome[], weights: Weights): number {
  let loss = 0;
  for (const { quantiles, level, demand, unit, scale } of outcomes) {
    let blended = 0;
    for (let at = 0; at < quantiles.length; at++) blended += weights[at] * quantiles[at];
    const error = demand - inUnits(blended, unit);
    loss += Math.max(level * error, (level - 1) * error) / scale;
  }
  return loss;
}

/** The blend of least loss. To depart from `usual` it must gain more, the fewer trials there were. */
function bestBlend({ outcomes, trials }: Evidence, candidates: number, usual: Weights): Weights {
  const usualLoss = lossOf(outcomes, usual);
  if (!(usualLoss > 0)) return usual;
  const cost = (weights: Weights): number =>
    lossOf(outcomes, weights) / usualLoss +
    (0.05 + 4 / trials) * weights.reduce((total, weight, at) => total + (weight - usual[at]) ** 2, 0);
  return everyBlend(candidates)
    .map((weights) => ({ weights, cost: cost(weights) }))
    .reduce((best, each) => (each.cost < best.cost ? each : best)).weights;
}

/** The mean change from one period to the next. */
function scaleOf(history: readonly number[]): number {
  const known = history.filter((demand) => !Number.isNaN(demand));
  return known.reduce((total, demand, at) => total + Math.abs(demand - (known[at - 1] ?? demand)), 0) / known.length;
}

/** Holds out the last quarter of each history, learns from the rest, and forecasts what was held out. */
function backtest(past: Past, items: readonly number[], candidates: (kind: Kind) => number): Record<Kind, Evidence> {
  const sample = evenSample(items, MOST_ITEMS);
  const longest = sample.reduce((most, item) => Math.max(most, past.history(item).length), 0);
  const heldOut = Math.min(MOST_HELD_OUT, Math.floor(longest / 4));
  const evidence: Record<Kind, Evidence> = {
    intermittent: { outcomes: [], trials: 0 },
    regular: { outcomes: [], trials: 0 },
  };
  if (heldOut === 0) return evidence;
  const earlier: Past = { ...past, history: (item) => past.history(item).subarray(0, -heldOut) };
  const lesson = new Lesson(earlier, itemsWithDemand(earlier), EFFORT * MOST_ORIGINS);
  const origins = Math.min(heldOut, Math.ceil(WANTED_TRIALS / sample.length));
  for (const item of sample) {
    const series = past.history(item);
    for (let trial = 0; trial < origins; trial++) {
      const left = heldOut - Math.floor((trial * heldOut) / origins);
      const history = vector(series.length - left, (at) => series[at]);
      const pooled = new PooledPrediction(history, past.firstPeriod(item), lesson);
      const scale = scaleOf(history);
      if (!pooled.profile || !(scale > 0)) continue;
      const kind = kindOf(pooled);
      const { unit } = pooled.profile.sizes;
      const outlooks = CANDIDATES.slice(0, candidates(kind)).map((each) => each.outlook(history, pooled, past.season));
      evidence[kind].trials++;
      for (const step of new Set([1, Math.ceil(left / 2), left])) {
        const demand = series[history.length + step - 1];
        if (Number.isNaN(demand)) continue;
        const made = outlooks.map((outlook) => outlook(step));
        for (const level of LEVELS) {
          evidence[kind].outcomes.push({
            quantiles: made.map((each) => each.quantile(level)),
            level,
            demand,
            unit,
            scale,
          });
        }
      }
    }
  }
  return evidence;
}

/** The weights for each kind of item, by a backtest inside the past. `items` are those that have had demand. */
export function chooseBlends(past: Past, items: readonly number[]): Record<Kind, Weights> {
  const isSmall = past.items <= MOST_ITEMS_FOR_ETS;
  const candidates = (kind: Kind): number => (isSmall && kind === 'regular' ? 3 : 2);
  const { intermittent, regular } = backtest(past, items, candidates);
  return {
    intermittent: bestBlend(intermittent, candidates('intermittent'), isSmall ? [0.7, 0.3, 0] : [1, 0, 0]),
    regular: bestBlend(regular, candidates('regular'), isSmall ? [0.6, 0.2, 0.2] : [0.8, 0.2, 0]),
  };
}
