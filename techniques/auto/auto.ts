import { Lesson, MOST_ORIGINS } from '../pooled/lesson.ts';
import { emptyPast, keepingGaps } from '../pooled/pooled.ts';
import { PooledPrediction } from '../pooled/prediction.ts';
import { itemsWithDemand } from '../pooled/sample.ts';
import { modelling } from '../support/modelling.ts';
import { defineTechnique, type Past } from '../technique.ts';
import { Blend, describeBlend, type Weights } from './blend.ts';
import { type Kind, kindOf } from './candidates.ts';
import { chooseBlends } from './choose.ts';

interface WordedBlend {
  readonly weights: Weights;
  readonly words: string;
}

interface Choice {
  readonly lesson: Lesson;
  readonly blends: Readonly<Record<Kind, WordedBlend>>;
}

const worded = (weights: Weights): WordedBlend => ({ weights, words: describeBlend(weights) });
const POOLED_ALONE = worded([1, 0, 0]);

function choose(past: Past): Choice {
  const items = itemsWithDemand(past);
  const { intermittent, regular } = chooseBlends(past, items);
  return {
    lesson: new Lesson(past, items, MOST_ORIGINS),
    blends: { intermittent: worded(intermittent), regular: worded(regular) },
  };
}

export const auto = defineTechnique({
  name: 'auto',
  summary:
    'Blends pooled, the item’s own last twelve periods and, in a small panel, ets. A backtest on the last quarter of ' +
    'the history sets the weights, once for intermittent items and once for regular ones.',
  equation: 'Q(u) = Σ w(k) · Qₖ(u), with the w of least pinball loss',
  parameters: {},
  learn: (_, past) => choose(past),
  start(_, { season, firstPeriod = 0 }, choice?: Choice) {
    const { lesson, blends } = choice ?? choose(emptyPast(season));
    let chosen = 'pooled';
    const forecaster = modelling((history) => {
      const pooled = new PooledPrediction(history, firstPeriod, lesson);
      const { weights, words } = pooled.profile ? blends[kindOf(pooled)] : POOLED_ALONE;
      chosen = words;
      return weights[0] === 1 ? pooled : new Blend(history, pooled, season, weights);
    });
    forecaster.describeChoice = () => chosen;
    return keepingGaps(forecaster);
  },
});
