import { randomGamma, randomNormal, randomPoisson } from 'd3-random';
import type { Random } from '../../datasets/random.ts';
import { type Compiled, type FunctionTable, toCell, toNumber } from '../formula/values.ts';

/** The random functions of a generator. They draw from the stream last given to `use`. */
export class Samplers {
  private uniform: Random = Math.random;
  private normal: Random = Math.random;
  private gamma: ReturnType<typeof randomGamma.source> = randomGamma;
  private poisson: ReturnType<typeof randomPoisson.source> = randomPoisson;

  readonly functions: FunctionTable<Compiled> = {
    uniform: ofTwo((low, high) => low + (high - low) * this.uniform()),
    normal: ofTwo((mean, deviation) => mean + deviation * this.normal()),
    lognormal: ofTwo((median, logDeviation) => median * Math.exp(logDeviation * this.normal())),
    gamma: ofTwo((shape, scale) => (shape >= 0 && scale >= 0 ? this.gamma(shape, scale)() : Number.NaN)),
    poisson: [1, 1, (mean) => (row) => toCell(this.count(toNumber(mean(row)), 1))],
    negativeBinomial: ofTwo((mean, varianceToMean) => this.count(mean, varianceToMean)),
  };

  /** The samplers keep a spare normal value, which must not pass from one stream to the next. */
  use(stream: Random): void {
    this.uniform = stream;
    this.normal = randomNormal.source(stream)();
    this.gamma = randomGamma.source(stream);
    this.poisson = randomPoisson.source(stream);
  }

  /** A Poisson count, whose rate is a gamma variable where the variance is to exceed the mean. */
  private count(mean: number, varianceToMean: number): number {
    if (!(mean >= 0 && mean < 1e15 && varianceToMean >= 1)) return Number.NaN;
    const excess = varianceToMean - 1;
    return this.poisson(excess > 0 && mean > 0 ? this.gamma(mean / excess, excess)() : mean)();
  }
}

function ofTwo(draw: (a: number, b: number) => number): FunctionTable<Compiled>[string] {
  return [2, 2, (a, b) => (row) => toCell(draw(toNumber(a(row)), toNumber(b(row))))];
}
