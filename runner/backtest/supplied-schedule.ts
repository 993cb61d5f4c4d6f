/** Settles which of the forecasts made elsewhere are scored. Every rival is then scored on those cells, and no others. */

import type { SuppliedForecasts } from '../../datasets/forecasts/supplied.ts';
import { InputError } from '../../datasets/input-error.ts';
import { type Panel, seriesOf } from '../../datasets/panel.ts';
import { type Methods, metricOf } from './methods.ts';
import { LEAST_ERRORS } from './past-forecasts.ts';
import type { Length } from './protocol.ts';
import type { ScheduledForecasts } from './supplied-cells.ts';

export interface Limits {
  /** The most steps ahead; all that the table has if absent. */
  readonly horizon?: Length;
  /** The latest this many of the table's origins; all if absent. */
  readonly origins?: number;
  /** An origin counts only if it has every step. */
  readonly totals?: boolean;
  /** Quantiles are scored. Where a source must get them from its errors, the first origins only supply those. */
  readonly quantiles?: boolean;
}

/** Counts of cells: an item, an origin and a step. */
export interface Coverage {
  /** At the origins and steps in use, those with some history before them and a known demand. */
  readonly possible: number;
  readonly scored: number;
  /** Of the possible ones, those without a forecast, by source. */
  readonly missing: Readonly<Record<string, number>>;
  /** Of the possible ones, those set aside to supply the first errors. */
  readonly warmUp: number;
  /** Forecasts in the table that have no known demand to compare with, or no history before them. */
  readonly unknown: number;
}

export interface Schedule {
  readonly forecasts: ScheduledForecasts;
  /** The farthest step, and the number of origins, that are scored. */
  readonly horizon: number;
  readonly origins: number;
  readonly coverage: Coverage;
}

/** The origins of a table, rising, each with its steps. An item's origin is the key less `shift(item)`. */
interface Design {
  readonly origins: readonly (readonly [key: number, steps: readonly number[]])[];
  shift(item: number): number;
}

function firstKnownOf(series: Float64Array): number {
  return series.findIndex((demand) => !Number.isNaN(demand));
}

/** Origins are the same dates for all items, or the same distances from each one's end: whichever makes fewer. */
function designOf(panel: Panel, table: SuppliedForecasts, { horizon, origins }: Limits): Design {
  const dated = table.sources.filter(({ isRunning }) => !isRunning);
  const setters = dated.length > 0 ? dated : table.sources;
  const shifts = [
    (item: number): number => panel.starts[item],
    (item: number): number => panel.offsets[item] - panel.offsets[item + 1],
  ];
  const found = shifts.map(() => new Map<number, Set<number>>());
  for (let item = 0; item < panel.ids.length; item++) {
    const series = seriesOf(panel, item);
    const firstKnown = firstKnownOf(series);
    for (let row = table.offsets[item]; row < table.offsets[item + 1]; row++) {
      const [origin, step] = [table.origins[row], table.steps[row]];
      const isScorable = origin > firstKnown && Number.isFinite(series[origin + step - 1]);
      if (!isScorable || (typeof horizon === 'number' && step > horizon)) continue;
      if (setters.every(({ points }) => Number.isNaN(points[row]))) continue;
      for (const [way, steps] of found.entries()) {
        const key = origin + shifts[way](item);
        steps.set(key, (steps.get(key) ?? new Set<number>()).add(step));
      }
    }
  }
  const way = found[1].size < found[0].size ? 1 : 0;
  const all = [...found[way]].map(([key, steps]) => [key, [...steps].sort((a, b) => a - b)] as const);
  return { origins: all.sort((a, b) => a[0] - b[0]).slice(-(origins ?? all.length)), shift: shifts[way] };
}

/** The first origin at which an item's sources have made enough errors over its whole horizon. */
function endOfWarmUp(table: SuppliedForecasts, item: number, horizon: number): number {
  let errors = 0;
  for (let row = table.offsets[item]; row < table.offsets[item + 1]; row++) {
    const isMade = table.steps[row] === horizon && table.sources.every(({ points }) => !Number.isNaN(points[row]));
    if (isMade && table.origins[row] > 0 && ++errors === LEAST_ERRORS) return table.origins[row] + horizon;
  }
  return Infinity;
}

