import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { whatCounts } from '../../runner/results/counting.ts';
import { runStudies } from '../../runner/run-study.ts';
import { rowsOf } from '../runner/support.ts';

const WITHOUT_DATA = { dataDir: import.meta.dirname };
const studies = {};
const claim = (study, id) => studies[study].claims.find((each) => each.id === id);
const group = (study, id) => studies[study].claims.filter((each) => each.group === id);

beforeAll(async () => {
  for (const { results } of await runStudies([], WITHOUT_DATA)) studies[results.id] = results;
});

test('each verdict is one that its evidence can earn', () => {
  const allowed = {
    original: ['reproduced', 'explained', 'differs'],
    sample: ['consistent', 'inconsistent'],
    surrogate: ['consistent', 'inconsistent'],
    independent: [],
  };
  for (const { claims } of Object.values(studies)) {
    expect(new Set(claims.map(({ id }) => id)).size).toBe(claims.length);
    for (const { evidence, verdict, reason } of claims) {
      if (['untestable', 'not-run', 'explained'].includes(verdict)) expect(reason).toBeTruthy();
      else expect(allowed[evidence]).toContain(verdict);
    }
  }
});

// Our values here come from the papers' printed tables, worked in R by scripts/fixtures/studies.R.
describe('RAND', () => {
  test('the loss on the 42 parts', () => {
    expect(group('rand-1964', 'loss').slice(0, 3)).toMatchObject([
      { evidence: 'sample', published: '9.22', computed: expect.closeTo(6.2652, 4) },
      { evidence: 'sample', published: '9.18', computed: expect.closeTo(6.1106, 4) },
      { evidence: 'sample', published: '9.05', computed: expect.closeTo(6.0024, 4) },
    ]);
  });

  test('no loss and no count of its tables is ruled out by the 42 parts', () => {
    const cells = ['loss', 'table-7-rounded', 'table-8', 'table-9', 'slow-parts'].flatMap((id) =>
      group('rand-1964', id),
    );
    expect(cells.map(({ verdict }) => verdict)).toEqual(new Array(9 + 8 + 16 + 4 + 6).fill('consistent'));
  });

  test('16 against 7', () =>
    expect(claim('rand-1964', 'no-better-in-printed-pairs.falcon.4').effect.value).toBeCloseTo(0.0931, 4));

  test('0.8 to the ninth', () => {
    expect(claim('rand-1964', 'weight-of-old-data')).toMatchObject({
      published: '.107',
      computed: 0.134217728,
      verdict: 'differs',
    });
  });

  test('the provenance has the hash of the demand file', () => {
    const sha256 = createHash('sha256').update(readFileSync('datasets/bundled/rand-depot-issues.csv')).digest('hex');
    expect(studies['rand-1964'].provenance.inputs).toContainEqual({
      file: '../../datasets/bundled/rand-depot-issues.csv',
      sha256,
    });
  });
});

test("Markland's slipped decimal point, and his t-test", () => {
  expect(claim('markland-helicopters', 'table-2b.oh-23d-non-vietnam.winters')).toMatchObject({
    published: '-0.56',
    computed: -0.056,
    verdict: 'differs',
  });
  expect(claim('markland-helicopters', 'table-4.oh-23d-non-vietnam.regression')).toMatchObject({
    published: '0.16',
    computed: expect.closeTo(0.02224, 5),
  });
});

test("Markland's corrections: one that explains a cell, and one that leaves it differing", () => {
  // By hand from Tables: (1.03 + 2 * 0.23) / 10, and the mean of the 20 series without the OH-23D.
  expect(claim('markland-helicopters', 'table-2b.ch-47a-vietnam.triple')).toMatchObject({
    verdict: 'explained',
    corrected: 0.149,
  });
  expect(claim('markland-helicopters', 'table-3.non-vietnam.single')).toMatchObject({
    verdict: 'differs',
    corrected: 0.4395,
  });
  expect(claim('markland-helicopters', 'table-4.uh-1d-vietnam.winters').foregone.kind).toBe('cannot-fail');
});

test("Confer's places are the tallies of his ranks, of which two pairs are swapped", () => {
  const cells = (...ids) => ids.flatMap((id) => group('confer-replacement-market', id));
  const places = cells('table-5-1-places', 'table-5-2-places', 'table-5-3');
  expect(places.map(({ verdict }) => verdict)).toEqual(new Array(105).fill('reproduced'));
  const swapped = whatCounts(cells('aape-ranks', 'u-ranks')).counted.filter(({ verdict }) => verdict === 'differs');
  expect(swapped.map(({ key }) => key.item)).toEqual(['D8', 'D6']);
});

test("Confer's mean for WMA, and Friedman's test", () => {
  expect(claim('confer-replacement-market', 'table-5-1.mean.wma')).toMatchObject({
    published: '47.09',
    computed: expect.closeTo(46.42, 2),
    corrected: expect.closeTo(47.09, 2),
    verdict: 'explained',
  });
  expect(claim('confer-replacement-market', 'techniques-differ.aape').effect.value).toBeCloseTo(0.1223, 4);
});

test("Snyder's Table 1", () => {
  // Our copy has lost seven cells of the first column.
  const cells = group('snyder-lead-time', 'table-1');
  expect(cells.filter(({ verdict }) => verdict === 'reproduced')).toHaveLength(103);
  expect(cells.filter(({ verdict }) => verdict === 'untestable').map(({ key }) => key.h)).toEqual(
    new Array(7).fill('1'),
  );
});

test("Hyndman's eight values", () => {
  expect(studies['hyndman-product-c'].claims.map(({ verdict }) => verdict)).toEqual(new Array(8).fill('reproduced'));
});

test("Strasheim's 19 techniques are ranked on both measures, and tested against Brown's", () => {
  const results = studies['strasheim-spare-parts'];
  const long = (id) => rowsOf(results, id).filter(({ history }) => history === '48 months');
  expect(long('full-ranking').filter((row) => row.rank > 0 && row['cost rank'] > 0)).toHaveLength(19);
  for (const id of ['acceptable-tests', 'cost-tests']) expect(long(id)).toHaveLength(18 * 3);
});

test.each(['gift-eval', 'bai-chu'])('%s claims nothing without the public data', (id) => {
  expect(new Set(studies[id].claims.map(({ verdict }) => verdict))).toEqual(new Set(['not-run']));
});

test('results do not depend on the run, or on the number of workers', async () => {
  const [alone] = await runStudies(['snyder-lead-time'], { ...WITHOUT_DATA, workers: 1 });
  expect(JSON.stringify(alone.results)).toBe(JSON.stringify(studies['snyder-lead-time']));
});

test.skipIf(!process.env.HINDCAST_DATA_DIR)("the Monash archive's 0.897", async () => {
  const [{ results }] = await runStudies(['monash-archive']);
  expect(results.claims[0]).toMatchObject({ id: 'ses.car-parts', published: '0.897', verdict: 'reproduced' });
});
