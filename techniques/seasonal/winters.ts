import { parameter, type Settings } from '../parameters.ts';
import { MULTIPLICATIVE, NO_SEASON, NOT_POSITIVE, seasonality } from '../support/seasonality.ts';
import { WarmingUp, warmup } from '../support/seeding.ts';
import { average, sum } from '../support/series.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';

const parameters = {
  alpha: parameter.fraction('Smooths the level.', 0.2),
  beta: parameter.fraction('Smooths the slope.', 0.1),
  gamma: parameter.fraction('Smooths the seasonal indices.', 0.1),
  seasonality,
  warmup,
};

type WintersSettings = Settings<typeof parameters>;

/** Half a cycle beyond the first gives the year-on-year changes that the slope starts from. */
function periodsToStart({ warmup }: WintersSettings, season: number): number {
  return Math.max(warmup ?? 0, Math.ceil(1.5 * season));
}

class Winters implements Forecaster {
  private readonly settings: WintersSettings;
  private readonly multiplies: boolean;
  private readonly indices: number[] = [];
  private place = 0;
  private level = 0;
  private slope = 0;
  private positive = true;

  constructor(settings: WintersSettings, season: number, history: readonly number[]) {
    this.settings = settings;
    this.multiplies = settings.seasonality === MULTIPLICATIVE;
    this.seedTrend(history, season);
    this.seedIndices(history, season);
  }

  observe(demand: number): void {
    const { alpha, beta, gamma } = this.settings;
    const { indices, multiplies, place } = this;
    const expected = this.level + this.slope;
    const correction = alpha * ((multiplies ? demand / indices[place] : demand - indices[place]) - expected);
    this.level = expected + correction;
    this.slope += beta * correction;
    // Once the trend has run below zero, a ratio to the level means nothing and can be any size.
    if (!multiplies) indices[place] += gamma * (demand - this.level - indices[place]);
    else if (expected > 0) indices[place] += gamma * (demand / this.level - indices[place]);
    this.place = place + 1 === indices.length ? 0 : place + 1;
    if (demand <= 0) this.positive = false;
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    if (this.multiplies && !this.positive) return NOT_POSITIVE;
    const { level, slope, indices, multiplies } = this;
    for (let step = 0, place = this.place; step < horizon.length; step++) {
      const trend = level + slope * (step + 1);
      horizon[step] = multiplies ? trend * indices[place] : trend + indices[place];
      if (++place === indices.length) place = 0;
    }
    return horizon;
  }

  estimates(): Readonly<Record<string, number>> {
    return { alpha: this.settings.alpha, level: this.level, slope: this.slope };
  }

  /** A line through the mean of the whole cycles, at the slope of the mean year-on-year change. */
  private seedTrend(history: readonly number[], season: number): void {
    const pairs = history.length - season;
    const whole = history.length - (history.length % season);
    const centre = (whole + 1) / 2;
    const mean = average(history, 0, whole);
    let slope = (sum(history, season) - sum(history, 0, pairs)) / (pairs * season);
    if (this.multiplies) {
      // The indices are ratios to this line, so it may not dip below the least demand.
      let least = mean;
      for (let period = 0; period < history.length; period++) if (history[period] < least) least = history[period];
      slope = Math.max((least - mean) / (history.length - centre), Math.min((mean - least) / (centre - 1), slope));
    }
    this.slope = slope;
    this.level = mean - slope * centre;
  }

  private seedIndices(history: readonly number[], season: number): void {
    const { indices, multiplies } = this;
    for (let place = 0; place < season; place++) {
      let demand = 0;
      let trend = 0;
      let count = 0;
      for (let period = place; period < history.length; period += season, count++) {
        demand += history[period];
        trend += this.level + this.slope * (period + 1);
      }
      indices.push(multiplies ? demand / trend : (demand - trend) / count);
    }
    const mean = average(indices);
    for (let place = 0; place < season; place++) {
      indices[place] = multiplies ? indices[place] / mean : indices[place] - mean;
    }
  }
}

export const winters = defineTechnique({
  name: 'winters',
  summary:
    'Winters’ smoothing of a level, a slope and a seasonal index. It estimates all three from the warm-up, ' +
    'of at least a cycle and a half, and then smooths from the first period. A multiplicative index is left as it is ' +
    'while the trend is below zero.',
  equation: 'F(t+m) = (a + b·m) · I(t+m-L), or + I(t+m-L) if additive',
  parameters,
  minimumHistory: periodsToStart,
  needsEveryPeriod: () => true,
  start(settings, { season }) {
    if (season < 2) return NO_SEASON;
    const periods = settings.warmup === undefined ? Infinity : periodsToStart(settings, season);
    return new WarmingUp(periods, (history) => new Winters(settings, season, history));
  },
});
