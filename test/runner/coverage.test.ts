/**
 * Each interval that a verdict rests on, as a study gives it, on many samples of 42 parts from a population whose answer
 * is known. A 95% interval must hold that answer in 90% of them.
 */

import { describe, expect, test } from 'vitest';
import { randomStream } from '../../datasets/random.ts';
import { normalQuantile } from '../../metrics/significance/distributions.ts';
import { run } from './support.ts';

const [PARTS, TRIALS] = [42, 400];
const trials = Array.from({ length: TRIALS }, (_, trial) => `s${trial}`);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const lognormal = (random, deviation) => Math.exp(deviation * normalQuantile(random()));

function populationOf(size, part) {
  const random = randomStream('population');
  return Array.from({ length: size }, (_, place) => part(random, place));
}

/** Without replacement. */
function samplesOf(population) {
  const random = randomStream('samples');
  return trials.map(() => {
    const drawn = new Set();
    while (drawn.size < PARTS) drawn.add(Math.floor(random() * population.length));
    return [...drawn].map((place) => population[place]);
  });
}

/** One claim for each sample. The samples are the columns of one table, so that they share their resamples. */
async function judgeSamples(population, claim, computed) {
  const samples = samplesOf(population);
  const rows = samples[0].map((_, part) => samples.map((sample) => sample[part]).join());
  const steps = [{ longer: { columns: trials, names: 'trial', values: 'x' } }];
  const study = {
    resamples: 200,
    tables: { parts: { file: 'parts.csv', evidence: 'sample', steps } },
    claims: [{ id: 'c', where: 'Here', ...claim, computed: { from: 'parts', by: 'trial', ...computed } }],
  };
  return (await run(study, { 'parts.csv': [trials.join(), ...rows].join('\n') })).results.claims;
}

const printed = (answer) => ({ published: Object.fromEntries(trials.map((trial) => [trial, answer.toFixed(6)])) });
const share = (claims, isSo) => mean(claims.map((claim) => Number(isSo(claim))));
const covers = (answer, [low, high] = []) => low <= answer && answer <= high;
const acquitted = ({ verdict }) => verdict === 'consistent';

const LOSSES = {
  'lognormal losses': (random) => lognormal(random, 1),
  'very skewed losses': (random) => lognormal(random, 1.5),
  'losses that are mostly zero': (random) => (random() < 0.3 ? lognormal(random, 1) : 0),
};

describe('on a sample', () => {
  test.each([1, 3, 8, 15, 40, 200, 422])('a count of %i among 425', async (count) => {
    const population = populationOf(425, (_, place) => Number(place < count));
    const computed = { value: '425 * mean(x)', population: { size: 425, sampled: PARTS } };
    const claims = await judgeSamples(population, printed(count), computed);
    expect(share(claims, ({ interval }) => covers(count, interval))).toBeGreaterThanOrEqual(0.9);
  });

  test('a small count that is not declared as one', async () => {
    const population = populationOf(425, (_, place) => Number(place < 20));
    const claims = await judgeSamples(population, printed(20), { value: '425 * mean(x)' });
    const [unseen, seen] = [true, false].map((none) => claims.filter(({ computed }) => (computed === 0) === none));
    expect(share(seen, ({ interval }) => covers(20, interval))).toBeGreaterThanOrEqual(0.9);
    expect(share(unseen, (claim) => acquitted(claim) && claim.foregone?.kind === 'cannot-fail')).toBe(1);
  });

  test.each(Object.keys(LOSSES))('the mean of %s', async (name) => {
    const population = populationOf(4250, LOSSES[name]);
    const answer = mean(population);
    const claims = await judgeSamples(population, printed(answer), { mean: 'x' });
    expect(share(claims, ({ interval }) => covers(answer, interval))).toBeGreaterThanOrEqual(0.9);
    // An interval could cover by being boundless.
    expect(share(claims, ({ interval }) => covers(6 * answer, interval))).toBeLessThan(0.3);
  });

  test('a conclusion that is only just true of the population', async () => {
    const population = populationOf(4250, LOSSES['very skewed losses']);
    const holds = `mean(x) >= ${mean(population)}`;
    expect(share(await judgeSamples(population, { conclusion: 'So.' }, { holds }), acquitted)).toBeGreaterThan(0.9);
  });
});

