import { crostonParameters, SizeAndInterval } from '../support/size-and-interval.ts';
import { defineTechnique } from '../technique.ts';

export const croston = defineTechnique({
  name: 'croston',
  summary: 'Croston’s method: the smoothed size of a demand, z, over the smoothed interval between demands, p.',
  equation: 'F(t+m) = z / p, both updated only when there is demand',
  parameters: crostonParameters,
  start: (settings) => new SizeAndInterval(settings, 1),
});
