import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { changeInWords } from '../../runner/results/change.ts';
import { tableChanges } from '../../runner/results/table-changes.ts';
import { folderWith, hindcast } from './support.ts';

/** By hand, naive misses the last month by 1 (bolt) and 3 (nut), and the demand totals 24. */
const DEMAND = 'part,2020-01,2020-02,2020-03\nbolt,1,2,3\nnut|M8,7,7,4\n';
const STUDY = `formatVersion: 1
id: ours
datasets: { parts: { file: parts.csv, evidence: original } }
experiments:
  trial: { dataset: parts, protocol: { horizon: 1 }, techniques: [naive, zero], metrics: [mae] }
claims:
  - { id: total, where: Page 1, published: "24", computed: { from: parts, value: sum(demand) } }
`;

async function reports(file, from, to) {
  const at = folderWith({ 'parts.csv': DEMAND, 'study.yaml': STUDY });
  await hindcast('run', at(), '--out', at('old'), '--update-baseline');
  writeFileSync(at(file), readFileSync(at(file), 'utf8').replace(from, to));
  const checked = await hindcast('run', at(), '--out', at('new'), '--check');
  const diff = async (...flags) => (await hindcast('diff', at('old'), at('new'), ...flags)).stdout;
  return { at, checked, diff };
}

describe('diff', () => {
  test("shows a changed number in the claims, the experiment's means and the item's own scores", async () => {
    const { diff, checked } = await reports('parts.csv', '7,7,4', '7,9,4');
    expect(JSON.parse(await diff('--json')).changes).toEqual(
      [
        { kind: 'claim', id: 'total', field: 'computed', before: 24, after: 26 },
        { kind: 'claim', id: 'total', field: 'verdict', before: 'reproduced', after: 'differs' },
        { kind: 'table', id: 'trial.summary', row: 'naive', field: 'mae', before: 2, after: 3 },
        { kind: 'download', id: 'trial.scores.csv', row: 'nut|M8, naive', field: 'mae', before: 3, after: 5 },
      ].map((change) => ({ study: 'ours', ...change })),
    );
    const mean = '  table trial.summary (naive): mae was 2, and is now 3 (+50%)\n';
    expect(await diff()).toContain(mean);
    expect(await diff()).toContain('parts.csv has changed.');
    expect(checked).toMatchObject({ code: 1, stdout: expect.stringContaining(mean) });
    expect(await diff('--markdown')).toContain('(nut\\|M8, naive) | mae | 3 | 5 | +67% |');
  });

  test('finds nothing where only a comment changed, even in a report kept without its CSV files', async () => {
    const { at, diff, checked } = await reports('study.yaml', 'claims:', 'claims: # from the abstract');
    rmSync(at('old', 'ours', 'trial.scores.csv'));
    expect(JSON.parse(await diff('--json'))).toEqual({ changes: [] });
    expect(await diff('--markdown')).toContain('No result has changed.');
    expect(checked.code).toBe(0);
  });

  test('names what came and went, and opens what the first release wrote', async () => {
    const { at, diff } = await reports('study.yaml', 'id: total', 'id: sum');
    cpSync(join(import.meta.dirname, '../release/fixtures/report'), at('old'), { recursive: true });
    expect(JSON.parse(await diff('--json')).changes).toMatchObject([
      { id: 'sum', event: 'added', before: null, after: 24 },
      { id: 'total', event: 'removed', before: 24, after: null },
      { study: 'stored', kind: 'study', event: 'removed' },
    ]);
  });

  test('refuses what is no report', async () => {
    const at = folderWith({ 'notes.txt': '' });
    await expect(hindcast('diff', at('none'), at())).rejects.toThrow('no such folder');
    await expect(hindcast('diff', at('notes.txt'), at())).rejects.toThrow('not a folder');
    await expect(hindcast('diff', at(), at())).rejects.toThrow('no results.json');
  });
});

const table = (text) => {
  const [columns, ...rows] = text.split(' / ').map((row) => row.split(' '));
  return { columns, rows: rows.map((row) => row.map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell)))) };
};

test.each([
  ['a new order', 'x name / 1 a / 2 b', 'x name / 2 b / 3 a', ['(a): x was 1, and is now 3']],
  ['a new row', 'name x / a 1 / c 3', 'name x / a 1 / b 2 / c 3', ['(b) is new']],
  ['a renamed row', 'name x / a 1 / b 1', 'name x / a 1 / c 1', ['(c) is new', '(b) is gone']],
  ['a new column', 'name x / a 1', 'name x y / a 1 2', ['t: the column y is new']],
  ['numbers as labels', 'h best / 1 a / 2 b', 'h best / 1 b / 2 b', ['(h 1): best was a, and is now b']],
  ['no labels', 'x / 1 / 2', 'x / 1 / 5', ['(row 2): x was 2, and is now 5']],
  ['a count that is one more', 'n / 5000000', 'n / 5000001', ['n was 5000000, and is now 5000001']],
  ['a small step', 'x / 1.23456', 'x / 1.23457', ['x was 1.23456, and is now 1.23457']],
  ['the last bits', 'x / 0.3333333333', 'x / 0.3333333334', []],
])('tables with %s', (_, before, after, lines) => {
  const changes = tableChanges({ study: 's', kind: 'table', id: 't' }, table(before), table(after));
  expect(changes.map(changeInWords)).toEqual(lines.map((line) => expect.stringContaining(line)));
});
