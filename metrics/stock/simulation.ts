import { parameter, type Settings } from '../../techniques/parameters.ts';
import { emptyVector } from '../../techniques/support/vector.ts';
import type { Reason } from '../../techniques/technique.ts';
import type { Forecasts } from '../metric.ts';
import { normalQuantile } from '../significance/distributions.ts';
import { mean, sumOfSquares } from '../significance/samples.ts';
import { observed, TOO_LITTLE_TRAINING } from '../training.ts';

export const policyParameters = {
  service: parameter.number('The target chance of no stock-out in a period. z is its normal quantile.', {
    min: 0.0001,
    max: 0.9999,
    default: 0.95,
  }),
  'warm-up': parameter.choice(
    'Opening periods left unscored. For one lead time, demand is met from an opening stock that flatters the result.',
    ['lead-time', 'none'],
  ),
};

export type Policy = Settings<typeof policyParameters>;

interface Outcome {
  readonly demanded: number;
  readonly filled: number;
  readonly meanOnHand: number;
}

/**
 * Each period: order up to the level, receive the order placed one lead time ago, clear backorders, then meet demand.
 * The opening stock is the first level, with nothing on order. Quantities are not rounded; a lead time is rounded up.
 */
export function simulateStock(forecasts: Forecasts, policy: Policy): Outcome | Reason {
  if (!isRollingOneStep(forecasts)) return 'needs one-step forecasts from consecutive origins';
  const given = forecasts.attribute('lead-time');
  if (Number.isNaN(given)) return 'no lead time';
  if (given < 0) return 'a negative lead time';
  const leadTime = Math.ceil(given);
  const { actual } = forecasts;
  const warmUp = policy['warm-up'] === 'lead-time' ? leadTime : 0;
  if (warmUp >= actual.length) return 'the lead time outlasts the periods simulated';
  const levels = orderUpToLevels(forecasts, leadTime + 1, policy.service);
  if (typeof levels === 'string') return levels;

  const orders = emptyVector();
  let position = levels[0];
  let netStock = levels[0];
  let demanded = 0;
  let filled = 0;
  let onHand = 0;
  for (let period = 0; period < actual.length; period++) {
    orders.push(Math.max(0, levels[period] - position));
    position += orders[period] - actual[period];
    if (period >= leadTime) netStock += orders[period - leadTime];
    const available = Math.max(0, netStock);
    netStock -= actual[period];
    if (period < warmUp) continue;
    // A return goes back into stock, and is not demand to be filled.
    const demand = Math.max(0, actual[period]);
    demanded += demand;
    filled += Math.min(demand, available);
    onHand += Math.max(0, netStock);
  }
  return { demanded, filled, meanOnHand: onHand / (actual.length - warmUp) };
}

function isRollingOneStep({ actual, lastSeen, steps, span }: Forecasts): boolean {
  for (let origin = 1; origin < lastSeen.length; origin++) if (lastSeen[origin] !== actual[origin - 1]) return false;
  return steps === 1 && span === 1;
}

/** The error variance starts as the variance of training demand, and takes in each error only once it is known. */
function orderUpToLevels(forecasts: Forecasts, periodsCovered: number, service: number): number[] | Reason {
  const { actual, forecast } = forecasts;
  const history = observed(forecasts.training);
  if (history.length < 2) return TOO_LITTLE_TRAINING;
  const z = normalQuantile(service);
  const levels = emptyVector();
  let squares = sumOfSquares(history, mean(history));
  for (let period = 0; period < actual.length; period++) {
    const variance = squares / (history.length - 1 + period);
    levels.push(Math.max(0, periodsCovered * forecast[period] + z * Math.sqrt(periodsCovered * variance)));
    squares += (actual[period] - forecast[period]) ** 2;
  }
  return levels;
}
