import type { Interval } from './result.ts';
import { countSigns, passingDifferences } from './samples.ts';
import { wilsonInterval } from './wilson.ts';

export interface WinRate extends Interval {
  readonly wins: number;
  readonly losses: number;
  readonly ties: number;
  /** From 0 to 1. A tie counts as half a win. */
  readonly rate: number;
}

/** How often a's loss is below b's. */
export function winRate(lossA: ArrayLike<number>, lossB: ArrayLike<number>): WinRate {
  const { negative: wins, positive: losses } = countSigns(passingDifferences(lossA, lossB));
  const ties = lossA.length - wins - losses;
  const points = wins + ties / 2;
  return { wins, losses, ties, rate: points / lossA.length, ...wilsonInterval(points, lossA.length) };
}
