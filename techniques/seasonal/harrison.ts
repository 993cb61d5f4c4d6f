import { parameter } from '../parameters.ts';
import { parseSpec } from '../spec.ts';
import {
  detrend,
  MULTIPLICATIVE,
  meansByPlace,
  normalise,
  repeating,
  type Seasonality,
  seasonality,
  seasonallyAdjusted,
  squaresWithinPlaces,
} from '../support/seasonality.ts';
import { average, laggedProducts, sum } from '../support/series.ts';
import { criticalF } from '../support/significance.ts';
import { defineTechnique } from '../technique.ts';

/** The part of the means that completes `frequency` waves in a cycle. */
function harmonic(means: readonly number[], frequency: number): number[] {
  const angle = (2 * Math.PI * frequency) / means.length;
  const scale = (2 * frequency === means.length ? 1 : 2) / means.length;
  const cosine = scale * sum(means.map((mean, place) => mean * Math.cos(angle * place)));
  const sine = scale * sum(means.map((mean, place) => mean * Math.sin(angle * place)));
  return means.map((_, place) => cosine * Math.cos(angle * place) + sine * Math.sin(angle * place));
}

function harmonicIndices(history: readonly number[], season: number, form: Seasonality, level: number): number[] {
  // Harmonics are orthogonal only over whole cycles, so the oldest spare ratios are left out.
  const half = season >> 1;
  const cycles = Math.floor((history.length - 2 * half) / season);
  const first = history.length - half - cycles * season;
  const ratios = detrend(history, season, form).fill(NaN, 0, first);
  const means = meansByPlace(ratios, season);
  const degrees = (cycles - 1) * season;
  const variance = squaresWithinPlaces(ratios, means) / degrees;

  const indices = new Array<number>(season).fill(average(means));
  for (let frequency = 1; frequency <= half; frequency++) {
    const wave = harmonic(means, frequency);
    // A wave has a sine and a cosine, and F on 2 degrees has a closed form. The fastest has only its cosine.
    const critical = 2 * frequency === season ? criticalF(level, degrees) : degrees * (level ** (-2 / degrees) - 1);
    if (!(cycles * laggedProducts(wave, 0) > critical * variance)) continue;
    for (let place = 0; place < season; place++) indices[place] += wave[place];
  }
  return normalise(indices, form);
}

export const harrison = defineTechnique({
  name: 'harrison',
  summary:
    'Harrison’s harmonic smoothing: the seasonal indices are a Fourier series, fitted to the ratios of demand ' +
    'to a centred moving average, that keeps only its significant harmonics.',
  equation: 'F(t+m) = I(t+m) · forecast of X / I, with I(j) = 1 + Σ (a(k)·cos(2πkj/L) + b(k)·sin(2πkj/L))',
  reconstruction:
    'Each harmonic has an F test against the scatter of the ratios from cycle to cycle, which needs three cycles. ' +
    'The trend forecast is our choice.',
  parameters: {
    of: parameter.technique('The technique that forecasts the adjusted history.', parseSpec('brown-linear(init=fit)')),
    level: parameter.fraction('The significance level at which a harmonic is kept.', 0.05),
    seasonality,
  },
  minimumHistory: ({ of }, season) => Math.max(3 * season, of.minimumHistory(season)),
  needsEveryPeriod: () => true,
  start: (settings, item) =>
    seasonallyAdjusted(settings, item, (history) => {
      const indices = harmonicIndices(history, item.season, settings.seasonality, settings.level);
      const usable = settings.seasonality !== MULTIPLICATIVE || indices.every((index) => index > 0);
      return usable ? repeating(indices) : 'the significant harmonics give a seasonal index of zero or less';
    }),
});
