export const ERRORS = ['additive', 'multiplicative'] as const;
export const TRENDS = ['none', 'linear', 'damped'] as const;
export const SEASONS = ['none', 'additive', 'multiplicative'] as const;

/** One member of the family of Hyndman, Koehler, Ord and Snyder. */
export interface Form {
  readonly error: (typeof ERRORS)[number];
  readonly trend: (typeof TRENDS)[number];
  readonly seasonality: (typeof SEASONS)[number];
}

/** The gains of the level, slope and season, the damping, and the state that they act on. */
export interface Model {
  alpha: number;
  beta: number;
  gamma: number;
  phi: number;
  level: number;
  slope: number;
  /** By place in the cycle, counted from the first period of the history. One zero where there is no season. */
  readonly indices: number[];
}

/** A form fitted to a history. Its model has the state after the last period. */
export interface Fit {
  readonly form: Form;
  readonly model: Model;
  readonly periods: number;
  /** Of a one-step error: in units if errors are additive, and as a share of the forecast if not. */
  readonly sigma: number;
  readonly aicc: number;
}

/** The gains, damping and starting state that a form has to estimate. */
export function unknowns({ trend, seasonality }: Form, season: number): number {
  return 2 + { none: 0, linear: 2, damped: 3 }[trend] + (seasonality === 'none' ? 0 : season);
}
