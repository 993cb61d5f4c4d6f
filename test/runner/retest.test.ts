import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { writeBaseline } from '../../runner/results/baseline.ts';
import { runStudies, validateStudy } from '../../runner/run-study.ts';
import { demandCsv, rowsOf, run, writeStudy } from './support.ts';

// Every expected value here is worked by hand.

/** In the last month the mean errs by 1, 2 and 2, and the last value by 1, 3 and 2: a gain of one sixth. */
const PARTS = { bolt: [2, 4, 6, 5], pump: [0, 3, 0, 3], seal: [8, 8, 2, 4] };
const ONE_SIXTH = expect.closeTo(100 / 6, 6);

function conclusion(id, from) {
  return {
    id,
    where: 'Abstract',
    conclusion: 'The first technique is better.',
    computed: {
      from,
      steps: [{ contrast: { value: 'mae', of: 'first' }, by: 'dataset' }],
      by: 'dataset',
      expect: 'above',
      effect: { label: 'gain', value: 'gain', low: 'low', high: 'high', unit: '%', matters: 1 },
    },
  };
}

function contest(dataset, first = 'mean', protocol = { horizon: 1 }) {
  return { dataset, protocol, techniques: { first, naive: 'naive' }, metrics: ['mae'] };
}

/** The files of a paper with one design, one contest and one conclusion, but for what is given. */
function paper(design = {}, retests = {}, id = 'paper') {
  return {
    [`${id}.yaml`]: stringify({ formatVersion: 1, id }),
    [`${id}.retest.yaml`]: stringify({
      formatVersion: 1,
      designs: { months: { frequency: 'monthly', ...design } },
      experiments: { contest: contest('months') },
      claims: [conclusion('better', 'contest')],
      ...retests,
    }),
  };
}

const HOST = { datasets: { depot: { file: 'depot.csv' } }, retest: ['paper.yaml'] };

async function retest(csv, files = paper(), host = {}) {
  return (await run({ ...HOST, ...host }, { 'depot.csv': csv, ...files })).results;
}

function labelled(periods, series = PARTS) {
  return [['item', ...periods], ...Object.entries(series).map(([id, values]) => [id, ...values])].join('\n');
}

test("a user's own paper is re-tested on a study's dataset", async () => {
  const results = await retest(demandCsv(PARTS));
  expect(results.claims).toMatchObject([
    { id: 'better.depot', evidence: 'independent', effect: { value: ONE_SIXTH, matters: 1 }, verdict: 'inconclusive' },
  ]);
  expect(results.provenance.inputs.map(({ file }) => file)).toEqual([
    'study.yaml',
    'depot.csv',
    'paper/paper.retest.yaml',
  ]);
});

