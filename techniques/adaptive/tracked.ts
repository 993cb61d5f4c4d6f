import { parameter, type Settings } from '../parameters.ts';
import { replay } from '../support/refitting.ts';
import { WarmingUp } from '../support/seeding.ts';
import { average } from '../support/series.ts';
import { emptyVector, vector } from '../support/vector.ts';
import { defineTechnique, type Forecaster, type ItemContext, type Reason } from '../technique.ts';

const parameters = {
  of: parameter.technique('The technique to watch.', 'ses'),
  alpha: parameter.optional(
    parameter.fraction('Smooths the absolute error and sets the limit; the alpha of the watched technique if absent.'),
  ),
  order: parameter.integer('n in the limit: 1 for single smoothing, 2 for double.', { min: 1, default: 1 }),
  limit: parameter.number('The standard deviations of the signal at which it trips, k.', { min: 0, default: 2 }),
  reset: parameter.choice(
    'How the technique starts afresh: at the mean of the window, at the latest demand, by a replay of the window, ' +
      'or not at all (signal).',
    ['mean', 'latest', 'replay', 'signal'],
  ),
  window: parameter.integer('The latest periods that a reset draws on.', { min: 1, default: 6 }),
};

/** Brown's standard deviation of the tracking signal. It is infinite at α = 0, so the signal never trips. */
function signalDeviation(alpha: number, order: number): number {
  return 0.884 * Math.sqrt((2 - alpha) / (1 - (1 - alpha) ** (2 * order)));
}

/** Only ever read straight after it is written. */
const nextPeriod = new Float64Array(1);

class Tracked implements Forecaster {
  private readonly settings: Settings<typeof parameters>;
  private readonly item: ItemContext;
  private readonly needed: number;
  private readonly history: number[] = emptyVector();
  private inner: Forecaster | Reason;
  private cumulative = 0;
  private deviation = 0;
  private resets = 0;
  /** The limit on the signal, and the alpha that it was worked out for. */
  private threshold = Number.NaN;
  private alpha = Number.NaN;

  constructor(settings: Settings<typeof parameters>, item: ItemContext) {
    this.settings = settings;
    this.item = item;
    this.needed = settings.of.minimumHistory(item.season);
    this.inner = settings.of.start(item);
  }

  observe(demand: number): void {
    const { inner } = this;
    if (typeof inner === 'string') return;
    const expected = this.history.length >= this.needed ? inner.forecast(nextPeriod) : undefined;
    const error = typeof expected === 'object' ? demand - expected[0] : undefined;
    this.history.push(demand);
    inner.observe(demand);
    if (this.history.length < this.needed) return;
    if (this.history.length === this.needed) this.inner = WarmingUp.unwrap(inner);
    const alpha = this.settings.alpha ?? inner.estimates?.().alpha;
    if (alpha === undefined) this.inner = 'the watched technique has no alpha, so tracked needs its own';
    // The error of a perfect fit is rounding, which would trip a signal that has no scale of its own.
    else if (error !== undefined) this.track(Math.abs(error) > 1e-10 * Math.abs(demand) ? error : 0, alpha);
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    return typeof this.inner === 'string' ? this.inner : this.inner.forecast(horizon);
  }

  estimates(): Readonly<Record<string, number>> {
    return { resets: this.resets };
  }

  private track(error: number, alpha: number): void {
    const { limit, order, reset } = this.settings;
    this.cumulative += error;
    this.deviation += (this.deviation === 0 ? 1 : alpha) * (Math.abs(error) - this.deviation);
    if (alpha !== this.alpha) this.threshold = limit * signalDeviation(alpha, order);
    this.alpha = alpha;
    if (!(Math.abs(this.cumulative) > this.threshold * this.deviation)) return;
    this.cumulative = 0;
    this.resets++;
    if (reset !== 'signal') this.inner = this.restart();
  }

  private restart(): Forecaster | Reason {
    const { of, reset, window } = this.settings;
    const { history, item, needed } = this;
    const level = average(history, Math.max(0, history.length - (reset === 'mean' ? window : 1)));
    const periods = reset === 'replay' ? history.slice(-Math.max(window, needed)) : vector(needed, () => level);
    const first = history.length - periods.length;
    const fresh = of.start({
      id: item.id,
      season: item.season,
      lessons: item.lessons,
      firstPeriod: (item.firstPeriod ?? 0) + first,
      driver: (name) => item.driver(name)?.subarray(first),
    });
    return typeof fresh === 'string' ? fresh : WarmingUp.unwrap(replay(fresh, periods));
  }
}

export const tracked = defineTechnique({
  name: 'tracked',
  summary:
    'Another technique under Brown’s tracking signal: when the cumulative error grows too large for the ' +
    'smoothed absolute error, the technique is reset.',
  equation: 'Reset when |Σ e| / MAD > k · 0.884 · √((1 + β) / (1 - β^(2n))), with β = 1 - α',
  reconstruction:
    'What a reset does is our reading, chosen by the reset parameter. MAD starts at the first error that is not 0, ' +
    'and survives a reset.',
  parameters,
  start: (settings, item) => new Tracked(settings, item),
});
