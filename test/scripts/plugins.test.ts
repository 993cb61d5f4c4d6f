import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createPanel, loadPlugins } from '../../index.ts';
import { withEngine } from '../../runner/backtest/engine.ts';
import { folderWith, hindcast, outcomeOf, start } from './support.ts';

const DEMAND = 'part,2020-01,2020-02,2020-03,2020-04\nbolt,1,2,3,5\nnut,4,4,13,9\n';
const STUDY = `formatVersion: 1
id: ours
datasets: { parts: { file: parts.csv, evidence: original } }
experiments:
  trial: { dataset: parts, protocol: { horizon: 1 }, techniques: [constant], metrics: [worst] }
claims:
  - { id: miss, where: Page 1, published: "2.5", computed: { from: trial, value: mean(worst) } }
`;
/** Forecasts 6, so that by hand the last period's errors are 1 (bolt) and 3 (nut). */
const moduleWith = ({ observe = '', forecast = 'return horizon.fill(6);', score = '' } = {}) => `
export const constant = {
  name: 'constant',
  start: () => ({
    observe(demand) { ${observe} },
    forecast(horizon) { ${forecast} },
  }),
};
export default [{
  name: 'worst',
  best: 'lowest',
  score({ actual, forecast }) { ${score}; return Math.max(...actual.map((y, t) => Math.abs(y - forecast[t]))); },
}];
export const unrelated = { size: 3 };
`;
const folder = (text = moduleWith()) => folderWith({ 'parts.csv': DEMAND, 'study.yaml': STUDY, 'ours.mjs': text });
const compare = (at, ...flags) =>
  hindcast('compare', at('parts.csv'), '--plugin', at('ours.mjs'), '--horizon', '1', '--origins', '1', ...flags);
const record = [{ name: 'ours.mjs', sha256: createHash('sha256').update(moduleWith()).digest('hex') }];

describe('a plugin', () => {
  test('is ranked beside the built-in techniques, and recorded', async () => {
    const at = folder();
    const { summary, plugins } = JSON.parse((await compare(at, '--json')).stdout);
    const worst = (name) => summary.find(({ technique, metric }) => technique === name && metric === 'worst').value;
    expect([worst('constant'), worst('naive')]).toEqual([2, 3]);
    expect(plugins).toEqual(record);
    await compare(at, '--out', at('out'));
    expect(JSON.parse(readFileSync(at('out', 'results.json'), 'utf8')).provenance.plugins).toEqual(record);
  });

  test('serves a study only where the flag names it', async () => {
    const at = folder();
    await expect(hindcast('validate', at())).rejects.toThrow('Unknown technique "constant"');
    expect((await hindcast('validate', at(), '--plugin', at('ours.mjs'))).stdout).toContain('valid');
    await hindcast('run', at(), '--plugin', at('ours.mjs'), '--out', at('out'));
    const { claims, provenance } = JSON.parse(readFileSync(at('out', 'ours', 'results.json'), 'utf8'));
    expect([claims[0].computed, provenance.plugins]).toEqual([2, record]);
  });

  test('serves forecast and list', async () => {
    const at = folder();
    const flags = ['--plugin', at('ours.mjs')];
    const { stdout } = await hindcast(
      'forecast',
      at('parts.csv'),
      '--horizon',
      '1',
      '--technique',
      'constant',
      ...flags,
    );
    expect(stdout).toContain('bolt,2020-05,6,');
    expect((await hindcast('list', 'metrics', ...flags)).stdout).toContain('worst [ours.mjs]');
  });

  test('says so where it replaces what is built in', async () => {
    const at = folder(moduleWith().replace("'constant'", "'naive'"));
    expect((await compare(at, '--json')).stderr).toContain('ours.mjs replaces the built-in "naive"');
  });

  test('may import hindcast where none is installed beside it', async () => {
    const at = folder(`import { parameter } from 'hindcast';${moduleWith()}
      constant.parameters = { size: parameter.number('How big.', { default: 6 }) };`);
    const { stdout } = await outcomeOf(start('list', 'techniques', '--plugin', at('ours.mjs')));
    expect(stdout).toContain('size (a number; default 6): How big.');
  });

  test('is known on a worker thread, and names the item there too', async () => {
    const at = folder(moduleWith({ observe: 'if (demand === 13) throw new Error("unlucky");' }));
    const job = { protocol: { horizon: 1 }, candidates: [{ spec: 'constant' }], metrics: ['worst'] };
    await withEngine({ workers: 2, plugins: await loadPlugins([at('ours.mjs')]) }, async ({ pool }) => {
      const score = (series) => pool.run('scoreItems', { job, demand: createPanel({ nut: series }) });
      expect([...(await score([4, 9]))[0][0].values[0]]).toEqual([3]);
      await expect(score([13, 9])).rejects.toThrow('"constant" failed on item "nut": unlucky');
    });
  });

  test('is read afresh once it has changed', async () => {
    const at = folder();
    await loadPlugins([at('ours.mjs')]);
    writeFileSync(at('ours.mjs'), moduleWith().replace("'constant'", "'steady'"));
    expect((await loadPlugins([at('ours.mjs')]))[0].techniques[0].name).toBe('steady');
  });
});

test.each([
  [
    { observe: 'if (demand === 13) throw new Error("no");' },
    /mjs:5:\d+ {2}The technique "constant" failed on item "nut": no/,
  ],
  [{ forecast: 'throw "a word";' }, /"constant" failed on item "bolt": a word/],
  [{ forecast: 'horizon.fill(1);' }, /item "bolt": forecast must return the horizon .* not undefined/],
  [{ forecast: 'return [1, 2];' }, /not a list of 2/],
  [{ forecast: 'return Promise.reject(new Error("late"));' }, /forecast must not be async/],
  [{ score: 'if (actual[0] === 9) null.size' }, /The metric "worst" failed on item "nut"/],
  [{ score: 'return' }, /score must return a number/],
])('a plugin that goes wrong names its technique and item: %j', async (parts, message) => {
  await expect(compare(folder(moduleWith(parts)), '--json')).rejects.toThrow(message);
});

test.each([
  ['export const size = 3;', 'exports no technique or metric'],
  ['throw new Error("no licence");', 'cannot be loaded: no licence'],
  [moduleWith().replace("'constant'", "'our method'"), 'cannot have the name "our method"'],
  [moduleWith().replace("best: 'lowest',", ''), 'must say which scores are good'],
  [`${moduleWith()} constant.parameters = { alpha: 0.1 };`, 'alpha is not a parameter'],
  [`${moduleWith()} export const twin = { ...constant };`, 'Two techniques are called "constant"'],
])('a module that is no plugin is refused: %#', async (text, message) => {
  await expect(compare(folder(text), '--json')).rejects.toThrow(message);
});

test.each([
  ['leadTimeDistribution: () => ({ mean: 6, quantile: () => null.size }),', '', /"constant" failed on item "bolt"/],
  ['leadTimeDistribution: () => 6,', '', /must return an object with a quantile function/],
  ['', 'constant.learn = () => null.size;', /mjs:\d+:\d+ {2}The technique "constant" failed: /],
])('so does a fault in its distribution, or in its learning: %#', async (method, more, message) => {
  const at = folder(moduleWith().replace('observe(', `distribution: () => 'none', ${method} observe(`) + more);
  const flags = ['--plugin', at('ours.mjs'), '--technique', 'constant', '--horizon', '1'];
  await expect(hindcast('forecast', at('parts.csv'), ...flags)).rejects.toThrow(message);
});