describe('on other data', () => {
  async function effects(population, computed) {
    const rows = samplesOf(population).flatMap((sample, trial) =>
      sample.map((part, item) => [trial, item, part].join()),
    );
    const study = {
      tables: { parts: { file: 'parts.csv', evidence: 'independent' } },
      claims: [{ id: 'c', where: 'Here', conclusion: 'So.', computed: { from: 'parts', by: 'trial', ...computed } }],
    };
    const heading = Array.isArray(population[0]) ? 'trial,item,a,b' : 'trial,item,x';
    return (await run(study, { 'parts.csv': [heading, ...rows].join('\n') })).results.claims;
  }
  const decidedBy = (value, low, high) => ({ expect: 'above', effect: { label: value, value, low, high, matters: 0 } });

  const sized = (losses) => (random) => losses(lognormal(random, 1.5), random);
  const PAIRS = {
    'losses that share a skewed size': sized((size, random) => [0.9, 1].map((k) => k * size * lognormal(random, 0.5))),
    'unrelated skewed losses': sized((size, random) => [0.8 * lognormal(random, 1.5), size]),
    'a gain on the large parts alone': sized((size, random) => [size ** 0.8 * lognormal(random, 0.3), size]),
    'a rare, large loss': (random) => {
      const size = lognormal(random, 1);
      return [size * (random() < 0.1 ? 4 : 0.8 * lognormal(random, 0.1)), size];
    },
    'small counts': (random) => (random() < 0.2 ? [Number(random() < 0.6), 1] : [0, 0]),
  };

  test.each(Object.keys(PAIRS))('the gain in a contrast of %s', async (name) => {
    const population = populationOf(4250, PAIRS[name]);
    const answer = 100 - (100 * mean(population.map(([a]) => a))) / mean(population.map(([, b]) => b));
    const steps = [
      { longer: { columns: ['a', 'b'], names: 'technique', values: 'loss' } },
      { contrast: { value: 'loss' }, by: 'trial' },
    ];
    const claims = await effects(population, { steps, ...decidedBy('gain', 'low', 'high') });
    expect(share(claims, ({ effect }) => covers(answer, effect?.interval))).toBeGreaterThanOrEqual(0.9);
  });

  test.each(Object.keys(LOSSES))('skewedLow and skewedHigh of %s', async (name) => {
    const population = populationOf(4250, LOSSES[name]);
    const answer = mean(population);
    const claims = await effects(population, decidedBy('mean(x)', 'skewedLow(x)', 'skewedHigh(x)'));
    expect(share(claims, ({ effect }) => covers(answer, effect.interval))).toBeGreaterThanOrEqual(0.9);
  });
});

test('on a surrogate, the range of replicates holds what a paper would find in such data', async () => {
  const random = randomStream('papers');
  const found = () => mean(Array.from({ length: PARTS }, () => lognormal(random, 1.5))).toFixed(6);
  const generate = { items: 'trials', periods: PARTS, series: { demand: 'lognormal(1, 1.5)' } };
  const few = trials.slice(0, 200);
  const { results } = await run({
    tables: { trials: { rows: few.map((trial) => ({ trial })) } },
    datasets: { made: { generate } },
    claims: [
      {
        id: 'c',
        where: 'Here',
        published: Object.fromEntries(few.map((trial) => [trial, found()])),
        computed: { from: 'made', by: 'trial', mean: 'demand' },
      },
    ],
  });
  expect(share(results.claims, acquitted)).toBeGreaterThanOrEqual(0.9);
});
