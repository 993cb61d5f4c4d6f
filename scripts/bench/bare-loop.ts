/**
 * The least work that the reference job could be: `node bare-loop.js FILE`. It checks nothing, keeps nothing about
 * an item, and shares no code with hindcast. It prints each technique's MAE and the seconds that they took.
 */

import { readFileSync } from 'node:fs';

const [ORIGINS, HORIZON, WINDOW, ALPHA] = [24, 3, 6, 0.1];

/** Sets `next[t]` to the forecast that follows `demand[t]`. */
type Filter = (demand: Float64Array, next: Float64Array) => void;

function runningMean(demand: Float64Array, next: Float64Array): void {
  let total = 0;
  for (let t = 0; t < demand.length; t++) {
    total += demand[t];
    next[t] = total / (t + 1);
  }
}

function movingAverage(demand: Float64Array, next: Float64Array): void {
  let total = 0;
  for (let t = 0; t < demand.length; t++) {
    total += t < WINDOW ? demand[t] : demand[t] - demand[t - WINDOW];
    next[t] = total / WINDOW;
  }
}

function smoothing(demand: Float64Array, next: Float64Array): void {
  next[0] = demand[0];
  for (let t = 1; t < demand.length; t++) next[t] = next[t - 1] + ALPHA * (demand[t] - next[t - 1]);
}

function sizeOverInterval(demand: Float64Array, next: Float64Array, factor: number): void {
  let size = 0;
  let interval = 0;
  let rate = 0;
  for (let t = 0, latest = -1; t < demand.length; t++) {
    if (demand[t] > 0) {
      const weight = latest < 0 ? 1 : ALPHA;
      size += weight * (demand[t] - size);
      interval += weight * (t - latest - interval);
      rate = (factor * size) / interval;
      latest = t;
    }
    next[t] = rate;
  }
}

function sizeTimesChance(demand: Float64Array, next: Float64Array): void {
  let size = 0;
  let chance = 0;
  for (let t = 0; t < demand.length; t++) {
    if (demand[t] > 0) size += (size === 0 ? 1 : ALPHA) * (demand[t] - size);
    chance += (t === 0 ? 1 : ALPHA) * (Math.sign(demand[t]) - chance);
    next[t] = size * chance;
  }
}

const FILTERS: readonly Filter[] = [
  (demand, next) => next.set(demand),
  runningMean,
  movingAverage,
  smoothing,
  (demand, next) => sizeOverInterval(demand, next, 1),
  (demand, next) => sizeOverInterval(demand, next, 1 - ALPHA / 2),
  sizeTimesChance,
];

function absoluteError(demand: Float64Array, next: Float64Array, origins: number, horizon: number): number {
  let total = 0;
  for (let t = demand.length - horizon - origins; t < demand.length - horizon; t++) {
    for (let step = 1; step <= horizon; step++) total += Math.abs(demand[t + step] - next[t]);
  }
  return total;
}

function meanError(filter: Filter, values: Float64Array, periods: number): number {
  const next = new Float64Array(periods);
  let total = 0;
  for (let start = 0; start < values.length; start += periods) {
    const demand = values.subarray(start, start + periods);
    filter(demand, next);
    total += absoluteError(demand, next, ORIGINS, HORIZON);
  }
  return total / ((values.length / periods) * ORIGINS * HORIZON);
}

const [heading, ...lines] = readFileSync(process.argv[2], 'latin1').trimEnd().split('\n');
const periods = heading.split(',').length;
const values = new Float64Array(lines.length * periods);
let filled = 0;
for (const line of lines) for (const cell of line.split(',')) values[filled++] = Number(cell);

const began = performance.now();
const means = FILTERS.map((filter) => meanError(filter, values, periods));
console.log(JSON.stringify({ means, seconds: (performance.now() - began) / 1000 }));
