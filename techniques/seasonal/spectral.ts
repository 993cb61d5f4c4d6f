import { parameter } from '../parameters.ts';
import { refitting } from '../support/refitting.ts';
import { average, deviations, fitPolynomial, laggedProducts, line, sum } from '../support/series.ts';
import { criticalF } from '../support/significance.ts';
import { vector } from '../support/vector.ts';
import { defineTechnique } from '../technique.ts';

/** Variation this small beside the demand is rounding error. */
const NEGLIGIBLE = 1e-20;

/** `cosine · cos(frequency · t) + sine · sin(frequency · t)`, where t is 0 in the first period. */
interface Wave {
  readonly frequency: number;
  readonly cosine: number;
  readonly sine: number;
  readonly power: number;
}

/** The least-squares line if its slope is significant, and otherwise the mean. */
function trendOf(history: readonly number[], significance: number): { level: number; slope: number } {
  const count = history.length;
  const fitted = fitPolynomial(history, 1);
  const explained = (fitted.slope ** 2 * count * (count * count - 1)) / 12;
  const unexplained = Math.max(0, laggedProducts(deviations(history), 0) - explained);
  const significant = explained * (count - 2) > criticalF(significance, count - 2) * unexplained;
  return significant ? fitted : { level: average(history), slope: 0 };
}

/** The wave that makes a whole number of cycles in the values. */
function waveOf(values: readonly number[], cycles: number): Wave {
  const frequency = (2 * Math.PI * cycles) / values.length;
  const [turnX, turnY] = [Math.cos(frequency), Math.sin(frequency)];
  let x = 2 / values.length;
  let y = 0;
  let cosine = 0;
  let sine = 0;
  for (const value of values) {
    cosine += value * x;
    sine += value * y;
    const turned = x * turnX - y * turnY;
    y = x * turnY + y * turnX;
    x = turned;
  }
  return { frequency, cosine, sine, power: cosine * cosine + sine * sine };
}

/** The strongest waves, for as long as each stands out from those that are left, by the first term of Fisher's test. */
function significantWaves(values: readonly number[], significance: number, floor: number): Wave[] {
  const waves = Array.from({ length: (values.length - 1) >> 1 }, (_, index) => waveOf(values, index + 1));
  const powers = waves.sort((a, b) => b.power - a.power).map((wave) => wave.power);
  const standsOut = (rank: number): boolean => {
    const left = powers.length - rank;
    return (
      left > 1 && powers[rank] > floor && left * (1 - powers[rank] / sum(powers, rank)) ** (left - 1) < significance
    );
  };
  return waves.slice(
    0,
    waves.findIndex((_, rank) => !standsOut(rank)),
  );
}

export const spectral = defineTechnique({
  name: 'spectral',
  summary:
    'Splits demand into a trend, cycles and noise. It keeps a straight line if the slope is significant, then the ' +
    'peaks of the periodogram that pass Fisher’s test, and extends both. It is not told the season.',
  equation: 'F(t+m) = a + b·(t+m) + Σ (c · cos ω(t+m) + s · sin ω(t+m)), over the significant Fourier frequencies ω',
  reconstruction: 'Markland gives the three components and says that each is tested. The tests are our choice.',
  parameters: {
    significance: parameter.number('The level of both tests.', { min: 0.0001, max: 0.5, default: 0.05 }),
  },
  minimumHistory: () => 6,
  needsEveryPeriod: () => true,
  start: ({ significance }) =>
    refitting((history, horizon) => {
      const count = history.length;
      const { level, slope } = trendOf(history, significance);
      const rest = vector(count, (period) => history[period] - level - slope * (period + 1));
      line(horizon, level + slope * count, slope);
      const floor = (NEGLIGIBLE * laggedProducts(history, 0)) / count;
      for (const { frequency, cosine, sine } of significantWaves(rest, significance, floor)) {
        for (let step = 0; step < horizon.length; step++) {
          horizon[step] += cosine * Math.cos(frequency * step) + sine * Math.sin(frequency * step);
        }
      }
      return horizon;
    }),
});
