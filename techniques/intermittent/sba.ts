import { crostonParameters, SizeAndInterval } from '../support/size-and-interval.ts';
import { defineTechnique } from '../technique.ts';

export const sba = defineTechnique({
  name: 'sba',
  summary: 'The Syntetos-Boylan approximation: Croston’s method, less its upward bias.',
  equation: 'F(t+m) = (1 - α/2) · z / p',
  parameters: crostonParameters,
  start: (settings) => new SizeAndInterval(settings, 1 - settings.alpha / 2),
});
