import { createRequire } from 'node:module';

type Distribution = (x: number, first: number, second?: number) => number;

/** Each package is hundreds of small modules, so none is loaded before it is called. */
export function lazily(name: string): () => Distribution {
  let loaded: Distribution | undefined;
  return (): Distribution => {
    loaded ??= createRequire(import.meta.url)(name) as Distribution;
    return loaded;
  };
}

const normal = lazily('@stdlib/stats-base-dists-normal-cdf');
const inverseNormal = lazily('@stdlib/stats-base-dists-normal-quantile');
const student = lazily('@stdlib/stats-base-dists-t-cdf');
const inverseStudent = lazily('@stdlib/stats-base-dists-t-quantile');
const chiSquare = lazily('@stdlib/stats-base-dists-chisquare-cdf');

/** From here on the normalising expansion holds far into the tails, and spares loading the t package. */
const MANY_DEGREES = 2000;

export function normalCdf(x: number): number {
  return normal()(x, 0, 1);
}

/** Good to ten digits for p down to 1e-6, which covers any service level. The package loses digits beyond that. */
export function normalQuantile(p: number): number {
  return inverseNormal()(p, 0, 1);
}

export function tCdf(x: number, df: number): number {
  if (!Number.isFinite(x)) return (Math.sign(x) + 1) / 2;
  return df >= MANY_DEGREES ? normalCdf(normalDeviate(x, df)) : student()(x, df);
}

export function tQuantile(p: number, df: number): number {
  return inverseStudent()(p, df);
}

export function chiSquareCdf(x: number, df: number): number {
  return chiSquare()(x, df);
}

/** P(X > x) for a whole number of degrees. One minus the cdf is 0 below 1e-16, so far tails use the finite series. */
export function chiSquareTail(x: number, df: number): number {
  if (x <= df) return 1 - chiSquareCdf(x, df);
  const half = x / 2;
  const odd = df % 2 === 1;
  let tail = odd ? 2 * normalCdf(-Math.sqrt(x)) : 0;
  let logTerm = odd ? Math.log(2 * Math.sqrt(half / Math.PI)) - half : -half;
  for (let power = odd ? 0.5 : 0; power < df / 2; power++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(half / (power + 1));
  }
  return tail;
}

/** The normal deviate with the same tail as t, by Hill's expansion (1970). */
function normalDeviate(t: number, df: number): number {
  const a = df - 0.5;
  const b = 48 * a * a;
  const y = a * Math.log1p(Math.min((t * t) / df, Number.MAX_VALUE));
  const higherTerms = (((0.4 * y + 3.3) * y + 24) * y + 85.5) / (0.8 * y * y + 100 + b);
  return Math.sign(t) * Math.sqrt(y) * (1 + (y + 3 - higherTerms) / b);
}
