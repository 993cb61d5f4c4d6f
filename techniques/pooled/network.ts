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
    const end = from + INPUTS;
    const stride = ROW;
    // Nearly all of the time goes here and in `addGradient`, so each turn of a loop does several weights.
    for (let unit = 0; unit < UNITS; unit += 3) {
      const row = unit * ROW;
      let first = weights[row + INPUTS];
      let second = weights[row + ROW + INPUTS];
      let third = weights[row + 2 * ROW + INPUTS];
      for (let input = from, at = row; input < end; input += 2, at += 2) {
        const one = inputs[input];
        const other = inputs[input + 1];
        first += weights[at] * one + weights[at + 1] * other;
        second += weights[at + stride] * one + weights[at + stride + 1] * other;
        third += weights[at + 2 * stride] * one + weights[at + 2 * stride + 1] * other;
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
    const end = from + INPUTS;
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
      for (let input = from, at = row; input < end; input += 4, at += 4) {
        gradient[at] += slope * inputs[input];
        gradient[at + 1] += slope * inputs[input + 1];
        gradient[at + 2] += slope * inputs[input + 2];
        gradient[at + 3] += slope * inputs[input + 3];
      }
      gradient[row + INPUTS] += slope;
    }
  }
}
