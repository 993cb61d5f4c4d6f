const TIMES_LARGER = 5;
const LEAST_LATER_DEMANDS = 5;

/** Whether the first demand, at `first`, looks like an order to fill a shelf: it dwarfs all the regular demand since. */
export function isOpeningOrder(history: ArrayLike<number>, first: number): boolean {
  let later = 0;
  for (let at = first + 1; at < history.length; at++) {
    if (history[at] * TIMES_LARGER > history[first]) return false;
    if (history[at] > 0) later++;
  }
  return later >= LEAST_LATER_DEMANDS && later > (history.length - first) / 2;
}
