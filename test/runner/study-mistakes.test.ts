/** Slips that an author makes, by kind. Each starts from a sound study and changes one thing. */

import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { validateStudy } from '../../runner/run-study.ts';
import { hindcast } from '../scripts/support.ts';
import { demandCsv, rowsOf, run, writeStudy } from './support.ts';

const SOUND = `formatVersion: 1
id: trial
title: A trial
datasets:
  parts: { file: data.csv, evidence: original }
experiments:
  contest:
    dataset: parts
    protocol: { horizon: 1 }
    techniques: [mean, naive]
    metrics: [mae]
claims:
  - id: error
    where: Table 1
    published: "1.0"
    computed:
      from: contest
      value: mean(mae, technique == "naive")
`;
const FILES = { 'data.csv': demandCsv({ bolt: [1, 2, 3, 4], 7: [4, 3, 2, 1] }) };
const validate = (text, files = {}) => validateStudy(writeStudy(text, { ...FILES, ...files }), { workers: 1 });
const withTable = (table) => SOUND.replace('claims:', `tables:\n  t: ${table}\nclaims:`);
const refusal = (message) => ({ name: 'InputError', message: expect.stringMatching(message) });

/** `validate` and `run` must say the same. */
function refused(name, cases) {
  test.each(cases)(`${name}: %j changed to %j`, async (from, to, message) => {
    const text = SOUND.replace(from, () => to);
    await expect(validate(text)).rejects.toMatchObject(refusal(message));
    await expect(run(text, FILES)).rejects.toMatchObject(refusal(message));
  });
}

test.each([
  ['as it is', SOUND],
  ['with the line ends of an old Macintosh', `# A note\n${SOUND}`.replaceAll('\n', '\r')],
  ['with those of Windows', SOUND.replaceAll('\n', '\r\n')],
  ['with a no-break space in its prose', SOUND.replace('A trial', 'A\u00a0trial:\u00a0“two”')],
  ['with a path written on Windows', SOUND.replace('data.csv', "'.\\data.csv'")],
  ['with a count of something absent', SOUND.replace('technique == "naive"', 'mae != 99')],
])('the study is sound %s', async (_, text) => {
  expect(await validate(text)).toEqual({ id: 'trial', notices: [] });
});

