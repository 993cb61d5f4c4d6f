import { expect, test } from 'vitest';
import { validateStudy } from '../../runner/run-study.ts';
import { demandCsv, writeStudy } from './support.ts';

const GOOD = `formatVersion: 1
id: trial
datasets:
  parts: { file: parts.csv, evidence: original }
experiments:
  contest:
    dataset: parts
    protocol: { horizon: 1 }
    techniques: [naive, croston]
    metrics: [mae]
claims:
  - id: error
    where: Table 1
    published: { naive: "1.0" }
    computed: { from: contest, by: technique, mean: mae }
`;
const validate = (text, files = {}) =>
  validateStudy(writeStudy(text, { 'parts.csv': demandCsv({ a: [1, 2, 3] }), ...files }), { workers: 1 });

test('the study that the others are made from is valid', async () => {
  expect(await validate(GOOD)).toEqual({ id: 'trial', notices: [] });
});

test.each([
  ['croston', 'crostn', /study\.yaml:9:25 {2}Unknown technique "crostn"\. Did you mean "croston"\?/],
  ['[mae]', '[mea]', /:10:15 {2}Unknown metric "mea"\. Did you mean "mae"\?/],
  ['horizon', 'horizen', /:8:17 {2}Unknown key "horizen"\. Did you mean "horizon"\?/],
  ['horizon: 1', 'horizon: 0', /:8:26 .*at least 1/],
  ['croston]', 'ses(alpha=2)]', /:9:25 .*alpha.*from 0 to 1/],
  ['croston]', 'tsb(alpha=0.1, beta=0.1)]', /:9:25 .*cut at a comma/],
  ['dataset: parts', 'dataset: prats', /:7:14 {2}Unknown dataset "prats"\. Did you mean "parts"\?/],
  ['mean: mae', 'mean: mse', /:15:5 {2}Unknown column "mse"\. Did you mean "mae"\?/],
  ['"1.0"', '1.0', /:14:25 .*Put it in quotes/],
  ['"1.0"', '"about one"', /:14:5 .*not a number/],
  ['{ naive: "1.0" }', '{ niave: "1.0" }', /:12:5 {2}Nothing is computed for "niave"\. Did you mean "naive"\?/],
  ['{ naive: "1.0" }', '"1.0"', /:14:16 .*"by" names 1/],
  ['id: trial', 'id: ../outside', /:2:5 .*lower-case letters/],
  ['formatVersion: 1', 'formatVersion: 2', /:1:16 .*Upgrade hindcast/],
  ['formatVersion: 1\n', '', /:1:1 {2}"formatVersion" is missing/],
  ['parts.csv', 'absent.csv', /:4:3 .*absent\.csv/],
  [', evidence: original', '', /:12:5 {2}Independent data can test a conclusion/],
  ['where: Table 1', 'where: !!js/function "f()"', /:13:12 .*plain data/],
  ['where: Table 1', 'where: &loop [*loop]', /:13:\d+ .*contains it/],
  ['    metrics', '\tmetrics', /:10:1 .*spaces/],
  ['claims:', 'tables:\n  a: { from: b }\n  b: { from: a }\nclaims:', /:12:3 {2}"a" depends on itself/],
  ['claims:', 'tables:\n  parts: { from: contest }\nclaims:', /:12:3 .*used twice/],
  ['claims:', 'tables:\n  big: { grid: { a: { from: 1, to: 1e12 } } }\nclaims:', /:12:3 .*at most 1000000/],
  [
    'claims:',
    'tables:\n  bad:\n    from: contest\n    steps:\n      - filter: mae >\nclaims:',
    /:15:9 {2}Cannot read the formula/,
  ],
])('%j changed to %j is refused with its place', async (from, to, message) => {
  await expect(validate(GOOD.replace(from, to))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['', /must be a map/],
  ['- a list', /must be a map/],
  ['\0\0\u0001', /study\.yaml:1/],
])('%j is not a study', async (text, message) => {
  await expect(validate(text)).rejects.toThrow(message);
});

test('a short row of a printed table is refused with its line', async () => {
  const study = GOOD.replace('claims:', 'tables:\n  printed: { file: printed.csv }\nclaims:');
  await expect(validate(study, { 'printed.csv': '# A comment\na,b\n1,2\n\n3\n4,5\n' })).rejects.toThrow(
    /printed\.csv:5 {2}This row has 1 field/,
  );
});

test('a class that only a late item has is not a fault', async () => {
  const series = Object.fromEntries(Array.from({ length: 30 }, (_, item) => [`p${item}`, [item, 1, 2]]));
  const steps = '[{ test: { value: mae, between: item, unit: technique, of: p29 } }]';
  const study = GOOD.replace('claims:', `tables:\n  late: { from: contest, steps: ${steps} }\nclaims:`);
  expect((await validate(study, { 'parts.csv': demandCsv(series) })).id).toBe('trial');
});
