import type { SuppliedForecasts } from '../../../datasets/forecasts/supplied.ts';
import { InputError } from '../../../datasets/input-error.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { counted } from '../../../datasets/read/wording.ts';
import { checkCount } from '../../backtest/check-count.ts';
import { type EngineOptions, methodsOf, ownMethodsOf } from '../../backtest/engine.ts';
import { gridOf, metricOf } from '../../backtest/methods.ts';

export interface CompareOptions extends EngineOptions {
  /** Periods to forecast from each origin; 3 if absent. */
  readonly horizon?: number;
  /** Origins, one period apart; 12 if absent, or fewer where the history is short. */
  readonly origins?: number;
  /** Specs of the techniques to compare. If absent: a built-in selection, and your own that need no settings. */
  readonly candidates?: readonly string[];
  /** Specs of the metrics to score by. The first ranks. */
  readonly scoreBy?: readonly string[];
  /** From `readForecasts`, to rank beside the techniques. Their origins and horizon serve unless those are given. */
  readonly forecasts?: SuppliedForecasts;
  /** Ranks by the stock decision: the service that levels set for this chance achieve, and the stock that they hold. */
  readonly serviceLevel?: number;
  /** With a service level: in periods, for every item. If absent: each item's `lead-time` attribute, or else the horizon. */
  readonly leadTime?: number;
  /** With a service level: the symbol to write before an amount of money, such as `£`. */
  readonly currency?: string;
}

/** The options with every default filled in. */
export interface Plan {
  readonly horizon: number;
  readonly origins: number;
  readonly techniques: readonly string[];
  readonly metrics: readonly string[];
  /** The headings of any forecasts made elsewhere. */
  readonly sources?: readonly string[];
  /** Present where the stock decision ranks. The horizon is then the median lead time. */
  readonly serviceLevel?: number;
}

export const DEFAULT_HORIZON = 3;
export const DEFAULT_ORIGINS = 12;
const DEFAULT_METRICS = ['msse', 'rmsse', 'mase', 'mae', 'bias'];
/** Simplest first, since the earlier of two that tie is preferred. */
const DEFAULT_TECHNIQUES = [
  'naive',
  'seasonal-naive',
  'zero',
  'mean',
  'moving-average(window=6)',
  'ses(alpha=0.1)',
  'croston(alpha=0.1)',
  'sba(alpha=0.1)',
  'tsb(alpha=0.1, beta=0.1)',
  'gamma-poisson',
  'damped-trend',
  'combination',
  'ses-fitted',
  'theta',
  'adida',
  'imapa',
];

/** The rule that savings are measured against. */
export const TEXTBOOK_RULE = 'ses-normal';
const STOCK_TECHNIQUES = [
  TEXTBOOK_RULE,
  'mean',
  'ses(alpha=0.1)',
  'sba(alpha=0.1)',
  'tsb(alpha=0.1, beta=0.1)',
  'empirical',
  'poisson',
  'negative-binomial',
  'hurdle',
  'distribution-fitting',
  'willemain',
  'iets',
  'auto',
];

function checkStockOptions({ serviceLevel, leadTime }: CompareOptions): void {
  if (serviceLevel !== undefined && !(serviceLevel > 0 && serviceLevel < 1)) {
    throw new InputError(`The service level cannot be ${serviceLevel}. Give a share between 0 and 1, such as 0.95.`);
  }
  if (leadTime === undefined) return;
  if (serviceLevel === undefined)
    throw new InputError('A lead time serves only to set stock. Give --service-level too, or use --horizon.');
  if (!(leadTime >= 0))
    throw new InputError(`The lead time cannot be ${leadTime}. Give a number of periods, 0 or more.`);
}

function specsOf(
  named: readonly string[] | undefined,
  defaults: string[],
  own: EngineOptions['techniques' | 'metrics'] = [],
): string[] {
  const ready = own.filter(({ parameters }) =>
    Object.values(parameters).every((each) => each.optional || each.default !== undefined),
  );
  return [...new Set(named?.length ? named : [...defaults, ...ready.map(({ name }) => name)])];
}

/** All that needs no data, so that a misspelt name is caught before a large file is read. */
export function checkedSpecs(options: CompareOptions): Pick<Plan, 'techniques' | 'metrics'> {
  checkCount('horizon', options.horizon);
  checkCount('number of origins', options.origins);
  checkStockOptions(options);
  const methods = methodsOf(options);
  const own = ownMethodsOf(options);
  const techniques = specsOf(
    options.candidates,
    options.serviceLevel === undefined ? DEFAULT_TECHNIQUES : STOCK_TECHNIQUES,
    own.techniques,
  );
  const metrics = specsOf(options.scoreBy, DEFAULT_METRICS, own.metrics);
  for (const spec of techniques) gridOf(spec, methods);
  for (const spec of metrics) metricOf(spec, methods);
  return { techniques, metrics };
}

/** The periods from each item's first known value to its end, shortest first. */
function historyLengths({ values, offsets, ids }: Panel): Uint32Array {
  const lengths = new Uint32Array(ids.length);
  for (let item = 0; item < ids.length; item++) {
    let first = offsets[item];
    while (first < offsets[item + 1] && Number.isNaN(values[first])) first++;
    lengths[item] = offsets[item + 1] - first;
  }
  return lengths.sort();
}

export function planComparison(panel: Panel, options: CompareOptions): Plan {
  const specs = checkedSpecs(options);
  const { horizon = DEFAULT_HORIZON } = options;
  const lengths = historyLengths(panel);
  const [typical, longest] = [lengths[lengths.length >> 1] ?? 0, lengths.at(-1) ?? 0];
  // At least half of a typical history is kept for training.
  const origins = options.origins ?? Math.max(1, Math.min(DEFAULT_ORIGINS, Math.floor(typical / 2) - horizon + 1));
  if (horizon + origins > longest) {
    const cure =
      longest < 2 ? 'Give a longer history.' : `Lower --horizon or --origins until their sum is ${longest} or less.`;
    const need = `A horizon of ${horizon} from ${counted(origins, 'origin')} needs ${counted(horizon + origins, 'period')}`;
    throw new InputError(`${need}, and the longest history has ${longest}. ${cure}`);
  }
  return { horizon, origins, ...specs };
}