refused('a value of the wrong kind', [
  ['formatVersion: 1', 'formatVersion: "1"', /:1:16 .*must be a number, not "1"\. Write it without quotes/],
  ['horizon: 1', 'horizon: "1"', /:9:26 .*Write the number 1, without quotes/],
  ['horizon: 1', 'horizon: 1, origins: "2"', /without quotes/],
  ['horizon: 1', 'horizon: 1, clip: "true"', /Write true, without quotes/],
  ['horizon: 1', 'horizon: 1, clip: yes', /Write true\./],
  ['title: A trial', 'replicates: 1,000', /without separators/],
  ['[mean, naive]', 'mean, naive', /Write \[mean, naive\]/],
  ['Table 1', '#1', /begins with #, put it in quotes/],
  ['horizon: 1', 'horizon:1', /a space after the colon/],
]);

refused('a character that only looks right', [
  ['formatVersion: 1', 'formatVersion:\u00a0 1', /:1:15 {2}There is a no-break space \(U\+00A0\)/],
  ['    metrics', '\u00a0\u00a0\u00a0\u00a0metrics', /:11:1 .*no-break space/],
  ['    metrics', '   \u00a0metrics', /:11:4 .*no-break space/],
  ['  - id', '  -\u00a0id', /:13:\d .*no-break space/],
  ['  - id', '  – id', /:13:3 .*a dash \(U\+2013\)/],
  ['id: trial', 'id: trial\u200b', /:2:5 .*invisible character \(U\+200B\)/],
  ['id: trial\n', 'id: trial\u2028', /:2:10 .*line end.*U\+2028/],
  ['title: A', 'title： A', /:3:6 .*full-width/],
  ['"1.0"', '“1.0”', /curly quotation mark/],
  ['"naive")', '“naive”)', /curly quotation mark/],
]);

refused('quotes and paths', [
  ['data.csv', '"C:\\data\\demand.csv"', /:5:\d+ .*single quotes, or in a path forward slashes/],
  ['data.csv', '"data\\new.csv"', /single quotes, or forward slashes/],
  ['data.csv', "'C:\\data\\demand.csv'", /from the study file's folder/],
  ['data.csv', '~/data.csv', /from the study file's folder/],
  ['A trial', "'Brown's method'", /:3:\d+ .*quotes end before the text does/],
  ['mean(mae, technique == "naive")', '"a" == "b" ? 1 : 2', /quotes end before the text does/],
  ['A trial', '"A trial', /Close the quotes/],
  ['title: A trial', '<<<<<<< HEAD\ntitle: a\n=======\ntitle: b\n>>>>>>> theirs', /:3:1 .*conflict/],
]);

refused('text cut at a comma', [
  [
    /computed:.*/s,
    'computed: { from: contest, value: mean(mae, item != "bolt") }',
    /:16:39 {2}"mean\(mae" was cut at a comma.*'mean\(mae, item != "bolt"\)'/,
  ],
  [
    'from: contest',
    'from: contest\n      steps: [{ derive: { x: round(mae, 2) } }]',
    /"round\(mae" was cut at a comma/,
  ],
  ['[mean, naive]', '{ a: tsb(alpha=0.1, beta=0.1) }', /cut at a comma/],
  ['evidence: original', 'description: Bolts, nuts and so on', /cut at a comma.*'Bolts, nuts and so on'/],
]);

refused('a name that matches nothing', [
  ['"naive"', '"Naive"', /:18:14 .*no technique "Naive" here\. Did you mean "naive"\?/],
  ['technique == "naive"', '"niave" != technique', /Did you mean "naive"/],
  ['from: contest', 'from: contest\n      steps: [{ filter: item == "Bolt " }]', /:18:\d+ .*Did you mean "bolt"/],
  ['technique == "naive"', 'item == 7', /"item" is text.*Write "7", in quotes/],
  ['technique == "naive"', 'mae == "1"', /Write 1, without quotes/],
  ['technique == "naive"', 'mae != null', /isMissing\(mae\)/],
  ['evidence: original', `evidence: original, keep: 'item == "BOLT"'`, /Did you mean "bolt"/],
  ['data.csv', 'dta.csv', /Did you mean "data.csv"/],
  ['claims:', 'tables: { t: { file: data.csv, rounded: [itme] } }\nclaims:', /Did you mean "item"/],
  ['horizon: 1', 'horizon: 1, window: expandng', /Did you mean "expanding"/],
  ['"naive"', 'naive', /Text goes in quotes/],
  ['horizon: 1', 'horizon: lead-time', /:9:26 .*None is called "lead-time"/],
]);

refused("another language's operator", [
  ['==', '=', /Write == in place of =\./],
  ['==', '<>', /Write != in place of <>/],
  ['"naive"', '"naive" && mae > 0', /Write and in place of &&/],
]);

test.each([
  [SOUND.replace('A trial', '"The \\alpha method"'), /:3:8 .*control character/],
  [withTable('{ title: T, from: contest, steps: [{ filter: mae > 99 }] }'), /No row has mae > 99/],
])('what would spoil the page earns a warning: %#', async (text, warning) => {
  expect((await validate(text)).notices).toEqual([expect.stringMatching(warning)]);
});

describe('a claim that is left without a value', () => {
  test.each([
    ['horizon: 1', 'horizon: 12', /history is too short\. The protocol needs 13 periods, and the longest has 4/],
    ['horizon: 1', 'horizon: 1, train: 3, origins: 2', /needs 5 periods.*Lower origins or train/],
    ['[mean, naive]', '{ mean: mean, naive: moving-average(window=9) }', /for naive: needs 9 periods of history/],
    [/horizon: 1(.*)\[mae\]/s, 'horizon: 3$1{ mae: mase }', /No result on "parts" for any technique/],
    ['evidence: original', 'evidence: original, keep: sum(demand) > 99', /keeps no item/],
    ['from: contest', 'from: contest\n      steps: [{ filter: mae > 99 }]', /No row has mae > 99/],
    ['"naive"', '"theta"', /no technique "theta" here\. Choose from mean, naive/],
  ])('%j changed to %j says why, in validate, in run and in the results', async (from, to, cause) => {
    const text = SOUND.replace(from, to);
    const { notices, results } = await run(text, FILES);
    expect(results.claims[0]).toMatchObject({ verdict: 'untestable', reason: expect.stringMatching(cause) });
    const told = [expect.stringMatching(new RegExp(`study\\.yaml:\\d+:\\d+ .*${cause.source}`))];
    expect([notices, (await validate(text)).notices]).toEqual([told, told]);
  });

  test('is pointed out even where the cause is not known', async () => {
    expect((await validate(SOUND.replace('value: ', 'value: 1 / 0 + '))).notices).toEqual([
      expect.stringContaining('gives no value'),
    ]);
  });
});

describe('a # in a printed table', () => {
  const read = (text) => run(withTable('{ file: t.csv, title: T }'), { ...FILES, 't.csv': text });

  test.each([
    ['#,alpha\n1,0.1\n2,0.5\n', '#'],
    ['# Table 2, as printed\n#;alpha\n1;0.1\n2;0.5\n', '#'],
    ['# Table 2,\n#,\nn,alpha\n1,0.1\n2,0.5\n', 'n'],
    ['# of part,alpha\n1,0.1\n2,0.5\n', '# of part'],
    ['# Table 2, as printed\nn,alpha\n1,0.1\n##9,9\n2,0.5\n', 'n'],
  ])('%j has its heading', async (text, first) => {
    const { results, notices } = await read(text);
    expect([rowsOf(results, 't'), notices]).toEqual([
      [
        { [first]: 1, alpha: 0.1 },
        { [first]: 2, alpha: 0.5 },
      ],
      [],
    ]);
  });

  test.each([
    ['#;sd\n1;13,5\n', '13,5'],
    ['#,sd\n1,"two\nlines"\n', 'two\nlines'],
  ])('%j has its heading, whatever its first row holds', async (text, sd) => {
    expect(rowsOf((await read(text)).results, 't')).toEqual([{ '#': 1, sd }]);
  });

  test.each([
    ['part,n\nbolt,1\n#10 screw,2\n', /t\.csv:3 looks like a row/],
    ['#part,n\nbolt,1\nnut,2\n', /t\.csv:1 looks like a row/],
    ['1,0.1\n2,0.5\n', /heading of t\.csv is all numbers/],
  ])('%j is read with a warning', async (text, warning) => {
    expect((await read(text)).notices).toEqual([expect.stringMatching(warning)]);
  });
});

test('a full path and an unused reading earn a warning', async () => {
  const elsewhere = join(dirname(writeStudy('', FILES)), 'data.csv');
  const text = `${SOUND.replace('data.csv', JSON.stringify(elsewhere))}readings: { start: { question: Where?, options: { a: 1, b: 2 } } }`;
  const { stderr } = await hindcast('run', writeStudy(text), '--out', join(dirname(elsewhere), 'out'));
  expect(stderr).toMatch(/:5:\d+ .*would still read the original.*\n.*Nothing uses this reading/);
});

test.each([
  ['parts.csv', 'part,2020-01\n'.repeat(9999), /hindcast compare.*hindcast init/],
  ['parts.xlsx', 'PK\u0003\u0004\0', /hindcast init/],
  ['parts.json', '[{ "item": "a" }]', /hindcast init/],
  ['results.json', '{ "formatVersion": 1, "provenance": {} }', /holds the results/],
  ['parts.yaml', 'part,2020-01\n'.repeat(9999), /must be a map/],
])('%s in the place of a study gets a short error', async (name, text, message) => {
  const file = join(dirname(writeStudy('', { [name]: text })), name);
  const error = await validateStudy(file).catch((thrown) => thrown);
  expect(error).toMatchObject(refusal(message));
  expect(error.message.length).toBeLessThan(500);
});

describe('validate refuses what run would', () => {
  const generated = (items, periods) =>
    SOUND.replace(/\{ file.*/, `{ generate: { items: ${items}, periods: ${periods}, series: { demand: t } } }`);

  test('too many forecasts, without making them', async () => {
    // 101 items, each with 250 origins of 100 steps for 2 techniques.
    const text = generated(101, 350)
      .replace('horizon: 1', 'horizon: 100, origins: 250')
      .replace('metrics: [mae]', 'output: forecasts');
    await expect(validate(text)).rejects.toThrow('5,050,000 forecasts, over the limit of 5,000,000');
  });

  test('a chart or a table that only all the items would make too large', async () => {
    const chart = 'figures: { f: { title: F, caption: F, from: contest, chart: { kind: point, x: item, y: mae } } }';
    await expect(validate(generated(1501, 3) + chart)).rejects.toThrow('3002 points');
    const wide = 'tables: { t: { from: contest, steps: [{ wider: { names: item, values: mae }, by: technique }] } }';
    await expect(validate(generated(201, 3) + wide)).rejects.toThrow('201 columns');
  });

  test('a fault under another reading, or in a remark', async () => {
    const conclusion = SOUND.replace('published: "1.0"', 'conclusion: Small.').replace(
      /value: .*/,
      'holds: mean($by) < 9',
    );
    const reading = 'readings: { by: { question: By what?, options: { a: mae, b: mse } } }';
    await expect(validate(conclusion + reading)).rejects.toThrow('Unknown name "mse"');
    await expect(validate(`${SOUND}    cause: [{ reason: Why., when: nothing == 1 }]`)).rejects.toThrow(
      'Unknown name "nothing"',
    );
  });

  test('two studies with one id', async () => {
    await expect(hindcast('validate', writeStudy(SOUND, FILES), writeStudy(SOUND, FILES))).rejects.toThrow(
      'this id too',
    );
  });
});
