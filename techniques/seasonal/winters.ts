import { parameter, type Settings } from '../parameters.ts';
import { MULTIPLICATIVE, NO_SEASON, NOT_POSITIVE, seasonality } from '../support/seasonality.ts';
import { WarmingUp, warmup } from '../support/seeding.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';
import { type WintersSeed, wintersSeed } from './winters-seed.ts';

const parameters = {
  alpha: parameter.fraction('Smooths the level.', 0.2),
  beta: parameter.fraction('Smooths the slope.', 0.1),
  gamma: parameter.fraction('Smooths the seasonal indices.', 0.1),
  seasonality,
  warmup,
  zeros: parameter.choice(
    'Whether a multiplicative season takes periods of no demand. An index that would start at zero then starts as an average one.',
    ['refuse', 'allow'],
  ),
};

type WintersSettings = Settings<typeof parameters>;

/** Half a cycle beyond the first gives the year-on-year changes that the slope starts from. */
function periodsToStart({ warmup }: WintersSettings, season: number): number {
  return Math.max(warmup ?? 0, Math.ceil(1.5 * season));
}

class Winters implements Forecaster {
  // Numbers from the start, so that V8 stores them as such.
  private readonly alpha: number = 0;
  private readonly beta: number = 0;
  private readonly gamma: number = 0;
  private readonly multiplies: boolean;
  private readonly refusesZeros: boolean;
  private readonly indices: number[];
  private place = 0;
  private level = 0;
  private slope = 0;
  private isRefused = false;

  constructor(settings: WintersSettings, seed: WintersSeed) {
    this.alpha = settings.alpha;
    this.beta = settings.beta;
    this.gamma = settings.gamma;
    this.multiplies = settings.seasonality === MULTIPLICATIVE;
    this.refusesZeros = this.multiplies && settings.zeros === 'refuse';
    this.level = seed.level;
    this.slope = seed.slope;
    this.indices = seed.indices.slice();
  }

  observe(demand: number): void {
    const { alpha, beta, gamma, indices, multiplies, place } = this;
    const index = indices[place];
    const expected = this.level + this.slope;
    let adjusted = demand - index;
    if (multiplies) adjusted = index > 0 ? demand / index : expected;
    const correction = alpha * (adjusted - expected);
    const level = expected + correction;
    this.level = level;
    this.slope += beta * correction;
    // Once the trend has run below zero, a ratio to the level means nothing and can be any size.
    if (!multiplies) indices[place] = index + gamma * (demand - level - index);
    else if (expected > 0 && level > 0) indices[place] = index + gamma * (demand / level - index);
    this.place = place + 1 === indices.length ? 0 : place + 1;
    if (this.refusesZeros && demand <= 0) this.isRefused = true;
  }

  observeAll(demands: ArrayLike<number>): void {
    for (let period = 0; period < demands.length; period++) this.observe(demands[period]);
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    if (this.isRefused) return NOT_POSITIVE;
    const { level, slope, indices, multiplies } = this;
    for (let step = 0, place = this.place; step < horizon.length; step++) {
      const trend = level + slope * (step + 1);
      horizon[step] = multiplies ? trend * indices[place] : trend + indices[place];
      if (++place === indices.length) place = 0;
    }
    return horizon;
  }

  estimates(): Readonly<Record<string, number>> {
    return { alpha: this.alpha, level: this.level, slope: this.slope };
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
    const multiplies = settings.seasonality === MULTIPLICATIVE;
    return new WarmingUp(
      periods,
      (history, count) => new Winters(settings, wintersSeed(history, count, season, multiplies)),
    );
  },
});
