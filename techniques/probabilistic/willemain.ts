import { randomStream } from '../../datasets/random.ts';
import { normalQuantile } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';
import { empirical } from '../distributions/empirical.ts';
import { hurdle } from '../distributions/hurdle.ts';
import { parameter } from '../parameters.ts';
import { modelling, type Prediction } from '../support/modelling.ts';
import { average } from '../support/series.ts';
import { defineTechnique, type Settings } from '../technique.ts';

const parameters = {
  resamples: parameter.integer('The futures to simulate.', { min: 1, max: 1_000_000, default: 1000 }),
  seed: parameter.integer('Fixes the random draws, which are the same for every item.', { default: 1 }),
};
type Simulation = Settings<typeof parameters>;

/** For one period ahead, what decides in each future whether there is demand, which is copied, and its jitter. */
type Draws = Readonly<Record<'occurs' | 'picks' | 'jitters', Float64Array>>;

/** Evenly spaced numbers between 0 and 1, shuffled. Every item shares them, so none may be lucky as a whole. */
function stratified({ resamples, seed }: Simulation, period: number, purpose: string): Float64Array {
  const random = randomStream('willemain', seed, period, purpose);
  const values = new Float64Array(resamples);
  for (let last = 0; last < resamples; last++) {
    const other = Math.floor(random() * (last + 1));
    values[last] = values[other];
    values[other] = (last + 0.5) / resamples;
  }
  return values;
}

const drawn = new WeakMap<Simulation, Draws[]>();

function drawsFor(simulation: Simulation, period: number): Draws {
  const known = drawn.get(simulation) ?? [];
  drawn.set(simulation, known);
  known[period] ??= {
    occurs: stratified(simulation, period, 'occurs'),
    picks: stratified(simulation, period, 'picks'),
    jitters: stratified(simulation, period, 'jitters').map((chance) => normalQuantile(chance)),
  };
  return known[period];
}

function sizeIn(future: number, { picks, jitters }: Draws, sizes: readonly number[]): number {
  const size = sizes[Math.floor(picks[future] * sizes.length)];
  const jittered = 1 + Math.floor(size + jitters[future] * Math.sqrt(size));
  return jittered > 0 && Number.isInteger(size) ? jittered : size;
}

/** The chance of demand after a period without any, and after one with. A state never yet left takes the overall share. */
function transitions(history: readonly number[], share: number): number[] {
  const left = [0, 0];
  const toDemand = [0, 0];
  for (let period = 1; period < history.length; period++) {
    const state = history[period - 1] > 0 ? 1 : 0;
    left[state]++;
    if (history[period] > 0) toDemand[state]++;
  }
  return left.map((times, state) => (times > 0 ? toDemand[state] / times : share));
}

function bootstrap(history: readonly number[], simulation: Simulation): Prediction {
  const demands = history.filter((demand) => demand > 0);
  const sizes = demands.length > 0 ? demands : [0];
  const after = transitions(history, demands.length / history.length);
  const latest = history[history.length - 1] > 0 ? 1 : 0;
  const chance = (step: number): number => {
    let now: number = latest;
    for (let period = 0; period < step; period++) now = now * after[1] + (1 - now) * after[0];
    return now;
  };
  const first = drawsFor(simulation, 0);
  const jittered = new Float64Array(simulation.resamples);
  for (let future = 0; future < jittered.length; future++) jittered[future] = sizeIn(future, first, sizes);
  const meanSize = average(jittered);
  let size: Distribution | undefined;
  const distribution = (step: number): Distribution => {
    size ??= empirical(jittered.sort());
    return hurdle(chance(step), size);
  };

  function simulate(periods: number): Distribution {
    const totals = new Float64Array(simulation.resamples);
    const states = new Uint8Array(totals.length).fill(latest);
    let mean = 0;
    for (let period = 0; period < periods; period++) {
      const draws = drawsFor(simulation, period);
      for (let future = 0; future < totals.length; future++) {
        states[future] = draws.occurs[future] < after[states[future]] ? 1 : 0;
        if (states[future] === 1) totals[future] += sizeIn(future, draws, sizes);
      }
      mean += chance(period + 1) * meanSize;
    }
    return { ...empirical(totals.sort()), mean };
  }

  return {
    mean: (step) => chance(step) * meanSize,
    distribution,
    leadTimeDistribution: (periods) => (periods === 1 ? distribution(1) : simulate(periods)),
  };
}

export const willemain = defineTechnique({
  name: 'willemain',
  summary:
    'Willemain, Smart and Schwarz’s bootstrap. A two-state Markov chain says which periods have demand, and each ' +
    'takes a past size, jittered. Jitter adds about half a unit to the mean size; a size that is not whole has none.',
  equation: 'size = 1 + ⌊X + Z·√X⌋, or X if that is not positive, with X a past size and Z standard normal',
  parameters,
  start: (simulation) => modelling((history) => bootstrap(history, simulation)),
});
