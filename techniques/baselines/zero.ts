import { normal } from '../distributions/normal.ts';
import { defineTechnique, flat } from '../technique.ts';

const NONE = normal(0, 0);

export const zero = defineTechnique({
  name: 'zero',
  summary: 'No demand, ever. A measure that ranks it first on sparse demand is no guide to stock.',
  equation: 'F(t+m) = 0',
  parameters: {},
  start: () => ({
    observe(): void {},
    forecast: (horizon) => flat(horizon, 0),
    distribution: () => NONE,
    leadTimeDistribution: () => NONE,
  }),
});
