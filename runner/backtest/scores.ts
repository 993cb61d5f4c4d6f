import type { Reason } from '../../techniques/technique.ts';
import type { Tuning } from './protocol.ts';

/** What one technique scored on each item, under one tuning or at one point of a sweep. */
export interface Scores {
  readonly tuning: Tuning;
  /** For each metric, a score an item; NaN where it is undefined. */
  readonly values: readonly Float64Array[];
  /** Laid out like `values`: where a score is undefined, the place of its reason in `reasons`. */
  readonly causes: readonly Uint8Array[];
  readonly reasons: Reason[];
  /** The grid point used on each item. */
  readonly points: Uint16Array;
  clipped: number;
}

const MOST_REASONS = 255;

export function emptyScores(tuning: Tuning, items: number, metrics: number): Scores {
  return {
    tuning,
    values: Array.from({ length: metrics }, () => new Float64Array(items)),
    causes: Array.from({ length: metrics }, () => new Uint8Array(items)),
    reasons: [],
    points: new Uint16Array(items),
    clipped: 0,
  };
}

export function recordScore(scores: Scores, metric: number, item: number, score: number | Reason): void {
  if (typeof score === 'number' && Number.isFinite(score)) {
    scores.values[metric][item] = score;
    return;
  }
  const { reasons } = scores;
  let reason = typeof score === 'string' ? score : 'the score is not finite';
  if (reasons.length >= MOST_REASONS && !reasons.includes(reason)) reason = 'other reasons';
  if (!reasons.includes(reason)) reasons.push(reason);
  scores.values[metric][item] = Number.NaN;
  setIfOther(scores.causes[metric], item, reasons.indexOf(reason));
}

export function recordPoint(scores: Scores, item: number, point: number): void {
  setIfOther(scores.points, item, point);
}

/** Most causes and points are 0, and memory that is never written takes no room. */
function setIfOther(numbers: Uint8Array | Uint16Array, item: number, value: number): void {
  if (numbers[item] !== value) numbers[item] = value;
}

export function reasonFor(scores: Scores, metric: number, item: number): Reason | undefined {
  return Number.isNaN(scores.values[metric][item]) ? scores.reasons[scores.causes[metric][item]] : undefined;
}

/** Copies the scores of a run of items into those of the whole panel. */
export function pasteScores(whole: Scores, part: Scores, firstItem: number): void {
  whole.clipped += part.clipped;
  for (let item = 0; item < part.points.length; item++) recordPoint(whole, firstItem + item, part.points[item]);
  part.values.forEach((values, metric) => {
    whole.values[metric].set(values, firstItem);
    if (part.reasons.length === 0) return;
    for (let item = 0; item < values.length; item++) {
      const reason = reasonFor(part, metric, item);
      if (reason !== undefined) recordScore(whole, metric, firstItem + item, reason);
    }
  });
}

/** How many items a metric is undefined on, by reason, in the order in which the items show them. */
export function countReasons(scores: Scores, metric: number): Map<Reason, number> {
  const counts = new Map<Reason, number>();
  for (let item = 0; scores.reasons.length > 0 && item < scores.points.length; item++) {
    const reason = reasonFor(scores, metric, item);
    if (reason !== undefined) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  return counts;
}

export function countScored(scores: Scores, metric: number): number {
  let scored = scores.points.length;
  for (const count of countReasons(scores, metric).values()) scored -= count;
  return scored;
}

/** Marks the items that every candidate scored. One that scored no item at all sits out. */
export function commonItems(candidates: readonly Scores[], metric: number): Uint8Array {
  const taking = candidates.filter((scores) => countScored(scores, metric) > 0);
  const common = new Uint8Array(candidates[0].points.length).fill(taking.length > 0 ? 1 : 0);
  for (const scores of taking.filter(({ reasons }) => reasons.length > 0)) {
    const values = scores.values[metric];
    for (let item = 0; item < common.length; item++) if (Number.isNaN(values[item])) common[item] = 0;
  }
  return common;
}
