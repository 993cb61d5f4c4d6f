import { extent } from '../charts/encoding.ts';

/** From here, a value far from the rest is drawn at the edge, so that it does not squeeze them together. */
const ENOUGH_TO_CLIP = 8;
/** From here the bulk of the values is well known, and is given more of the width. */
const MANY = 30;
const TICKS = 6;
const MARGIN = 0.05;

export interface Axis {
  readonly ticks: readonly number[];
  covers(value: number): boolean;
  /** In per cent of the width, and never beyond it. */
  place(value: number): number;
}

function roundTicks(low: number, high: number): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / TICKS));
  const step = power * ([1, 2, 5].find((digit) => (high - low) / (digit * power) <= TICKS) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

export function axisBetween(least: number, most: number): Axis {
  const margin = MARGIN * (most - least > 1e-9 * Math.abs(most) ? most - least : Math.abs(most) || 1);
  const [low, high] = [least - margin, most + margin];
  return {
    ticks: roundTicks(low, high),
    covers: (value: number): boolean => value >= low && value <= high,
    place: (value: number): number => Math.round(1000 * Math.min(1, Math.max(0, (value - low) / (high - low)))) / 10,
  };
}

/** Covers every landmark, and the values and the ends of their intervals unless they lie far out. */
export function axisFor(values: readonly number[], ends: readonly number[], landmarks: readonly number[]): Axis {
  const sorted = values.toSorted((a, b) => a - b);
  const tail = sorted.length >= ENOUGH_TO_CLIP ? Math.ceil(sorted.length / 10) : 0;
  const [low, high] = extent([...sorted.slice(tail, sorted.length - tail), ...landmarks]);
  const spans = sorted.length >= MANY ? 0.5 : 2;
  const reach = tail > 0 && high > low ? spans * (high - low) : Number.POSITIVE_INFINITY;
  const near = [...values, ...ends].filter((value) => value >= low - reach && value <= high + reach);
  return axisBetween(...extent([...near, ...landmarks]));
}
