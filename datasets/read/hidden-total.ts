import { summarised } from './layout/names.ts';

/** Short or constant series can add up by chance, so an item with an ordinary name needs this much proof. */
const FEWEST_PARTS = 3;
const FEWEST_LEVELS = 5;

/** The first or last item, if it equals the sum of all the others in every period: a total under an unfamiliar name. */
export function findHiddenTotal(ids: readonly string[], values: Float64Array): number | undefined {
  const periods = values.length / ids.length;
  return [ids.length - 1, 0].find((candidate) => {
    const levels = new Set<number>();
    const parts = new Set<number>();
    for (let period = 0; period < periods; period++) {
      const total = values[candidate * periods + period];
      let sum = 0;
      for (let item = 0; item < ids.length; item++) {
        const value = item === candidate ? 0 : values[item * periods + period];
        if (value !== 0 && parts.size < FEWEST_PARTS) parts.add(item);
        sum += value;
      }
      if (Math.abs(sum - total) > 1e-9 * Math.abs(total)) return false;
      levels.add(total);
    }
    if (summarised(ids[candidate]) !== undefined) return parts.size > 1;
    return parts.size >= FEWEST_PARTS && levels.size >= FEWEST_LEVELS;
  });
}
