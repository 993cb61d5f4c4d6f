import { counted, listed } from '../../datasets/read/wording.ts';
import type { Limits, Schedule } from './supplied-schedule.ts';

/** What was scored of the forecasts made elsewhere, and what was not, a sentence each. */
export function coverageInWords({ coverage, horizon, origins }: Schedule, limits: Limits): string[] {
  const { possible, scored, missing, warmUp, unknown } = coverage;
  const gaps = Object.entries(missing)
    .filter(([, count]) => count > 0)
    .map(([source, count]) => `${counted(count, 'forecast')} of \`${source}\``);
  const whole = limits.totals ? ', with the rest of their lead times' : '';
  const fewer = typeof limits.horizon === 'number' && !limits.totals && horizon < limits.horizon;
  return [
    `Every rival is scored on the same ${counted(scored, 'cell')} of item, origin and step: ` +
      `up to ${counted(horizon, 'period')} ahead from ${counted(origins, 'origin')}.`,
    fewer && `No forecast reaches the horizon of ${limits.horizon} that was asked for.`,
    limits.origins !== undefined &&
      origins + warmUp < limits.origins &&
      `The forecasts have fewer origins than the ${limits.origins} asked for.`,
    gaps.length > 0 &&
      `Missing from the ${counted(possible, 'cell')}: ${listed(gaps)}. Those cells are left out for all${whole}.`,
    warmUp > 0 &&
      `The first origins (${counted(warmUp, 'cell')}) are not scored: their errors give a distribution to forecasts that have none.`,
    unknown > 0 &&
      `Not scored, having no known demand or no history before the origin: ${counted(unknown, 'forecast')}.`,
  ].filter((sentence) => sentence !== false);
}
