import { parameter } from '../parameters.ts';
import { classicalIndices, repeating, seasonality, seasonallyAdjusted } from '../support/seasonality.ts';
import { defineTechnique } from '../technique.ts';

export const decomposition = defineTechnique({
  name: 'decomposition',
  summary:
    'Classical decomposition: each seasonal index is the mean ratio of demand to a centred moving average. ' +
    'The adjusted history is forecast, by default with a straight line, and the season put back.',
  equation: 'F(t+m) = I(t+m) · forecast of X / I',
  parameters: {
    of: parameter.technique('The technique that forecasts the adjusted history.', 'linear-regression'),
    seasonality,
  },
  minimumHistory: ({ of }, season) => Math.max(2 * season, of.minimumHistory(season)),
  needsEveryPeriod: () => true,
  start: (settings, item) =>
    seasonallyAdjusted(settings, item, (history) =>
      repeating(classicalIndices(history, item.season, settings.seasonality)),
    ),
});
