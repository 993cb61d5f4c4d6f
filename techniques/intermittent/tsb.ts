import { parameter } from '../parameters.ts';
import { defineTechnique, type Forecaster, flat } from '../technique.ts';

class SizeAndChance implements Forecaster {
  private readonly alpha: number;
  private readonly beta: number;
  private size = 0;
  private chance = -1;

  constructor(alpha: number, beta: number) {
    this.alpha = alpha;
    this.beta = beta;
  }

  observe(demand: number): void {
    const occurred = demand > 0 ? 1 : 0;
    this.chance = this.chance < 0 ? occurred : this.chance + this.beta * (occurred - this.chance);
    if (occurred) this.size = this.size === 0 ? demand : this.size + this.alpha * (demand - this.size);
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.size * this.chance);
  }
}

export const tsb = defineTechnique({
  name: 'tsb',
  summary:
    'Teunter, Syntetos and Babai’s method: the smoothed size of a demand, z, times its smoothed probability, q. ' +
    'The forecast decays while a part does not sell.',
  equation: 'F(t+m) = z · q, with q updated every period and z only when there is demand',
  parameters: {
    alpha: parameter.fraction('Smooths the size, which starts at the first demand.', 0.1),
    beta: parameter.fraction('Smooths the probability, which starts at 1 or 0 for the first period.', 0.1),
  },
  start: ({ alpha, beta }) => new SizeAndChance(alpha, beta),
});
