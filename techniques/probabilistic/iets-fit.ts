import { descend } from '../support/descend.ts';
import { average } from '../support/series.ts';
import { vector } from '../support/vector.ts';

export const OCCURRENCES = ['fixed', 'odds-ratio', 'inverse-odds-ratio', 'direct'] as const;
type Occurrence = (typeof OCCURRENCES)[number];

/** Keeps a chance away from 0 and 1, where the likelihood of a surprise would be nothing. */
const MARGIN = 1e-10;
/** Fewer values than this cannot support a gain and a starting level, so their mean stands. */
const FEWEST_TO_SMOOTH = 5;
const TOLERANCE = 1e-6;

/** One pass through some values: their mean negative log likelihood, and the level after the last. */
interface Pass {
  readonly cost: number;
  readonly level: number;
}

/** The pass of greatest likelihood, searched from a gain of 0.1 and a guess at the starting level. */
function likeliest<P extends Pass>(pass: (alpha: number, level: number) => P, guess: number): P {
  const at = (point: readonly number[]): P => pass(Math.sin(point[0]) ** 2, guess * Math.exp(point[1]));
  return at(descend((point) => at(point).cost, [Math.asin(Math.sqrt(0.1)), 0], TOLERANCE));
}

interface Size extends Pass {
  readonly alpha: number;
  /** Of a demand over its level. */
  readonly variance: number;
}

/** Under gamma errors, the likeliest gain and starting level do not depend on the gamma's shape. */
export function fitSize(demands: readonly number[]): Size {
  if (demands.length === 0) return { alpha: 0, level: 0, variance: 0, cost: 0 };
  const smoothed = demands.length >= FEWEST_TO_SMOOTH;
  const degrees = Math.max(1, demands.length - (smoothed ? 2 : 1));
  function pass(alpha: number, start: number): Size {
    let level = start;
    let cost = 0;
    let squares = 0;
    for (const demand of demands) {
      const ratio = demand / level;
      cost += ratio - Math.log(ratio);
      squares += (ratio - 1) * (ratio - 1);
      level += alpha * (demand - level);
    }
    return { alpha, level, variance: squares / degrees, cost: cost / demands.length };
  }
  return smoothed ? likeliest(pass, average(demands)) : pass(0, average(demands));
}

/** A pass whose level is the odds of a 1, or if `direct` its chance. It ends with the chance. */
function passOver(outcomes: readonly number[], direct: boolean, alpha: number, start: number): Pass {
  const chanceAt = (level: number): number =>
    Math.min(1 - MARGIN, Math.max(MARGIN, direct ? level : level / (1 + level)));
  let level = start;
  let likelihood = 1;
  let cost = 0;
  for (const outcome of outcomes) {
    const chance = chanceAt(level);
    likelihood *= outcome === 1 ? chance : 1 - chance;
    if (likelihood < 1e-200) {
      cost -= Math.log(likelihood);
      likelihood = 1;
    }
    const ratio = direct ? outcome / chance : (1 + outcome - chance) / (1 - outcome + chance);
    level *= 1 + alpha * (ratio - 1);
  }
  return { cost: (cost - Math.log(likelihood)) / outcomes.length, level: chanceAt(level) };
}

/** The chance of demand in the next period, by whichever model has the least AICc. */
export function fitChance(history: readonly number[], models: readonly Occurrence[]): number {
  const periods = history.length;
  const outcomes = vector(periods, (period) => (history[period] > 0 ? 1 : 0));
  const share = average(outcomes);
  if (share === 0 || share === 1 || periods < FEWEST_TO_SMOOTH) return share;
  function passOf(model: Occurrence): Pass {
    if (model === 'fixed') return passOver(outcomes, true, 0, share);
    if (model === 'direct') return likeliest((alpha, level) => passOver(outcomes, true, alpha, level), share);
    if (model === 'odds-ratio') return fitOdds(outcomes, share);
    const absence = fitOdds(
      vector(periods, (period) => 1 - outcomes[period]),
      1 - share,
    );
    return { cost: absence.cost, level: 1 - absence.level };
  }
  const fits = models.map((model) => {
    const { cost, level } = passOf(model);
    const estimated = model === 'fixed' ? 1 : 2;
    return { chance: level, criterion: cost + estimated / (periods - estimated - 1) };
  });
  return fits.reduce((best, each) => (each.criterion < best.criterion ? each : best)).chance;
}

function fitOdds(outcomes: readonly number[], share: number): Pass {
  return likeliest((alpha, level) => passOver(outcomes, false, alpha, level), share / (1 - share));
}
