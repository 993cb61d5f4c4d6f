import type { Reason } from '../technique.ts';

export const NOT_WHOLE: Reason = 'a distribution of counts needs demand in whole units';

export const isCount = (demand: number): boolean => Number.isInteger(demand) && demand >= 0;
