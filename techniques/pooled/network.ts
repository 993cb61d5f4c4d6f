import type { Random } from '../../datasets/random.ts';
import { INPUTS } from './inputs.ts';
import { OUTPUTS } from './quantile-curve.ts';

const HIDDEN = 16;
/** The first outputs also see the inputs directly, each through a unit that is not rectified. */
const DIRECT = 2;
const UNITS = HIDDEN + DIRECT;
// The weights hold a row for each unit (its inputs, then its bias), a row for each hidden unit's outputs, and a last
// row of the outputs' biases.
const ROW = INPUTS + 1;
const TO_OUTPUTS = UNITS * ROW;
const BIASES = TO_OUTPUTS + HIDDEN * OUTPUTS;
export const WEIGHTS = BIASES + OUTPUTS;

/** One hidden layer of rectified units. Until it is trained, every output is zero. */
export class Network {
  readonly weights = new Float64Array(WEIGHTS);
  private readonly units = new Float64Array(UNITS);
  private readonly outputs = new Float64Array(OUTPUTS);

  constructor(random: Random) {
    for (let at = 0; at < HIDDEN * ROW; at++) this.weights[at] = (random() - 0.5) / 2;
  }

  /** The outputs for the inputs that begin at `from`. They are valid until the next run. */
  run(inputs: Float32Array, from: number): Float64Array {
    const { weights, units, outputs } = this;
    // Three sums at a time keep the processor busy while each waits on its last addition.
    for (let unit = 0; unit < UNITS; unit += 3) {
      const row = unit * ROW;
      let first = weights[row + INPUTS];
      let second = weights[row + ROW + INPUTS];
      let third = weights[row + 2 * ROW + INPUTS];
      for (let input = 0; input < INPUTS; input++) {
        const value = inputs[from + input];
        first += weights[row + input] * value;
        second += weights[row + ROW + input] * value;
        third += weights[row + 2 * ROW + input] * value;
      }
      units[unit] = first;
      units[unit + 1] = second;
      units[unit + 2] = third;
    }
    for (let output = 0; output < OUTPUTS; output++) outputs[output] = weights[BIASES + output];
    for (let output = 0; output < DIRECT; output++) outputs[output] += units[HIDDEN + output];
    for (let unit = 0; unit < HIDDEN; unit++) {
      const value = units[unit];
      if (value <= 0) continue;
      const row = TO_OUTPUTS + unit * OUTPUTS;
      for (let output = 0; output < OUTPUTS; output++) outputs[output] += weights[row + output] * value;
    }
    return outputs;
  }

  /** After `run` on the same inputs. `slopes` are those of the loss in each output. */
  addGradient(inputs: Float32Array, from: number, slopes: Float64Array, gradient: Float64Array): void {
    const { weights, units } = this;
    for (let output = 0; output < OUTPUTS; output++) gradient[BIASES + output] += slopes[output];
    for (let unit = 0; unit < UNITS; unit++) {
      let slope = 0;
      if (unit >= HIDDEN) slope = slopes[unit - HIDDEN];
      else if (units[unit] > 0) {
        const row = TO_OUTPUTS + unit * OUTPUTS;
        for (let output = 0; output < OUTPUTS; output++) {
          slope += weights[row + output] * slopes[output];
          gradient[row + output] += units[unit] * slopes[output];
        }
      }
      if (slope === 0) continue;
      const row = unit * ROW;
      for (let input = 0; input < INPUTS; input++) gradient[row + input] += slope * inputs[from + input];
      gradient[row + INPUTS] += slope;
    }
  }
}
