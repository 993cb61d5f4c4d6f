import { average, fitPolynomial } from '../support/series.ts';
import { vector } from '../support/vector.ts';

/** A trend is kept as far as its squared t statistic passes this. */
const CONVINCING_TREND = 10;
/** About the rate at which an item's guess follows its demand. */
const GAIN = 0.12;

/**
 * How the average item has moved about its season and any clear trend, in logarithms. However many items there are, it
 * is one short path: it says how far all may swing together, but not which way they will go next.
 */
export class Swings {
  private readonly path: readonly number[];
  private readonly followed: readonly number[];

  /** `values` begin at the start of a cycle. NaN is a period with nothing to show. */
  constructor(values: readonly number[], indices: readonly number[]) {
    const logs = values.map((value, at) => Math.log(value / indices[at % indices.length]));
    const first = logs.findIndex(Number.isFinite);
    const known = logs
      .slice(first, logs.findLastIndex(Number.isFinite) + 1)
      .map((log) => (Number.isFinite(log) ? log : 0));
    const count = known.length;
    const { level, slope } = fitPolynomial(known, 1);
    const noise = known.reduce((squares, log, at) => squares + (log - level - slope * (at + 1)) ** 2, 0) / (count - 2);
    const evidence = (slope * slope * count * (count * count - 1)) / 12 / noise;
    const trend = evidence > CONVINCING_TREND ? slope * (1 - CONVINCING_TREND / evidence) : 0;
    const centre = average(known);
    this.path = logs.map((log, at) =>
      Number.isFinite(log) ? log - centre - trend * (at - first - (count - 1) / 2) : 0,
    );
    let [weight, mean] = [0, 0];
    this.followed = vector(logs.length, (at) => {
      if (at < first) return 0;
      weight = (1 - GAIN) * weight + 1;
      mean += (this.path[at] - mean) / weight;
      return mean;
    });
  }

  /** The swing in a span of periods, beyond what a guess made `age` periods before the path ends had followed. */
  after(age: number, wait: number, span: number): number {
    const origin = this.path.length - age;
    return origin > 0 ? average(this.path, origin + wait, origin + wait + span) - this.followed[origin - 1] : 0;
  }
}
