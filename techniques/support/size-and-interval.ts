import { parameter, type Settings } from '../parameters.ts';
import { type Forecaster, flat } from '../technique.ts';

export const crostonParameters = {
  alpha: parameter.fraction('Smooths the size of a demand and the interval between demands.', 0.1),
  size: parameter.optional(
    parameter.number('The size as estimated at the first demand; that demand itself if absent.', { min: 0 }),
  ),
  interval: parameter.optional(
    parameter.number('The interval as estimated at the first demand; that demand’s position if absent.', { min: 1 }),
  ),
};

/** Croston's two smoothers. The forecast is 0 until the first demand. */
export class SizeAndInterval implements Forecaster {
  private readonly settings: Settings<typeof crostonParameters>;
  private readonly factor: number;
  private size = 0;
  private interval = 0;
  private waited = 0;

  constructor(settings: Settings<typeof crostonParameters>, factor: number) {
    this.settings = settings;
    this.factor = factor;
  }

  observe(demand: number): void {
    this.waited++;
    if (demand <= 0) return;
    if (this.interval === 0) {
      this.size = this.settings.size ?? demand;
      this.interval = this.settings.interval ?? this.waited;
    } else {
      this.size += this.settings.alpha * (demand - this.size);
      this.interval += this.settings.alpha * (this.waited - this.interval);
    }
    this.waited = 0;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.interval === 0 ? 0 : (this.factor * this.size) / this.interval);
  }
}
