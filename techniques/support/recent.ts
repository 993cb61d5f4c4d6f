import { sum } from './series.ts';

/** The latest few values of a series. It grows as it is fed, so a large capacity costs nothing. */
export class Recent {
  private readonly values: number[] = [];
  private readonly capacity: number;
  private newest = -1;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get length(): number {
    return this.values.length;
  }

  push(value: number): void {
    this.newest = this.newest + 1 === this.capacity ? 0 : this.newest + 1;
    this.values[this.newest] = value;
  }

  /** The value `age` periods before the newest. */
  ago(age: number): number {
    return this.values[age > this.newest ? this.newest - age + this.capacity : this.newest - age];
  }

  /** Summed afresh: a running total of fractions would not return to exactly 0 after a run of zeros. */
  sum(): number {
    return sum(this.values);
  }

  mean(): number {
    return this.sum() / this.values.length;
  }
}
