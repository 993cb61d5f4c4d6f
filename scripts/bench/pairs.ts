import type { Measurement } from './measure.ts';
import { megabytes, type Row, seconds, times } from './row.ts';

const PAIRS = 5;

interface Pair {
  readonly ours: Measurement;
  readonly yardstick: Measurement;
}

/** A job and its yardstick, run in turns so that a slow spell of the machine falls on both. */
export class Pairs {
  /** From the least speed-up to the greatest. */
  readonly all: readonly Pair[];

  private constructor(all: readonly Pair[]) {
    this.all = all.toSorted((a, b) => speedUp(a) - speedUp(b));
  }

  static async of(ours: () => Promise<Measurement>, yardstick: () => Promise<Measurement>): Promise<Pairs> {
    const all: Pair[] = [];
    while (all.length < PAIRS) all.push({ yardstick: await yardstick(), ours: await ours() });
    return new Pairs(all);
  }

  get median(): Pair {
    return this.all[PAIRS >> 1];
  }

  peakBytes(side: keyof Pair): number {
    return Math.max(...this.all.map((pair) => pair[side].peakBytes));
  }

  /** For a job that must be some times as fast as its yardstick. */
  asFastAs(leastTimes: number): Omit<Row, 'work' | 'target'> {
    const { ours, yardstick } = this.median;
    const [least, median, most] = [this.all[0], this.median, this.all[PAIRS - 1]].map(speedUp);
    const range = `${least.toFixed(2)} to ${most.toFixed(2)}`;
    return {
      measured: `${seconds(ours.seconds)} against ${seconds(yardstick.seconds)}: ${times(median)} as fast (${range})`,
      memory: `${megabytes(this.peakBytes('ours'))} against ${megabytes(this.peakBytes('yardstick'))}`,
      met: median >= leastTimes,
    };
  }
}

function speedUp({ ours, yardstick }: Pair): number {
  return yardstick.seconds / ours.seconds;
}
