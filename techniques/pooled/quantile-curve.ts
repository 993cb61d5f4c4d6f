// The network's first output corrects the log odds of any demand. The rest shape the quantiles of its size, as a
// logarithm less the guess's centre, over the guess's spread: the median, then a stretch for each gap between knots.

/** The levels at which the quantiles are learnt. */
export const LEVELS = [0.02, 0.12, 0.3, 0.5, 0.7, 0.88, 0.97, 0.995];
/** Where they lie before any training: Student's t on 8 degrees of freedom. */
const UNTRAINED = [-2.449, -1.269, -0.546, 0, 0.546, 1.269, 2.189, 3.355];
const KNOTS = LEVELS.length;
const MEDIAN = 3;
const OUTPUT_OF = [2, 3, 4, 1, 5, 6, 7, 8];
export const OUTPUTS = 1 + KNOTS;

/** A level in the tail is seldom passed, so each time counts for more. */
const SIZE_WEIGHT = 0.125;
const IMPORTANCE = LEVELS.map((level) => SIZE_WEIGHT / Math.sqrt(level * (1 - level)));
/** The untrained gap from each knot's neighbour on the median's side. */
const GAPS = UNTRAINED.map((knot, at) => knot - UNTRAINED[at + Math.sign(MEDIAN - at)]);

/** Above zero, so that the quantiles never cross; 1 at 0. */
const stretch = (output: number): number => (output > 0 ? 1 + output : 1 / (1 - output));
const stretchSlope = (output: number): number => (output > 0 ? 1 : 1 / ((1 - output) * (1 - output)));

export function placeKnots(outputs: Float64Array, median: number, knots: number[]): number[] {
  knots[MEDIAN] = median;
  for (let at = MEDIAN + 1; at < KNOTS; at++) knots[at] = knots[at - 1] + GAPS[at] * stretch(outputs[OUTPUT_OF[at]]);
  for (let at = MEDIAN - 1; at >= 0; at--) knots[at] = knots[at + 1] + GAPS[at] * stretch(outputs[OUTPUT_OF[at]]);
  return knots;
}

export const emptyKnots = (): number[] => UNTRAINED.slice();
const knots = emptyKnots();

/**
 * Fills `slopes` for one outcome: the log loss of whether there was demand, plus the pinball loss of its `size` at each
 * knot. The size is NaN where there was none.
 */
export function lossSlopes(outputs: Float64Array, odds: number, size: number, slopes: Float64Array): void {
  const some = !Number.isNaN(size);
  slopes[0] = 1 / (1 + Math.exp(-odds - outputs[0])) - (some ? 1 : 0);
  if (!some) {
    for (let output = 1; output < OUTPUTS; output++) slopes[output] = 0;
    return;
  }
  placeKnots(outputs, outputs[1], knots);
  const pinball = (at: number): number => IMPORTANCE[at] * ((size < knots[at] ? 1 : 0) - LEVELS[at]);
  // A gap moves every knot beyond it.
  let above = 0;
  let below = 0;
  for (let at = KNOTS - 1; at > MEDIAN; at--) {
    above += pinball(at);
    slopes[OUTPUT_OF[at]] = above * GAPS[at] * stretchSlope(outputs[OUTPUT_OF[at]]);
  }
  for (let at = 0; at < MEDIAN; at++) {
    below += pinball(at);
    slopes[OUTPUT_OF[at]] = below * GAPS[at] * stretchSlope(outputs[OUTPUT_OF[at]]);
  }
  slopes[1] = above + below + pinball(MEDIAN);
}
