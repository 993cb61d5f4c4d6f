import { defineMetric } from '../metric.ts';
import { quantile } from '../significance/quantile.ts';
import { observed, trainingValues, whyNoScale } from '../training.ts';
import { levels, meanPinball, PINBALL, pinballLoss } from './loss.ts';

export const relativePinball = defineMetric({
  name: 'relative-pinball',
  summary:
    'Pinball loss over that of the training demand’s own quantiles in training. It is Damato, Azzimonti and ' +
    'Corani’s sQ at one level, and their SRPS over several.',
  equation: `mean P / mean P in training of the training quantiles (R’s type 7), where ${PINBALL}`,
  best: 'lowest',
  parameters: { levels },
  levels: ({ levels }) => levels,
  score(forecasts, { levels }) {
    const loss = meanPinball(forecasts, levels);
    if (typeof loss === 'string') return loss;
    const sorted = observed(trainingValues(forecasts)).slice().sort();
    let total = 0;
    for (const level of levels) {
      const own = quantile(sorted, level);
      for (const demand of sorted) total += pinballLoss(demand, own, level);
    }
    const scale = total / (levels.length * sorted.length);
    return scale > 0 ? loss / scale : whyNoScale(scale);
  },
});
