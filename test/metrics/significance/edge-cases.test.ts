import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../datasets/input-error.ts';
import { dieboldMariano } from '../../../metrics/significance/diebold-mariano.ts';
import { friedman } from '../../../metrics/significance/friedman.ts';
import { holm } from '../../../metrics/significance/holm.ts';
import { signTest, signTestOfCounts } from '../../../metrics/significance/sign.ts';
import { oneSampleT, pairedT, pooledT, welchT } from '../../../metrics/significance/t.ts';
import { wilcoxonSignedRank } from '../../../metrics/significance/wilcoxon.ts';
import { expectNear, SEEDED } from '../support.ts';

const zeros = (length) => new Array(length).fill(0);
const againstZero = (values) => wilcoxonSignedRank(values, zeros(values.length));
const pairs = (maxLength) => fc.array(fc.tuple(fc.nat(12), fc.nat(12)), { maxLength, size: 'max' });
const unzip = (rows, unit = 1) => [0, 1].map((side) => rows.map((row) => row[side] * unit));

describe.each([
  ['sign', signTest],
  ['paired t', pairedT],
  ['Wilcoxon', wilcoxonSignedRank],
  ['Diebold-Mariano', (a, b) => dieboldMariano(a, b, 2)],
  ['Friedman', (a, b) => friedman([a, b])],
])('%s', (_, run) => {
  test('finds no evidence in a sample against itself, in rounding error or in nothing', () => {
    expect(run([1, 5, 2, 8], [1, 5, 2, 8])).toMatchObject({ n: 0, p: 1 });
    expect(run(new Array(60).fill(0.1 + 0.2), new Array(60).fill(0.3))).toMatchObject({ n: 0, p: 1 });
    expect(run([], [])).toMatchObject({ n: 0, p: 1 });
  });

  test('refuses unequal lengths and missing values', () => {
    expect(() => run([1, 2], [1])).toThrow(InputError);
    expect(() => run([1, 2, 3], [1, Number.NaN, 2])).toThrow(InputError);
    expect(() => run([1, Infinity, 3], [1, 2, 2])).toThrow(InputError);
  });

  test('gives a p from 0 to 1 that depends on neither the order of the samples nor their unit', () => {
    fc.assert(
      fc.property(pairs(90), fc.constantFrom(0.1, 1e-7, 1e9 / 7), (rows, unit) => {
        const { p } = run(...unzip(rows));
        expect(p).toBeGreaterThanOrEqual(0);
        expect(p).toBeLessThanOrEqual(1);
        expect(run(...unzip(rows, unit).reverse()).p).toBeCloseTo(p, 9);
      }),
      SEEDED,
    );
  });

  test('copes with a million pairs', () => {
    // The differences run through -500..499 a thousand times, plus 0.5, so they balance exactly.
    const a = new Float64Array(1e6).map((_, item) => ((item * 7) % 1000) - 499.5);
    const { n, p, effect } = run(a, new Float64Array(1e6));
    expect([n, p]).toEqual([1e6, 1]);
    expect(effect.low).toBeLessThanOrEqual(effect.value);
    expect(effect.high).toBeGreaterThanOrEqual(effect.value);
  });
});

describe('cases worked by hand', () => {
  test('a difference of 1e-100 beside differences of 10 is a tie', () => {
    expect(signTest([10, 10, 1e-100], zeros(3))).toMatchObject({ n: 2, p: 0.5 });
    expect(againstZero([10, 10, 1e-100]).n).toBe(2);
    expect(friedman([[10, 1e-100], zeros(2)]).meanRanks).toEqual([1.75, 1.25]);
  });

  test('one huge item does not make ties of the small ones', () => {
    expect(signTest([1e9, 0.002, 0.003], [2e9, 0.001, 0.001]).n).toBe(3);
  });

  test('Wilcoxon drops zeros, and balanced signs give 1', () => {
    expect(againstZero([...new Array(15).fill(1), ...zeros(40), ...new Array(15).fill(-1)])).toMatchObject({
      n: 30,
      p: 1,
    });
  });

  test('five differences of one sign give 2/32, and are too few for a 95% interval', () => {
    expect(againstZero([1, 1, 2, 3, 4])).toMatchObject({ p: 0.0625, effect: { low: Number.NaN, high: Number.NaN } });
  });

  test('t of 1..6 against 3.385 is 0.115 / √(3.5 / 6)', () => {
    expect(oneSampleT([1, 2, 3, 4, 5, 6], 3.385).statistic).toBeCloseTo(0.15057, 6);
  });

  test('t says when it has too few values, or no variation', () => {
    const tooFew = { n: 0, p: 1, method: expect.stringContaining('too few') };
    for (const result of [pairedT([3], [1]), pooledT([3], [1]), pooledT([], [1, 2, 4]), welchT([3], [1, 2])]) {
      expect(result).toMatchObject(tooFew);
    }
    expect(dieboldMariano([1, 2, 4], [0, 0, 0], 3)).toMatchObject(tooFew);
    expect(pairedT([1, 2, 3], [2, 3, 4])).toMatchObject({ p: 0, method: 'paired t-test (no variation)' });
    expect(welchT([2, 2], [2, 2, 2])).toMatchObject({ n: 0, p: 1 });
  });

  test('Diebold-Mariano says when it falls back to horizon 1', () => {
    expect(dieboldMariano([9, 1, 8, 2, 9, 1], zeros(6), 2).method).toContain('Bartlett weights');
  });

  test('Holm leaves a missing p out of the family', () => {
    expect(holm([0.02, Number.NaN, 0.01])).toEqual([0.02, Number.NaN, 0.02]);
  });

  test('counts and horizons are checked', () => {
    expect(() => signTestOfCounts(1.5, 2)).toThrow(InputError);
    expect(() => signTestOfCounts(-1, 2)).toThrow(InputError);
    expect(() => dieboldMariano([1, 2], [2, 1], 0)).toThrow(InputError);
  });
});

describe('against plain enumeration', () => {
  const countingRanks = (values) =>
    values.map((value) => values.reduce((rank, other) => rank + (Math.sign(value - other) + 1) / 2, 0.5));
  const nonZero = (rows) => rows.map(([a, b]) => a - b).filter((difference) => difference !== 0);

  test("Wilcoxon's exact p, over every assignment of signs", () => {
    fc.assert(
      fc.property(pairs(10), (rows) => {
        const differences = nonZero(rows);
        const ranks = countingRanks(differences.map(Math.abs));
        const seen = Math.abs(ranks.reduce((sum, rank, index) => sum + rank * Math.sign(differences[index]), 0));
        const sums = ranks.reduce((all, rank) => all.flatMap((sum) => [sum + rank, sum - rank]), [0]);
        const expected = sums.filter((sum) => Math.abs(sum) >= seen).length / sums.length;
        expectNear(wilcoxonSignedRank(...unzip(rows)).p, expected);
      }),
      SEEDED,
    );
  });

  test('the Hodges-Lehmann shift, over every pairwise average', () => {
    fc.assert(
      fc.property(pairs(70), (rows) => {
        const differences = nonZero(rows);
        const averages = differences.flatMap((first, index) => differences.slice(index).map((d) => (first + d) / 2));
        averages.sort((a, b) => a - b);
        const median = (averages[(averages.length - 1) >> 1] + averages[averages.length >> 1]) / 2;
        expect(wilcoxonSignedRank(...unzip(rows)).effect.value).toBe(median);
      }),
      SEEDED,
    );
  });
});
