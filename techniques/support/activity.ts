import { type Parameter, parameter } from '../parameters.ts';
import type { ItemContext, Reason } from '../technique.ts';

/** An item's activity in a period, counted from 0. NaN where it is missing, negative or not yet planned. */
export type Activity = (period: number) => number;

export const UNKNOWN_ACTIVITY: Reason = 'the driver is missing or negative in a period of the history';
export const UNPLANNED_ACTIVITY: Reason = 'the driver is not known for the periods to forecast';
export const NO_ACTIVITY: Reason = 'the history has too little activity';

export const driver: Parameter<string | undefined> = parameter.optional(
  parameter.name('The measure of activity, such as flying hours; calendar time if absent.'),
);

const calendarTime: Activity = () => 1;

export function activityOf(item: ItemContext, name: string | undefined): Activity | Reason {
  if (name === undefined) return calendarTime;
  const values = item.driver(name);
  if (!values) return `the data has no driver named "${name}"`;
  return (period) => (values[period] >= 0 ? values[period] : NaN);
}

/** Turns rates into demand, in place, for the periods from `first` on. */
export function timesPlanned(rates: Float64Array, activity: Activity, first: number): Float64Array | Reason {
  for (let step = 0; step < rates.length; step++) {
    const planned = activity(first + step);
    if (Number.isNaN(planned)) return UNPLANNED_ACTIVITY;
    rates[step] *= planned;
  }
  return rates;
}
