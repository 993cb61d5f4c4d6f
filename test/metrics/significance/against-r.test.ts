import { describe, expect, test } from 'vitest';
import { dieboldMariano } from '../../../metrics/significance/diebold-mariano.ts';
import * as distributions from '../../../metrics/significance/distributions.ts';
import { friedman } from '../../../metrics/significance/friedman.ts';
import { holm } from '../../../metrics/significance/holm.ts';
import { countInterval } from '../../../metrics/significance/hypergeometric.ts';
import { criticalDifference } from '../../../metrics/significance/nemenyi.ts';
import { quantile } from '../../../metrics/significance/quantile.ts';
import { signTest, signTestOfCounts } from '../../../metrics/significance/sign.ts';
import { oneSampleT, pairedT, pooledT, welchT } from '../../../metrics/significance/t.ts';
import { wilcoxonSignedRank } from '../../../metrics/significance/wilcoxon.ts';
import { winRate } from '../../../metrics/significance/win-rate.ts';
import { expectNear, fromR } from '../support.ts';

function expectSame(ours, theirs) {
  for (const key of ['statistic', 'p']) expectNear(ours[key], theirs[key]);
  for (const key of ['value', 'low', 'high']) expectNear(ours.effect[key], theirs[key]);
}

test.each(fromR('distributions'))('$name at $inputs', ({ name, inputs, value }) => {
  const byExpansion = name === 'tCdf' && inputs[1] >= 2000;
  expectNear(new Map(Object.entries(distributions)).get(name)(...inputs), value, byExpansion ? 1e-7 : 1e-10);
});

describe.each(fromR('counts'))('$wins against $losses', ({ wins, losses, ties, p, untied, all }) => {
  test('sign test', () => {
    expectSame(signTestOfCounts(wins, losses), {
      statistic: wins,
      p,
      value: wins / (wins + losses),
      low: untied[0],
      high: untied[1],
    });
  });

  test('win rate', () => {
    const a = new Float64Array(wins + losses + ties).fill(-1, 0, wins).fill(1, wins, wins + losses);
    const ours = winRate(a, new Float64Array(a.length));
    expect(ours).toMatchObject({ wins, losses, ties, rate: (wins + ties / 2) / a.length });
    expectNear(ours.low, all[0]);
    expectNear(ours.high, all[1]);
  });
});

describe.each(fromR('pairs'))('$name', ({ a, b, ...r }) => {
  test('sign', () => expectNear(signTest(a, b).p, r.sign));
  test('one-sample t', () => expectSame(oneSampleT(a, 8), r.oneSample));
  test('paired t', () => expectSame(pairedT(a, b), r.paired));
  test('pooled t', () => expectSame(pooledT(a, b.slice(3)), r.pooled));
  test("Welch's t", () => expectSame(welchT(a, b.slice(3)), r.welch));
  test('Wilcoxon', () => {
    const ours = wilcoxonSignedRank(a, b);
    expectSame(ours, r.wilcoxon);
    expect(ours.n).toBe(r.wilcoxon.n);
    expect(ours.method).toContain(ours.n < 50 ? 'exact' : 'corrected normal');
  });
});

test.each(fromR('friedman'))('Friedman, case %#', ({ columns, meanRanks, test: r }) => {
  const ours = friedman(columns);
  expectSame(ours, r);
  for (const [treatment, rank] of meanRanks.entries()) expectNear(ours.meanRanks[treatment], rank);
});

test.each(fromR('nemenyi'))('Nemenyi with $k treatments', ({ k, n, at5, at10 }) => {
  expectNear(criticalDifference(k, n), at5, 1e-7);
  expectNear(criticalDifference(k, n, 0.1), at10, 1e-7);
});

test.each(fromR('diebold-mariano'))('Diebold-Mariano at horizon $horizon', ({ a, b, horizon, statistic, p }) => {
  const ours = dieboldMariano(a, b, horizon);
  expectNear(ours.statistic, statistic);
  expectNear(ours.p, p);
});

test.each(fromR('hypergeometric'))(
  '$found of $sampled from $population',
  ({ found, sampled, population, low, high }) => {
    expect(countInterval(found, sampled, population)).toEqual({ low, high });
  },
);

test('quantiles and Holm', () => {
  const [r] = fromR('order');
  const sorted = Float64Array.from(r.values).sort();
  for (const [index, p] of r.probabilities.entries()) expectNear(quantile(sorted, p), r.quantiles[index]);
  for (const [index, p] of holm(r.ps).entries()) expectNear(p, r.holm[index]);
});
