/** Finds the item, or the few, without which the answer would be another. */

import { sum } from '../../../metrics/sums.ts';
import { type Evaluation, isYardstick, largest, lossesOf, type MetricScores } from './evaluation.ts';
import { leadOver, type Ranking, rank, SMALL_LEAD } from './ranking.ts';

export interface DecidingItems {
  readonly ids: readonly string[];
  /** Where they make most of one technique's total score: that technique, and their share of it from 0 to 1. */
  readonly weight?: { readonly technique: string; readonly share: number };
  /** The ranking on all the other items. */
  readonly without: Ranking;
}

/** Items by their places among those ranked. */
interface Suspects extends Pick<DecidingItems, 'weight'> {
  readonly places: readonly number[];
}

const MOST_SUSPECTS = 5;
/** Among fewer items than this for each suspect, it is no surprise that the suspects make half of a total. */
const ITEMS_PER_SUSPECT = 5;
const FEWEST_ITEMS = 3;

/** The heaviest item, the heaviest two and so on, wherever they make over half of a technique's total. */
function heavyItems(technique: string, losses: Float64Array): Suspects[] {
  const total = sum(losses);
  const heaviest = largest(losses, Math.min(MOST_SUSPECTS, Math.floor(losses.length / ITEMS_PER_SUSPECT)));
  return heaviest.flatMap((_, count) => {
    const places = heaviest.slice(0, count + 1);
    const share = places.reduce((carried, place) => carried + losses[place], 0) / total;
    return losses[places[0]] > 0 && share > 0.5 && share <= 1 ? [{ places, weight: { technique, share } }] : [];
  });
}

/** The item on which the best gains most over a rival. */
function greatestGain(best: Float64Array, rival: Float64Array): Suspects {
  let place = 0;
  for (let at = 1; at < best.length; at++) if (rival[at] - best[at] > rival[place] - best[place]) place = at;
  return { places: [place] };
}

/** Whether the best falls behind a rival once the suspects are gone. */
function reverses({ places }: Suspects, best: Float64Array, rival: Float64Array): boolean {
  const [ours, theirs] = [best, rival].map((losses) =>
    places.reduce((rest, place) => rest - losses[place], sum(losses)),
  );
  return (100 * (ours - theirs)) / Math.abs(ours) >= SMALL_LEAD;
}

export function decidingItems(
  evaluation: Evaluation,
  measure: MetricScores,
  { best, advised }: Ranking,
): DecidingItems | undefined {
  const { items } = measure;
  if (items.length < FEWEST_ITEMS) return undefined;
  const rivals = measure.entries.filter(({ technique }) => !isYardstick(technique));
  if (rivals.length < 2) return undefined;
  const losses = rivals.map((entry) => lossesOf(measure, entry, items));
  const ofBest = losses[rivals.findIndex(({ technique }) => technique === best.technique)];
  const suspects = [
    ...heavyItems(best.technique, ofBest),
    ...losses.flatMap((ofRival, place) =>
      [...heavyItems(rivals[place].technique, ofRival), greatestGain(ofBest, ofRival)].filter((each) =>
        reverses(each, ofBest, ofRival),
      ),
    ),
  ].sort((a, b) => Number(!a.weight) - Number(!b.weight) || a.places.length - b.places.length);
  const tried = new Set<string>();
  for (const { places, weight } of suspects) {
    if (tried.has(String(places))) continue;
    tried.add(String(places));
    const others = items.filter((_, place) => !places.includes(place));
    const without = rank(evaluation, measure, others);
    const falls = ({ technique }: { technique: string }): boolean =>
      (leadOver(without, technique)?.value ?? 0) >= SMALL_LEAD;
    if (falls(best) || (falls(advised) && without.advised.technique !== advised.technique)) {
      return { ids: places.map((place) => evaluation.panel.ids[items[place]]), weight, without };
    }
  }
  return undefined;
}
