import { summarised } from './layout/summaries.ts';

/** Short or constant series can add up by chance, so an item with an ordinary name needs this much proof. */
const FEWEST_PARTS = 3;
const FEWEST_LEVELS = 5;

/** True where two sums differ by no more than the rounding error of adding fractions. */
export function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(b);
}

/**
 * The items that their numbers show to be sums of other items. `values` has every period of every item. `doubled`
 * says that they add up to twice the file's own grand total.
 */
export function findHiddenTotals(ids: readonly string[], values: Float64Array, doubled: boolean): number[] {
  const periods = values.length / ids.length;
  const seriesOf = (item: number): Float64Array => values.subarray(item * periods, (item + 1) * periods);
  const overall = [ids.length - 1, 0].find((candidate) => sumsAllOthers(ids, values, candidate));
  if (overall !== undefined) return [overall];
  const subtotals = namedSubtotals(ids, seriesOf);
  return subtotals.length > 0 ? subtotals : groupHeads(ids.length, seriesOf, doubled);
}

function sumsAllOthers(ids: readonly string[], values: Float64Array, candidate: number): boolean {
  const periods = values.length / ids.length;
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
    if (!agree(sum, total)) return false;
    levels.add(total);
  }
  if (summarised(ids[candidate]) !== undefined) return parts.size > 1;
  return parts.size >= FEWEST_PARTS && levels.size >= FEWEST_LEVELS;
}

/** `Total brakes` below the items that add up to it. */
function namedSubtotals(ids: readonly string[], seriesOf: (item: number) => Float64Array): number[] {
  const found: number[] = [];
  const sums = new Float64Array(seriesOf(0).length);
  const last = ids.findLastIndex((id) => summarised(id) !== undefined);
  for (let item = 0; item <= last; item++) {
    const series = seriesOf(item);
    if (summarised(ids[item]) !== undefined && sums.some(Boolean) && matches(sums, series)) {
      found.push(item);
      sums.fill(0);
    } else addTo(sums, series);
  }
  return found;
}

/** A compact pivot table puts each group's sum above its items, under a name that gives nothing away. */
function groupHeads(items: number, seriesOf: (item: number) => Float64Array, doubled: boolean): number[] {
  const heads: number[] = [];
  let shared = 0;
  for (let item = 0; item < items; ) {
    if (!seriesOf(item++).some(Boolean)) continue;
    const head = seriesOf(item - 1);
    heads.push(item - 1);
    const sums = new Float64Array(head.length);
    let parts = 0;
    while (!matches(sums, head)) {
      if (item === items || sums.some((sum, period) => sum > head[period] + 1e-6)) return [];
      if (seriesOf(item).some(Boolean)) parts++;
      addTo(sums, seriesOf(item++));
    }
    if (parts > 1 && new Set(head).size > 1) shared++;
  }
  return shared > 1 || doubled ? heads : [];
}

function matches(sums: Float64Array, series: Float64Array): boolean {
  return sums.every((sum, period) => agree(sum, series[period]));
}

function addTo(sums: Float64Array, series: Float64Array): void {
  for (let period = 0; period < sums.length; period++) sums[period] += series[period];
}
