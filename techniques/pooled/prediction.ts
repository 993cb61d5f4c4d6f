import type { Distribution } from '../distribution.ts';
import type { Prediction } from '../support/modelling.ts';
import type { Lesson } from './lesson.ts';
import { type Profile, profileOf } from './profile.ts';

/** Demand that has not varied in this many periods is taken to be fixed; sooner, with no other items to say otherwise. */
const FIXED_AFTER = 12;
const FIXED_AFTER_ALONE = 3;

const certain = (demand: number): Distribution => ({ mean: demand, quantile: () => demand });

function isFixed(history: ArrayLike<number>, least: number): boolean {
  let known = 0;
  for (let at = 0; at < history.length; at++) {
    if (history[at] === history[0]) known++;
    else if (!Number.isNaN(history[at])) return false;
  }
  return known >= least;
}

/** A lesson, applied to one item's history. An item that has had no demand is forecast none. */
export class PooledPrediction implements Prediction {
  /** Undefined where demand is fixed. */
  readonly profile: Profile | undefined;
  private readonly fixed: number;
  private readonly lesson: Lesson;
  private readonly steps: Distribution[] = [];

  constructor(history: ArrayLike<number>, firstPeriod: number, lesson: Lesson) {
    const fixed = isFixed(history, lesson.isThin ? FIXED_AFTER_ALONE : FIXED_AFTER);
    this.profile = fixed ? undefined : profileOf(history, firstPeriod, lesson.calendar);
    this.fixed = fixed ? Math.max(0, history[0]) : 0;
    this.lesson = lesson;
  }

  mean(step: number): number {
    return this.distribution(step).mean;
  }

  distribution(step: number): Distribution {
    this.steps[step - 1] ??= this.over(step - 1, 1);
    return this.steps[step - 1];
  }

  leadTimeDistribution(periods: number): Distribution {
    return this.over(0, periods);
  }

  private over(wait: number, span: number): Distribution {
    return this.profile ? this.lesson.distribution(this.profile, wait, span) : certain(span * this.fixed);
  }
}