describe('a design is fitted to the data', () => {
  const effectOf = async (...given) => (await retest(...given)).claims[0].effect.value;

  test('weeks are summed in fours', async () => {
    const weeks = Array.from({ length: 16 }, (_, week) => `2021-W${String(week + 1).padStart(2, '0')}`);
    const spread = Object.entries(PARTS).map(([id, values]) => [id, values.flatMap((value) => [0, value, 0, 0])]);
    expect(await effectOf(labelled(weeks, Object.fromEntries(spread)))).toEqual(ONE_SIXTH);
  });

  test('undated periods are taken as months, and the results say so', async () => {
    const results = await retest(labelled([1, 2, 3, 4]));
    expect(results.claims[0].effect.value).toEqual(ONE_SIXTH);
    expect(results.retests[0].datasets[0].assumed).toEqual([expect.stringContaining('taken to be months')]);
  });

  test("a protocol counts from an item's own start", async () => {
    const ragged = { bolt: ['', '', ...PARTS.bolt], pump: ['', '', ...PARTS.pump], seal: [...PARTS.seal, 9, 9] };
    const experiments = { contest: contest('months', 'mean', { train: 3, origins: 1, horizon: 1 }) };
    expect(await effectOf(demandCsv(ragged), paper({}, { experiments }))).toEqual(ONE_SIXTH);
  });

  test('each dataset has its own settings', async () => {
    const experiments = { contest: contest('months', 'moving-average(window=$span)') };
    const files = { ...paper({ settings: { span: 'periods - 1' } }, { experiments }) };
    // The mean of five is 3, and the last value 7, against a demand of 2.
    files['other.csv'] = demandCsv({ belt: [5, 1, 1, 1, 7, 2] });
    const datasets = { ...HOST.datasets, other: { file: 'other.csv' } };
    const { claims } = await retest(demandCsv(PARTS), files, { datasets });
    expect(claims.map(({ effect }) => effect.value)).toEqual([ONE_SIXTH, 80]);
  });

  test('a driver is used where there is one, and calendar time where there is none', async () => {
    const files = paper({}, { experiments: { contest: contest('months', 'issue-rate(driver=$driver)') } });
    // 6 units in 60 hours give 4 for 40 hours, and the last value is 3, against a demand of 5.
    const rows = ['1,10', '2,20', '3,30', '5,40'].map((row, month) => `rotor,2020-0${month + 1},${row}`);
    expect(await effectOf(['item,month,demand,Flying hours', ...rows].join('\n'), files)).toBe(50);
    expect(await effectOf(demandCsv(PARTS), files)).toEqual(ONE_SIXTH);
  });

  test("a default stands in for an attribute, and the data's own value comes first", async () => {
    const tables = { shown: { title: 'Lead times', from: 'contest', steps: [{ filter: 'technique == "naive"' }] } };
    const files = paper({ defaults: { 'lead-time': 2 } }, { tables });
    const leadTimes = async (csv) => rowsOf(await retest(csv, files), 'paper-shown').map((row) => row['lead-time']);
    expect(await leadTimes(demandCsv(PARTS))).toEqual([2, 2, 2]);
    expect(await leadTimes('item,lead time,2020-01,2020-02\nbolt,1,2,4\npump,,0,3')).toEqual([1, 2]);
  });

  test('a sample is declared', async () => {
    const { datasets } = await retest(demandCsv(PARTS), paper({ sample: 2 }));
    expect(datasets.at(-1)).toMatchObject({ size: { items: 2 }, decisions: [expect.stringContaining('Only 2 items')] });
  });
});

describe('a conclusion that the data cannot test says what is missing', () => {
  const months = demandCsv(PARTS);
  test.each([
    [{ needs: { attributes: 'price' } }, months, 'It needs prices, and the data has none'],
    [{ needs: { driver: true } }, months, 'It needs a measure of activity'],
    [{ needs: { periods: 5 } }, months, 'It needs 5 months of history, and the longest item has 4.'],
    [{ frequency: 'yearly' }, months, 'It needs 1 year of history, and the longest item has 0.'],
    [
      {},
      labelled(['2020-Q1', '2020-Q2', '2020-Q3', '2020-Q4']),
      'It needs demand by month, and the data is by quarter.',
    ],
    [{ keep: 'sum(demand) > 99' }, months, 'It needs items where sum(demand) > 99, and the data has none.'],
    [{}, demandCsv({ bolt: [0, 0, 0] }), 'It needs some demand'],
    [{ keep: 'number == 1' }, demandCsv({ bolt: [1, 0, ''], pump: [0, 2, 3] }), 'No item could be scored'],
  ])('%j', async (design, csv, reason) => {
    expect((await retest(csv, paper(design))).claims).toMatchObject([
      { id: 'better.depot', verdict: 'untestable', reason: expect.stringContaining(reason) },
    ]);
  });

  test('and the rest still run', async () => {
    const files = paper(
      {},
      {
        designs: { months: {}, priced: { from: 'months', needs: { attributes: 'price' }, keep: 'price > 0' } },
        experiments: { contest: contest('months'), costs: contest('priced') },
        claims: [conclusion('cheaper', 'costs'), conclusion('better', 'contest')],
      },
    );
    expect((await retest(months, files)).claims).toMatchObject([
      { id: 'cheaper.depot', verdict: 'untestable' },
      { id: 'better.depot', effect: { value: ONE_SIXTH } },
    ]);
  });
});

test('labels that give one id still give a claim each', async () => {
  const datasets = { north: { file: 'depot.csv', label: '北' }, south: { file: 'depot.csv', label: '南' } };
  const { claims } = await retest(demandCsv(PARTS), paper({ needs: { driver: true } }), { datasets });
  expect(claims.map(({ id }) => id)).toEqual(['better', 'better.2']);
});