function countUnknown(panel: Panel, { offsets, origins, steps, sources }: SuppliedForecasts): number {
  let unknown = 0;
  for (let item = 0; item < panel.ids.length; item++) {
    const series = seriesOf(panel, item);
    const firstKnown = firstKnownOf(series);
    for (let row = offsets[item]; row < offsets[item + 1]; row++) {
      if (origins[row] > firstKnown && Number.isFinite(series[origins[row] + steps[row] - 1])) continue;
      if (sources.some(({ points }) => !Number.isNaN(points[row]))) unknown++;
    }
  }
  return unknown;
}

export function scoresQuantiles(metrics: readonly string[], methods: Methods): boolean {
  return metrics.some((spec) => metricOf(spec, methods).levels.length > 0);
}

function nothingToScore({ possible, warmUp }: Coverage, { periods }: Panel, { totals }: Limits): InputError {
  const cause =
    warmUp > 0
      ? `Their distribution must come from their own errors, and no origin has ${LEAST_ERRORS} earlier ones whose outcomes were known. Give forecasts from more origins${totals ? ', or quantiles and a lead time of 1' : ', or their quantiles'}.`
      : possible === 0
        ? `None within the horizon is for a period with a known demand and some history before its origin. The demand runs from ${periods[0]} to ${periods.at(-1)}.`
        : totals
          ? 'At no origin does every source reach the end of the lead time. Give forecasts that do, or a shorter lead time.'
          : 'There is no item, origin and period for which every source has one. Compare the sources one at a time.';
  return new InputError(`The forecasts cannot be scored. ${cause}`);
}

export function scheduleOf(panel: Panel, table: SuppliedForecasts, limits: Limits): Schedule {
  const { offsets, origins, steps, sources } = table;
  const design = designOf(panel, table, limits);
  const farthest = design.origins.reduce((most, [, own]) => Math.max(most, own[own.length - 1]), 0);
  const { horizon: asked = farthest } = limits;
  const isScored = new Uint8Array(new SharedArrayBuffer(origins.length));
  const missing = sources.map(() => 0);
  const hasPointSource = sources.some(({ levels }) => levels.length === 0);
  const used = new Set<number>();
  let [possible, scored, warmUp, reach] = [0, 0, 0, 0];
  for (let item = 0; item < panel.ids.length; item++) {
    const series = seriesOf(panel, item);
    const firstKnown = firstKnownOf(series);
    const horizon = typeof asked === 'number' ? asked : Math.ceil(Number(panel.attributes.get(asked)?.[item]));
    const everyStep = limits.totals ? Array.from({ length: horizon }, (_, step) => step + 1) : undefined;
    // The quantiles of periods do not add up to those of a total.
    const needsErrors = limits.quantiles && (hasPointSource || (limits.totals && horizon > 1));
    const warm = needsErrors ? endOfWarmUp(table, item, everyStep ? horizon : Math.min(horizon, farthest)) : 0;
    let row = offsets[item];
    for (const [key, designed] of design.origins) {
      const origin = key - design.shift(item);
      const known = (everyStep ?? designed).filter(
        (step) => step <= horizon && Number.isFinite(series[origin + step - 1]),
      );
      if (origin <= firstKnown || (everyStep && known.length < horizon)) continue;
      const whole = known.flatMap((step) => {
        while (row < offsets[item + 1] && (origins[row] - origin || steps[row] - step) < 0) row++;
        const hasRow = row < offsets[item + 1] && origins[row] === origin && steps[row] === step;
        const lacking = [...sources.keys()].filter((source) => !hasRow || Number.isNaN(sources[source].points[row]));
        for (const source of lacking) missing[source]++;
        return lacking.length === 0 ? [row] : [];
      });
      possible += known.length;
      if (whole.length === 0 || (everyStep && whole.length < horizon)) continue;
      if (origin < warm) {
        warmUp += whole.length;
        continue;
      }
      for (const each of whole) isScored[each] = 1;
      scored += whole.length;
      reach = Math.max(reach, steps[whole[whole.length - 1]]);
      used.add(key);
    }
  }
  const bySource = Object.fromEntries(sources.map(({ name }, source) => [name, missing[source]]));
  const coverage = { possible, scored, missing: bySource, warmUp, unknown: countUnknown(panel, table) };
  if (scored === 0) throw nothingToScore(coverage, panel, limits);
  return { forecasts: { ...table, isScored }, horizon: reach, origins: used.size, coverage };
}
