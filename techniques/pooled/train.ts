import type { Random } from '../../datasets/random.ts';
import type { Examples } from './examples.ts';
import { INPUTS } from './inputs.ts';
import { Network, WEIGHTS } from './network.ts';
import { lossSlopes, OUTPUTS } from './quantile-curve.ts';

const PASSES = 2;
const BATCH = 64;
const FIRST_RATE = 0.01;

/** Kingma and Ba's Adam, with weights that decay toward zero apart from the gradient. */
class Adam {
  readonly gradient = new Float64Array(WEIGHTS);
  private readonly means = new Float64Array(WEIGHTS);
  private readonly squares = new Float64Array(WEIGHTS);
  private filled = 0;

  step(weights: Float64Array, rate: number, decay: number): void {
    const { gradient, means, squares } = this;
    this.filled += 0.01 * (1 - this.filled);
    const stride = rate * Math.sqrt(this.filled);
    const kept = 1 / (1 + rate * decay);
    for (let at = 0; at < WEIGHTS; at++) {
      const slope = gradient[at];
      means[at] += 0.1 * (slope - means[at]);
      squares[at] += 0.01 * (slope * slope - squares[at]);
      weights[at] = kept * weights[at] - (stride * means[at]) / (Math.sqrt(squares[at]) + 0.01);
      gradient[at] = 0;
    }
  }
}

function shuffled(count: number, random: Random): Uint32Array {
  const order = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const other = Math.floor(random() * (at + 1));
    order[at] = order[other];
    order[other] = at;
  }
  return order;
}

/** The rate falls to zero as it goes. The greater the `decay`, the less the network departs from the guesses. */
export function train({ count, inputs, odds, sizes, weights }: Examples, decay: number, random: Random): Network {
  const network = new Network(random);
  const adam = new Adam();
  const slopes = new Float64Array(OUTPUTS);
  const order = shuffled(count, random);
  const steps = Math.floor((count * PASSES) / BATCH);
  for (let step = 0; step < steps; step++) {
    for (let at = step * BATCH; at < (step + 1) * BATCH; at++) {
      const row = order[at % count];
      lossSlopes(network.run(inputs, row * INPUTS), odds[row], sizes[row], slopes);
      slopes[0] *= weights[row];
      network.addGradient(inputs, row * INPUTS, slopes, adam.gradient);
    }
    adam.step(network.weights, FIRST_RATE * (1 - step / steps), decay);
  }
  return network;
}
