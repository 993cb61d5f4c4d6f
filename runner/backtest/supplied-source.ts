import type { ForecastSource } from '../../datasets/forecasts/supplied.ts';
import { throughQuantiles } from '../../techniques/distributions/through-quantiles.ts';
import type { ConfiguredTechnique, Forecaster, ItemContext, Reason } from '../../techniques/technique.ts';
import type { Feed } from './feed.ts';
import type { ScheduledForecasts } from './supplied-cells.ts';

function lookUp(table: ScheduledForecasts, { points, levels, quantiles }: ForecastSource, feed: Feed): Forecaster {
  const end = table.offsets[feed.item + 1];
  let origin = feed.firstPeriod - feed.demand.starts[feed.item];
  let first = table.offsets[feed.item];

  /** The row of a step from the present origin, or -1. */
  function rowOf(step: number): number {
    while (first < end && table.origins[first] < origin) first++;
    for (let row = first; row < end && table.origins[row] === origin; row++) if (table.steps[row] === step) return row;
    return -1;
  }

  const advance = (): void => {
    origin++;
  };
  const forecaster: Forecaster = {
    observe: advance,
    observeMissing: advance,
    forecast(horizon: Float64Array): Float64Array {
      for (let step = 0; step < horizon.length; step++) horizon[step] = points[rowOf(step + 1)] ?? Number.NaN;
      return horizon;
    },
  };
  if (levels.length === 0) return forecaster;
  return {
    ...forecaster,
    distribution(step: number): ReturnType<typeof throughQuantiles> | Reason {
      const row = rowOf(step);
      const values = quantiles.map((column) => column[row]);
      return values.every(Number.isFinite) ? throughQuantiles(points[row], levels, values) : 'a quantile is missing';
    },
  };
}

/** A column of the supplied forecasts as a technique, so that the backtest treats it as it does any other. */
export function sourceTechnique(source: number): ConfiguredTechnique {
  return {
    parts: [],
    needsEveryPeriod: false,
    minimumHistory: () => 1,
    start(item: ItemContext): Forecaster | Reason {
      // No spec can wrap a source, so its context is always the feed itself.
      const feed = item as Feed;
      const table = feed.demand.supplied as ScheduledForecasts;
      return lookUp(table, table.sources[source], feed);
    },
  };
}
