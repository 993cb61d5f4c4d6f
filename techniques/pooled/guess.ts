import type { Profile } from './profile.ts';
import { MOST_VARIANCE } from './sizes.ts';

/** What an item's own history suggests for its total demand over some periods. The network corrects it. */
export interface Guess {
  readonly span: number;
  /** Periods from the origin to the middle of the span. */
  readonly distance: number;
  /** The log odds of any demand. */
  readonly odds: number;
  /** The centre and deviation of the total's logarithm, given that there is some. */
  readonly centre: number;
  readonly spread: number;
  /** That logarithm if every demand were as large as the largest so far. */
  readonly record: number;
  /** Means over the span: the logarithm of the seasonal index, and what the item's season shows beyond it. */
  readonly season: number;
  readonly doubted: number;
  readonly surplus: number;
}

/** Half of an item's slope is carried on at this much evidence of it, and it dies away over about this many periods. */
const HALF_TRUSTED = 60;
const TREND_REACH = 20;

/** A seasonal index scales a small chance, and never takes a large one to certainty. */
function inSeason(chance: number, index: number): number {
  if (index <= 1) return chance * index;
  const rise = chance * (index - 1);
  return chance + (rise * (1 - chance)) / (rise + 1 - chance);
}

/** For the `span` periods that follow the next `wait`. */
export function guessOf({ calendar, season, occurrence, sizes, next }: Profile, wait: number, span: number): Guess {
  const { chance } = occurrence;
  const { level, gain } = sizes.memories;
  let index = 0;
  let doubted = 0;
  let surplus = 0;
  let none = 1;
  let expected = 0;
  for (let step = wait; step < wait + span; step++) {
    const place = (next + step) % calendar.sizes.length;
    const now = inSeason(chance, calendar.chances[place]);
    none *= 1 - now;
    expected += now;
    index += season.indices[place];
    doubted += season.doubted[place];
    surplus += occurrence.surplus[place];
  }
  // The total is a sum of this many sizes, on average, and is matched to a log-normal by its mean and variance.
  const demands = expected / (1 - none);
  const variance = sizes.dispersion;
  const noise = Math.log(1 + (Math.exp(variance) - 1 + (1 - chance) * (1 - 1 / demands)) / demands);
  // The level wanders before and during the span, and an error in it is shared by all the span's demands.
  const wander = variance * gain * chance * (gain * (wait + (span - 1) / 3) + (1 - 1 / demands) / 2);
  const scale = Math.log((demands * index) / span);
  const distance = wait + (span + 1) / 2;
  const clear = sizes.trendEvidence / HALF_TRUSTED;
  // The level lags behind a trend, so that is made up too.
  const ahead = (1 - gain) / gain + TREND_REACH * (1 - Math.exp(-distance / TREND_REACH));
  const trend = (sizes.slope * ahead * clear * clear) / (1 + clear * clear);
  return {
    span,
    distance,
    odds: Math.log((1 - none) / Math.max(none, 1e-5)),
    centre: level + trend + scale + sizes.lift - noise / 2,
    spread: Math.sqrt((noise + wander) / (1 + (noise + wander) / MOST_VARIANCE)),
    record: sizes.largest + Math.max(0, trend) + scale,
    season: Math.log(index / span),
    doubted: doubted / span,
    surplus: surplus / span,
  };
}
