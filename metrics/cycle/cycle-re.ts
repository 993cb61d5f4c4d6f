import { parameter, type Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { re } from '../relative/re.ts';
import { relativeExcess } from '../sums.ts';

const parameters = {
  cycles: parameter.choice(
    'How cycles make one figure, which the paper leaves open: the ratio of their sums, or the mean of their ratios.',
    ['pooled', 'averaged'],
  ),
};

export const cycleRe = defineMetric({
  name: 'cycle-re',
  summary: "Markland's relative cycle error (Eq. 12). Positive where the forecasts are too high.",
  equation: 'Σ E / Σ actual, where E = Σ (forecast - actual) over the horizon of one origin',
  best: { nearest: 0 },
  parameters,
  score: (forecasts: Forecasts, { cycles }: Settings<typeof parameters>): number | Reason =>
    cycles === 'pooled' ? relativeExcess(forecasts) : re.score(forecasts, {}),
});
