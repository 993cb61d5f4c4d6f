import type { Reason } from '../technique.ts';

export const NO_SEASON: Reason = 'the data has no seasonal cycle';
export const NOT_POSITIVE: Reason = 'multiplicative seasonality needs demand above zero in every period';
