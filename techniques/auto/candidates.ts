import type { Distribution } from '../distribution.ts';
import { ets } from '../ets/ets.ts';
import type { PooledPrediction } from '../pooled/prediction.ts';
import { drawnFrom } from '../probabilistic/sample.ts';
import { replay } from '../support/refitting.ts';

/** A candidate's view of each period ahead; 1 is the next. */
export type Outlook = (step: number) => Distribution;

/** Intermittent demand leaves at least a tenth of periods empty. Each kind has its own blend. */
export type Kind = 'intermittent' | 'regular';

export const kindOf = ({ profile }: PooledPrediction): Kind =>
  profile && profile.occurrence.chance > 0.9 ? 'regular' : 'intermittent';

const WINDOW = 12;
/** Twelve periods say nothing of a level above this. */
const HIGHEST_SEEN = 0.9;

/** The item's own latest periods. Their upper tail is borrowed from the pooled distribution. */
function recent(history: readonly number[], pooled: PooledPrediction): Outlook {
  const demands: number[] = [];
  for (let at = history.length - 1; at >= 0 && demands.length < WINDOW; at--) {
    if (!Number.isNaN(history[at])) demands.push(Math.max(0, history[at]));
  }
  const seen = drawnFrom(demands);
  return (step) => ({
    mean: seen.mean(step),
    quantile(level: number): number {
      const own = (seen.distribution(step) as Distribution).quantile(Math.min(level, HIGHEST_SEEN));
      if (level <= HIGHEST_SEEN) return own;
      const tail = pooled.distribution(step);
      return own + tail.quantile(level) - tail.quantile(HIGHEST_SEEN);
    },
  });
}

/** Never below zero. Where ETS cannot be fitted, as with a missing period, the pooled distribution stands in. */
function smoothed(history: readonly number[], pooled: PooledPrediction, season: number): Outlook {
  const started = ets.start({ error: 'auto', trend: 'auto', seasonality: 'auto' }, { season, driver: () => undefined });
  const fitted = typeof started === 'string' || history.some(Number.isNaN) ? undefined : replay(started, history);
  return (step) => {
    const made = fitted?.distribution?.(step);
    if (typeof made !== 'object' || !Number.isFinite(made.mean)) return pooled.distribution(step);
    return { mean: Math.max(0, made.mean), quantile: (level) => Math.max(0, made.quantile(level)) };
  };
}

interface Candidate {
  readonly spec: string;
  outlook(history: readonly number[], pooled: PooledPrediction, season: number): Outlook;
}

/** What `auto` blends, in the order of its weights. */
export const CANDIDATES: readonly Candidate[] = [
  { spec: 'pooled', outlook: (_, pooled) => (step) => pooled.distribution(step) },
  { spec: `empirical(window=${WINDOW})`, outlook: recent },
  { spec: 'ets', outlook: smoothed },
];
