import { randomGamma, randomNormal, randomPoisson } from 'd3-random';
import type { Random } from '../../../datasets/random.ts';
import { type Entry, type FunctionTable, toCell, toNumber } from '../../tables/formula/values.ts';

/** Below this mean, walking up the distribution is several times faster than mixing a gamma and a Poisson. */
const SMALL_COUNT = 30;

/** The random functions of a generator. They draw from the stream last given to `use`. */
export class Samplers {
  private uniform: Random = Math.random;
  private normals: Random | undefined;
  private gammas: typeof randomGamma | undefined;
  private poissons: typeof randomPoisson | undefined;

  readonly functions: FunctionTable = {
    uniform: ofTwo((low, high) => low + (high - low) * this.uniform()),
    normal: ofTwo((mean, deviation) => mean + deviation * this.normal()),
    lognormal: ofTwo((median, logDeviation) => median * Math.exp(logDeviation * this.normal())),
    gamma: ofTwo((shape, scale) => this.gamma(shape, scale)),
    poisson: [1, 1, (mean) => (row) => toCell(this.count(toNumber(mean(row)), 1))],
    negativeBinomial: ofTwo((mean, varianceToMean) => this.count(mean, varianceToMean)),
  };

  /** The samplers keep a spare normal value, which must not pass from one stream to the next. */
  use(stream: Random): void {
    this.uniform = stream;
    this.normals = undefined;
    this.gammas = undefined;
    this.poissons = undefined;
  }

  private normal(): number {
    this.normals ??= randomNormal.source(this.uniform)();
    return this.normals();
  }

  private gamma(shape: number, scale: number): number {
    this.gammas ??= randomGamma.source(this.uniform);
    return shape >= 0 && scale >= 0 && shape < Infinity ? this.gammas(shape, scale)() : Number.NaN;
  }

  /** A Poisson count, whose rate is a gamma variable where the variance is to exceed the mean. */
  private count(mean: number, varianceToMean: number): number {
    const excess = varianceToMean - 1;
    if (!(mean >= 0 && mean < 1e15 && excess >= 0)) return Number.NaN;
    if (mean < SMALL_COUNT && excess < SMALL_COUNT) return invertCount(this.uniform(), mean, excess);
    this.poissons ??= randomPoisson.source(this.uniform);
    return this.poissons(excess > 0 && mean > 0 ? this.gamma(mean / excess, excess) : mean)();
  }
}

/** The least count whose cumulative probability exceeds `quantile`. */
function invertCount(quantile: number, mean: number, excess: number): number {
  let probability = Math.exp(excess > 0 ? (-mean * Math.log1p(excess)) / excess : -mean);
  let count = 0;
  for (let left = quantile - probability; left >= 0 && probability > 1e-300; left -= probability) {
    probability *= (mean + count * excess) / ((1 + excess) * ++count);
  }
  return count;
}

function ofTwo(draw: (a: number, b: number) => number): Entry {
  return [2, 2, (a, b) => (row) => toCell(draw(toNumber(a(row)), toNumber(b(row))))];
}
