import type { Past } from '../technique.ts';

/**
 * The items that have had demand, by their recent volume. Any even sample of them spans small and large, and what is
 * learnt does not depend on the order of the file.
 */
export function itemsWithDemand(past: Past): number[] {
  const volumes = new Float64Array(past.items);
  const items: number[] = [];
  for (let item = 0; item < past.items; item++) {
    const history = past.history(item);
    let volume = 0;
    for (let at = 0; at < history.length; at++) volume = 0.97 * volume + (Math.max(0, history[at]) || 0);
    volumes[item] = volume;
    if (volume > 0) items.push(item);
  }

  return items.sort((one, other) => volumes[one] - volumes[other] || past.firstPeriod(one) - past.firstPeriod(other));
}

/** At most `most` of them, evenly spaced. */
export function evenSample(items: readonly number[], most: number): readonly number[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / most)]);
}
