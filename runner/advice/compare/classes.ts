import type { Panel } from '../../../datasets/panel.ts';
import type { Plan } from './plan.ts';

/** One way to sort the items into classes. */
export interface Classification {
  readonly name: string;
  /** How the classes are drawn, as a sentence. */
  readonly rule: string;
  readonly labels: readonly string[];
  /** For each item, the place of its label. */
  readonly classes: Uint8Array;
}

// The cut-offs of Syntetos, Boylan and Croston (2005).
const INTERVAL_CUT = 1.32;
const VARIATION_CUT = 0.49;
const PATTERNS = ['smooth', 'erratic', 'intermittent', 'lumpy', 'no demand'];
const [A_SHARE, B_SHARE] = [0.8, 0.95];
const MOST_OWN_CLASSES = 20;

/** Each item's pattern and mean demand, from the periods before its first origin, so that no scored period counts. */
function profile(
  { values, offsets, ids }: Panel,
  firstOrigin: (item: number) => number,
): { patterns: Uint8Array; rates: Float64Array } {
  const patterns = new Uint8Array(ids.length);
  const rates = new Float64Array(ids.length);
  for (let item = 0; item < ids.length; item++) {
    let [periods, demands, total, squares] = [0, 0, 0, 0];
    const end = offsets[item] + firstOrigin(item);
    for (let at = offsets[item]; at < end; at++) {
      const demand = values[at];
      if (!Number.isNaN(demand)) periods++;
      if (!(demand > 0)) continue;
      demands++;
      total += demand;
      squares += demand * demand;
    }
    const size = total / demands;
    const variation = demands > 1 ? (squares - total * size) / (demands - 1) / (size * size) : 0;
    const pattern = (periods / demands >= INTERVAL_CUT ? 2 : 0) + (variation >= VARIATION_CUT ? 1 : 0);
    patterns[item] = demands === 0 ? PATTERNS.length - 1 : pattern;
    rates[item] = demands === 0 ? 0 : total / periods;
  }
  return { patterns, rates };
}

function abc(rates: Float64Array, prices: Float64Array | undefined): Classification {
  const worth = prices ? rates.map((rate, item) => rate * Math.max(0, prices[item])) : rates;
  const sorted = worth
    .map((value) => value || 0)
    .sort()
    .reverse();
  const total = sorted.reduce((sum, value) => sum + value, 0);
  const [leastA, leastB] = [A_SHARE, B_SHARE].map((share) => {
    let running = 0;
    const last = sorted.find((value) => {
      running += value;
      return running >= share * total;
    });
    return last || Infinity;
  });
  const classes = new Uint8Array(worth.length).map((_, item) => {
    if (Number.isNaN(worth[item])) return 3;
    return worth[item] >= leastA ? 0 : worth[item] >= leastB ? 1 : 2;
  });
  const basis = prices ? 'demand times price' : 'demand, as the data has no prices';
  return {
    name: prices ? 'ABC by value' : 'ABC by volume',
    rule: `A items make the first 80% of ${basis}, B the next 15% and C the rest.`,
    labels: ['A', 'B', 'C', 'no price'],
    classes,
  };
}

function ownClasses(cells: ArrayLike<string | number>): Classification {
  const labelOf = (item: number): string =>
    cells[item] === '' || Number.isNaN(cells[item]) ? '(blank)' : String(cells[item]);
  const sizes = new Map<string, number>();
  for (let item = 0; item < cells.length; item++) sizes.set(labelOf(item), (sizes.get(labelOf(item)) ?? 0) + 1);
  const largest = [...sizes].sort((a, b) => b[1] - a[1]).slice(0, MOST_OWN_CLASSES);
  const places = new Map(largest.map(([label], place) => [label, place]));
  const pooled = sizes.size > places.size ? `; all but the ${MOST_OWN_CLASSES} largest are pooled` : '';
  return {
    name: 'class',
    rule: `These are the data's own classes${pooled}.`,
    labels: [...places.keys(), '(all others)'],
    classes: new Uint8Array(cells.length).map((_, item) => places.get(labelOf(item)) ?? places.size),
  };
}

/** `firstOrigin` serves where the origins are not simply the last ones of each item. */
export function classify(panel: Panel, plan: Plan, firstOrigin?: (item: number) => number): Classification[] {
  const { offsets } = panel;
  const usual = (item: number): number => offsets[item + 1] - offsets[item] - plan.horizon - plan.origins + 1;
  const { patterns, rates } = profile(panel, firstOrigin ?? usual);
  const [prices, own] = [panel.attributes.get('price'), panel.attributes.get('class')];
  const rule =
    `Before the first origin, smooth and erratic items average under ${INTERVAL_CUT} periods between demands (ADI), ` +
    `and intermittent and lumpy ones more. The demands of erratic and lumpy items vary in size (CV² of ${VARIATION_CUT} or more).`;
  return [
    { name: 'demand pattern', rule, labels: PATTERNS, classes: patterns },
    abc(rates, prices instanceof Float64Array ? prices : undefined),
    ...(own ? [ownClasses(own)] : []),
  ];
}
