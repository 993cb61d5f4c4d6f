import { parameter } from '../../techniques/parameters.ts';
import { defineMetric } from '../metric.ts';
import { meanPinball, PINBALL } from './loss.ts';

const midpoints = (points: number): number[] => Array.from({ length: points }, (_, index) => (index + 0.5) / points);

export const crps = defineMetric({
  name: 'crps',
  summary:
    'The continuous ranked probability score, in units of demand: the whole distribution’s error. For a forecast ' +
    'that is certain, it is the absolute error.',
  equation: `2 · ∫ P dq from 0 to 1, by the midpoint rule, where ${PINBALL}`,
  best: 'lowest',
  parameters: {
    points: parameter.integer('The levels at which it is worked out.', { min: 1, max: 1000, default: 100 }),
  },
  levels: ({ points }) => midpoints(points),
  score(forecasts, { points }) {
    const loss = meanPinball(forecasts, midpoints(points));
    return typeof loss === 'string' ? loss : 2 * loss;
  },
});
