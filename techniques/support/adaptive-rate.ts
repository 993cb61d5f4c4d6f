import { parameter } from '../parameters.ts';

export const rateParameters = {
  gamma: parameter.fraction('Smooths the error and the absolute error.', 0.2),
  lag: parameter.integer('1 delays each new rate by a period, so that an error does not set its own weight.', {
    min: 0,
    max: 1,
    default: 1,
  }),
};

/** Trigg and Leach's response rate: the size of the smoothed error over the smoothed absolute error. */
export class AdaptiveRate {
  private readonly gamma: number;
  private readonly lag: number;
  private signed = 0;
  private absolute = 0;
  private rate = 0;

  constructor({ alpha, gamma, lag }: Readonly<Record<'alpha' | 'gamma' | 'lag', number>>) {
    this.gamma = gamma;
    this.lag = lag;
    this.rate = alpha;
  }

  /** Takes in an error, and returns the rate at which to respond to it. */
  respondTo(error: number): number {
    const previous = this.rate;
    this.signed += this.gamma * (error - this.signed);
    this.absolute += this.gamma * (Math.abs(error) - this.absolute);
    if (this.absolute > 0) this.rate = Math.abs(this.signed) / this.absolute;
    return this.lag === 0 ? this.rate : previous;
  }
}
