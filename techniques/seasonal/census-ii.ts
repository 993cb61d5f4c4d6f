import { parameter } from '../parameters.ts';
import { parseSpec } from '../spec.ts';
import {
  centredAverage,
  detrend,
  type IndexOf,
  MULTIPLICATIVE,
  type Seasonality,
  seasonality,
  seasonallyAdjusted,
  without,
} from '../support/seasonality.ts';
import { emptyVector } from '../support/vector.ts';
import { defineTechnique, type Reason } from '../technique.ts';

// Symmetric weights, from the centre outwards.
const THREE_BY_THREE = [3, 2, 1];
const THREE_BY_FIVE = [3, 3, 2, 1];

const FULL_WEIGHT_SIGMAS = 1.5;
const NO_WEIGHT_SIGMAS = 2.5;

/** The weights of Henderson's average of `2 · reach + 1` terms, from the centre outwards and not yet scaled. */
function hendersonWeights(reach: number): number[] {
  return Array.from({ length: reach + 1 }, (_, offset) => {
    const taper = (beyond: number): number => (reach + beyond) ** 2 - offset ** 2;
    return taper(1) * taper(2) * taper(3) * (3 * (reach + 2) ** 2 - 16 - 11 * offset ** 2);
  });
}

/** A weighted average of values `stride` apart. Weights that fall off the ends or on NaN go to the others. */
function smooth(values: readonly number[], weights: readonly number[], stride: number): number[] {
  const smoothed = emptyVector();
  for (let period = 0; period < values.length; period++) {
    let total = 0;
    let weight = 0;
    for (let offset = 1 - weights.length; offset < weights.length; offset++) {
      const at = period + offset * stride;
      if (at < 0 || at >= values.length || Number.isNaN(values[at])) continue;
      const share = weights[offset < 0 ? -offset : offset];
      total += share * values[at];
      weight += share;
    }
    smoothed.push(total / weight);
  }
  return smoothed;
}

/** Smooths each place in the cycle across the years, and makes every run of one cycle neutral. */
function movingIndices(ratios: readonly number[], weights: number[], season: number, form: Seasonality): number[] {
  const indices = smooth(ratios, weights, season);
  const means = centredAverage(indices, season);
  const half = season >> 1;
  for (let end = 0, last = means.length - 1; end < half; end++) {
    means[end] = means[half];
    means[last - end] = means[last - half];
  }
  return without(indices, means, form);
}

/** The root mean square of the sizes that are within a limit. */
function sigmaWithin(sizes: readonly number[], limit: number): number {
  let squares = 0;
  let count = 0;
  for (let period = 0; period < sizes.length; period++) {
    if (!(sizes[period] <= limit)) continue;
    squares += sizes[period] * sizes[period];
    count++;
  }
  return Math.sqrt(squares / count);
}

/** The weight of each ratio: 1 within 1.5 sigma of its index, falling to 0 at 2.5. NaN where there is no ratio. */
function extremeWeights(ratios: readonly number[], indices: readonly number[], form: Seasonality): number[] {
  const sizes = without(ratios, indices, form);
  for (let period = 0; period < sizes.length; period++) sizes[period] = Math.abs(sizes[period] - form.neutral);
  const sigma = sigmaWithin(sizes, NO_WEIGHT_SIGMAS * sigmaWithin(sizes, Infinity));
  const weights = emptyVector();
  for (const size of sizes)
    weights.push(size <= FULL_WEIGHT_SIGMAS * sigma ? 1 : Math.max(0, NO_WEIGHT_SIGMAS - size / sigma));
  return weights;
}

/** Averages each extreme ratio with the two nearest ordinary ones on each side, at the same place in the cycle. */
function tame(ratios: readonly number[], weights: readonly number[], season: number): number[] {
  const tamed = ratios.slice();
  for (let period = 0; period < ratios.length; period++) {
    if (!(weights[period] < 1)) continue;
    let total = 0;
    let neighbours = 0;
    for (let stride = -season; stride <= season; stride += 2 * season) {
      const enough = neighbours + 2;
      for (let at = period + stride; at >= 0 && at < ratios.length && neighbours < enough; at += stride) {
        if (weights[at] !== 1) continue;
        total += ratios[at];
        neighbours++;
      }
    }
    if (neighbours > 0) tamed[period] = (weights[period] * ratios[period] + total) / (weights[period] + neighbours);
  }
  return tamed;
}

function censusIndices(history: readonly number[], season: number, form: Seasonality): IndexOf | Reason {
  const indicesFrom = (ratios: readonly number[], weights: number[]): number[] => {
    const tamed = tame(ratios, extremeWeights(ratios, movingIndices(ratios, weights, season, form), form), season);
    return movingIndices(tamed, weights, season, form);
  };

  const preliminary = indicesFrom(detrend(history, season, form), THREE_BY_THREE);
  const trend = smooth(without(history, preliminary, form), hendersonWeights(Math.max(2, season >> 1)), 1);
  if (form === MULTIPLICATIVE && trend.some((value) => value <= 0)) return 'the Henderson trend falls to zero or less';
  const indices = indicesFrom(without(history, trend, form), THREE_BY_FIVE);
  return (period) => {
    if (period < history.length) return indices[period];
    const latest = history.length - season + ((period - history.length) % season);
    return indices[latest] + (indices[latest] - indices[latest - season]) / 2;
  };
}

export const censusII = defineTechnique({
  name: 'census-ii',
  summary:
    'Census II, the core of X-11: a centred trend, 3×3 seasonal averages, a Henderson trend (13 terms for months) ' +
    'and 3×5 seasonal averages, with extremes losing weight between 1.5 and 2.5 sigma.',
  equation: 'F(t+m) = (I(t+m-L) + (I(t+m-L) - I(t+m-2L)) / 2) · forecast of X / I',
  reconstruction:
    'The steps follow secondary sources. At the ends, each average is cut short and rescaled; one sigma serves the ' +
    'whole history; and the forecast rule is our choice.',
  parameters: {
    of: parameter.technique('The technique that forecasts the adjusted history.', parseSpec('brown-linear(init=fit)')),
    seasonality,
  },
  minimumHistory: ({ of }, season) => Math.max(3 * season, of.minimumHistory(season)),
  needsEveryPeriod: () => true,
  start: (settings, item) =>
    seasonallyAdjusted(settings, item, (history) => censusIndices(history, item.season, settings.seasonality)),
});
