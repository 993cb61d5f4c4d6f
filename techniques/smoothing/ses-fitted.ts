import { FittedSmoother } from '../support/fitted-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const sesFitted = defineTechnique({
  name: 'ses-fitted',
  summary:
    'Single exponential smoothing, with alpha and the starting level fitted at each origin by least squares, ' +
    'which is maximum likelihood for normal errors.',
  equation: 'F(t+m) = S(t), with the α in [0.0001, 0.9999] and S(0) that minimise Σ (X(i) - S(i-1))²',
  parameters: {},
  minimumHistory: () => 3,
  start: () => new FittedSmoother(),
});
