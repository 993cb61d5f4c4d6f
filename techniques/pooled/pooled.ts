import { modelling } from '../support/modelling.ts';
import { defineTechnique, type Forecaster, type Past } from '../technique.ts';
import { Lesson, MOST_ORIGINS } from './lesson.ts';
import { PooledPrediction } from './prediction.ts';
import { itemsWithDemand } from './sample.ts';

/** For a caller that has shown the technique no other items. */
export const emptyPast = (season: number): Past => ({
  season,
  items: 0,
  history: () => new Float64Array(0),
  firstPeriod: () => 0,
});

/** A missing period stays in the history, as NaN, so that the season keeps its place. */
export function keepingGaps(forecaster: Forecaster): Forecaster {
  forecaster.observeMissing = () => forecaster.observe(Number.NaN);
  return forecaster;
}

const learn = (past: Past): Lesson => new Lesson(past, itemsWithDemand(past), MOST_ORIGINS);

export const pooled = defineTechnique({
  name: 'pooled',
  summary:
    'Learns across items. Each item’s own discounted history, and the season that items share, give a first guess at ' +
    'the chance of demand and its size. One small neural network, trained on all the items’ past, corrects the guess ' +
    'and shapes its quantiles, for a period or for a whole lead time.',
  equation: 'P(X > 0) = logistic(odds + f₀(x));  log Q(u | X > 0) = centre + spread · fᵤ(x)',
  parameters: {},
  learn: (_, past) => learn(past),
  start: (_, { season, firstPeriod = 0 }, lesson = learn(emptyPast(season))) =>
    keepingGaps(modelling((history) => new PooledPrediction(history, firstPeriod, lesson))),
});
