import { InputError } from '../../../datasets/input-error.ts';
import type { Panel } from '../../../datasets/panel.ts';
import type { ConfiguredTechnique } from '../../../techniques/technique.ts';
import { checkCount } from '../../backtest/check-count.ts';
import { type EngineOptions, methodsOf } from '../../backtest/engine.ts';
import { techniqueOf } from '../../backtest/methods.ts';

export interface ForecastOptions extends EngineOptions {
  readonly horizon: number;
  /** A spec; `auto` if absent. */
  readonly technique?: string;
  /** In periods, for every item. If absent: each item's `lead-time` attribute, or else the horizon. */
  readonly leadTime?: number;
  /** The chance that the order-up-to level covers demand over the lead time; 0.95 if absent. */
  readonly serviceLevel?: number;
  /** Take a point technique's level from the spread of its own past errors, and not from a normal curve. */
  readonly calibrate?: boolean;
  /** Levels, such as 0.1 and 0.9, at which to give each period's quantile. */
  readonly quantiles?: readonly number[];
}

export interface ForecastPlan {
  readonly spec: string;
  readonly technique: ConfiguredTechnique;
  readonly horizon: number;
  readonly leadTime: number | undefined;
  readonly serviceLevel: number;
  readonly calibrate: boolean;
  readonly quantiles: readonly number[] | undefined;
}

const MOST_PERIODS = 10_000;

const isShare = (value: number): boolean => value > 0 && value < 1;
const isUsable = (leadTime: number): boolean => leadTime >= 0 && leadTime <= MOST_PERIODS;

function checkQuantiles(levels: readonly number[]): void {
  if (levels.length === 0) throw new InputError('No quantile is given. Give one or more, such as 0.1, 0.5 and 0.9.');
  for (const [place, level] of levels.entries()) {
    if (!isShare(level)) {
      throw new InputError(`A quantile cannot be ${level}. Give a share between 0 and 1, such as 0.9.`);
    }
    if (levels.indexOf(level) < place) throw new InputError(`The quantile ${level} is given twice. Give it once.`);
  }
}

/** The options, checked and with their defaults. It needs no data. */
export function planForecast(options: ForecastOptions): ForecastPlan {
  const { technique: spec = 'auto', horizon, leadTime, serviceLevel = 0.95, calibrate = false, quantiles } = options;
  checkCount('horizon', horizon ?? 0);
  if (horizon > MOST_PERIODS) throw new InputError(`The horizon cannot be ${horizon}. Give at most ${MOST_PERIODS}.`);
  if (leadTime !== undefined && !isUsable(leadTime)) {
    throw new InputError(`The lead time cannot be ${leadTime}. Give a number of periods from 0 to ${MOST_PERIODS}.`);
  }
  if (!isShare(serviceLevel)) {
    throw new InputError(`The service level cannot be ${serviceLevel}. Give a share between 0 and 1, such as 0.95.`);
  }
  if (quantiles) checkQuantiles(quantiles);
  const technique = techniqueOf(spec, methodsOf(options));
  return { spec, technique, horizon, leadTime, serviceLevel, calibrate, quantiles };
}

/** Undefined where the item's own lead time is wanted, and is missing or out of range. */
export function leadTimeOf(panel: Panel, item: number, plan: ForecastPlan): number | undefined {
  const given = plan.leadTime ?? panel.attributes.get('lead-time')?.[item] ?? plan.horizon;
  return typeof given === 'number' && isUsable(given) ? given : undefined;
}
