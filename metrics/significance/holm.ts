/** Holm's step-down adjustment for a family of tests, in the order given. */
export function holm(ps: ArrayLike<number>): number[] {
  const adjusted = Array.from(ps);
  const order = adjusted.map((_, index) => index).filter((index) => !Number.isNaN(ps[index]));
  order.sort((first, second) => ps[first] - ps[second]);
  let highest = 0;
  for (const [place, index] of order.entries()) {
    highest = Math.max(highest, (order.length - place) * ps[index]);
    adjusted[index] = Math.min(1, highest);
  }
  return adjusted;
}
