/** The ends of a 95% interval. Both are NaN where the sample is too small to give one. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface EffectSize extends Interval {
  readonly name: string;
  /** NaN where there is nothing to estimate it from. */
  readonly value: number;
}

/** A two-sided test. With no evidence, `n` is 0 and `p` is 1. */
export interface TestResult {
  /** The observations that the test used. */
  readonly n: number;
  readonly statistic: number;
  readonly p: number;
  readonly method: string;
  /** May be worked out on first reading, since it can cost more than the test. Spreading a result reads it. */
  readonly effect: EffectSize;
}

/** The normal quantile of a 95% interval, written out so that an interval need not load a distribution. */
export const Z_95 = 1.959963984540054;

export const NO_INTERVAL: Interval = { low: Number.NaN, high: Number.NaN };

export function withLazyEffect<T extends Omit<TestResult, 'effect'>>(
  test: T,
  estimate: () => EffectSize,
): T & TestResult {
  let effect: EffectSize | undefined;
  return {
    ...test,
    get effect(): EffectSize {
      effect ??= estimate();
      return effect;
    },
  };
}