test('a single series has an effect, but no verdict', async () => {
  const [claim] = (await retest(demandCsv({ pump: PARTS.pump }))).claims;
  expect(claim).toMatchObject({ verdict: 'inconclusive', effect: { value: expect.closeTo(100 / 3, 6) } });
  expect(claim.effect.interval).toBeUndefined();
});

test('public data that has not been fetched is not run', async () => {
  const host = { datasets: { auto: { public: 'auto' } }, retest: 'paper.yaml' };
  const { results } = await run(host, paper(), { dataDir: import.meta.dirname });
  expect(results.claims).toMatchObject([{ id: 'better.auto', verdict: 'not-run' }]);
});

test('two papers may use the same names', async () => {
  const files = { 'depot.csv': demandCsv(PARTS), ...paper(), ...paper({}, {}, 'other') };
  const { results, downloads } = await run({ ...HOST, retest: ['paper.yaml', 'other.yaml'] }, files);
  expect(results.claims.map(({ id }) => id)).toEqual(['better.depot', 'other-better.depot']);
  expect(results.retests.map(({ groups }) => groups)).toEqual([['better'], ['other-better']]);
  expect(results.tables.map(({ id }) => id)).toEqual(['paper-contest.summary', 'other-contest.summary']);
  expect([...downloads.keys()].sort()).toEqual(results.downloads.map(({ file }) => file).sort());
  expect([...downloads.get('claims.verdicts.csv')()].join('')).toContain('other-better.depot');
});

test("the results hold the effects that the paper's baseline records on its own data", async () => {
  const own = { datasets: { fleet: { file: 'fleet.csv', label: 'The fleet' } }, retest: 'paper.yaml' };
  const study = writeStudy(HOST, {
    ...paper(),
    'paper.yaml': stringify({ formatVersion: 1, id: 'paper', ...own }),
    'fleet.csv': demandCsv({ pump: PARTS.pump }),
    'depot.csv': demandCsv(PARTS),
  });
  const [itself] = await runStudies([join(dirname(study), 'paper.yaml')], { workers: 1 });
  expect(itself.results.retests).toBeUndefined();
  writeBaseline(itself);
  const [{ results }] = await runStudies([study], { workers: 1 });
  expect(results.retests[0].recorded).toEqual([
    { claim: 'better.depot', dataset: 'The fleet', effect: expect.closeTo(100 / 3, 6), verdict: 'inconclusive' },
  ]);
});

describe('a fault is refused at its place, by validate too', () => {
  const generated = { datasets: { depot: { generate: { items: 1, periods: 4, series: { demand: 1 } } } } };
  const bare = { ...conclusion('better', 'contest'), computed: { from: 'contest', holds: 'mean(mae) > 0' } };
  test.each([
    [{ retest: ['rand-1946'] }, paper(), /study\.yaml:\d+:\d+ .*Did you mean "rand-1964"/],
    [{ retest: ['hyndman-product-c'] }, paper(), /study\.yaml:\d+:\d+ .*has no re-tests/],
    [{ retest: ['paper.yaml', './paper.yaml'] }, paper(), /re-tested twice/],
    [{ retest: [{ study: 'paper.yaml', on: 'depo' }] }, paper(), /Unknown dataset "depo"/],
    [generated, paper(), /no independent data/],
    [{}, paper({ need: {} }), /paper\.retest\.yaml:5:5 +Unknown key "need"/],
    [{}, paper({ from: 'weeks', frequency: undefined }), /paper\.retest\.yaml:\d+:\d+ +No earlier design/],
    [{}, paper({ settings: { span: 'period' } }), /paper\.retest\.yaml:\d+:\d+ +Unknown name "period"/],
    [{}, paper({}, { experiments: { contest: contest('month') } }), /Unknown design "month"/],
    [{}, paper({}, { experiments: { contest: contest('months', 'maen') } }), /retest\.yaml:\d+:\d+ +Unknown technique/],
    [{}, paper({}, { claims: [bare] }), /paper\.retest\.yaml:\d+:\d+ +A re-test is a conclusion/],
  ])('%#', async (host, files, message) => {
    const study = writeStudy({ ...HOST, ...host }, { 'depot.csv': demandCsv(PARTS), ...files });
    await expect(validateStudy(study, { workers: 1 })).rejects.toThrow(message);
  });
});
