/** What demand may be, in one period or in total over several. */
export interface Distribution {
  readonly mean: number;
  /** The least demand that is not exceeded with chance `level`, which lies between 0 and 1. It never falls as `level` rises. */
  quantile(level: number): number;
}
