import { type Panel, seasonOf } from '../../datasets/panel.ts';
import type { ConfiguredTechnique, Lessons, Past } from '../../techniques/technique.ts';

type Series = Pick<Panel, 'values' | 'offsets' | 'starts' | 'frequency'>;

/** Learning takes far longer than forecasting, so one lesson serves this many origins. */
export const PERIODS_A_LESSON = 12;

/** Every item's demand in the `window` periods of the calendar that come before `moment`. */
function pastOf({ values, offsets, starts, frequency }: Series, moment: number, window: number): Past {
  const place = (item: number, period: number): number =>
    Math.min(offsets[item + 1], offsets[item] + Math.max(0, period - starts[item]));
  return {
    season: seasonOf(frequency),
    items: starts.length,
    history: (item) => values.subarray(place(item, moment - window), place(item, moment)),
    firstPeriod: (item) => Math.max(starts[item], moment - window),
  };
}

/** The value that occurs most often; the greatest, in a tie. */
export function commonest(count: number, valueAt: (index: number) => number): number {
  const tally = new Map<number, number>();
  for (let index = 0; index < count; index++) {
    const value = valueAt(index);
    tally.set(value, (tally.get(value) ?? 0) + 1);
  }
  return [...tally].reduce((best, each) => ((each[1] - best[1] || each[0] - best[0]) > 0 ? each : best), [0, 0])[0];
}

/**
 * The only code that shows a technique the other items' demand. It cuts all of them at one period of the calendar,
 * never later than the origin, however early or late each item begins and ends.
 */
export class Teacher {
  private readonly series: Series;
  private readonly taught = new Map<ConfiguredTechnique, Map<string, Lessons>>();
  private end: number | undefined = undefined;

  constructor(series: Series) {
    this.series = series;
  }

  /** The period of the calendar at which most items' series end. */
  get usualEnd(): number {
    const { offsets, starts } = this.series;
    this.end ??= commonest(starts.length, (item) => starts[item] + offsets[item + 1] - offsets[item]);
    return this.end;
  }

  lessonsAt(technique: ConfiguredTechnique, moment: number, window: number): Lessons | undefined {
    const known = this.taught.get(technique) ?? new Map<string, Lessons>();
    const key = `${moment} ${window}`;
    const lessons = known.get(key) ?? technique.learn?.(pastOf(this.series, moment, window));
    if (lessons) this.taught.set(technique, known.set(key, lessons));
    return lessons;
  }
}
