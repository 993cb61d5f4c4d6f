import type { Distribution } from '../distribution.ts';
import type { Forecaster, Reason } from '../technique.ts';
import { emptyVector } from './vector.ts';

/** What a technique makes of one history. Step 1 is the next period. */
export interface Prediction {
  mean(step: number): number;
  distribution(step: number): Distribution | Reason;
  leadTimeDistribution(periods: number): Distribution | Reason;
  readonly estimates?: Readonly<Record<string, number>>;
}

/** A forecaster with distributions, which works from the whole history once for each origin that it is asked about. */
export function modelling(predict: (history: readonly number[]) => Prediction | Reason): Forecaster {
  const history = emptyVector();
  let latest: Prediction | Reason | undefined;
  const ask = <T>(question: (prediction: Prediction) => T): T | Reason => {
    latest ??= predict(history);
    return typeof latest === 'string' ? latest : question(latest);
  };
  return {
    observe(demand: number): void {
      history.push(demand);
      latest = undefined;
    },
    forecast: (horizon) =>
      ask((prediction) => {
        for (let step = 0; step < horizon.length; step++) horizon[step] = prediction.mean(step + 1);
        return horizon;
      }),
    distribution: (step) => ask((prediction) => prediction.distribution(step)),
    leadTimeDistribution: (periods) => ask((prediction) => prediction.leadTimeDistribution(periods)),
    estimates(): Readonly<Record<string, number>> {
      const found = ask((prediction) => prediction.estimates ?? {});
      return typeof found === 'string' ? {} : found;
    },
  };
}
