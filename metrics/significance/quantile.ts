/** Interpolates between values in ascending order, as R's type 7 does. NaN where there are none. */
export function quantile(sorted: ArrayLike<number>, p: number): number {
  if (sorted.length === 0) return Number.NaN;
  const place = (sorted.length - 1) * p;
  const below = sorted[Math.floor(place)];
  const above = sorted[Math.ceil(place)];
  const weight = place - Math.floor(place);
  return below === above ? below : (1 - weight) * below + weight * above;
}
