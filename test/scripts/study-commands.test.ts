import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { metrics } from '../../metrics/registry.ts';
import { techniques } from '../../techniques/registry.ts';
import { contentsOf, folderWith, hindcast, studyYaml } from './support.ts';

describe('run', () => {
  test('prints the verdicts and the path, and writes the same bytes twice', async () => {
    const at = folderWith({ 'a.yaml': studyYaml('a'), 'b/study.yaml': studyYaml('b', '1 / 3') });
    const { stdout, code } = await hindcast('run', at('a.yaml'), at('b'), '--out', at('out'));
    expect(code).toBe(0);
    expect(stdout).toBe(`a  1 reproduced\nb  1 differs\nReport: ${at('out', 'index.html')}\n`);
    await hindcast('run', at('a.yaml'), at('b'), '--out', at('again'));
    expect(contentsOf(at('again'))).toEqual(contentsOf(at('out')));
  });

  test('--check fails on drift, and not on a disagreement with the paper', async () => {
    const at = folderWith({ 'study.yaml': studyYaml('a', '1 / 3') });
    const run = (flag: string) => hindcast('run', at(), '--out', at('out'), flag);
    await expect(run('--check')).rejects.toThrow(/no baseline/);
    expect(existsSync(at('out'))).toBe(false);
    await run('--update-baseline');
    expect(await run('--check')).toMatchObject({ code: 0, stdout: expect.stringContaining('No drift') });
    writeFileSync(at('study.yaml'), studyYaml('a', '1 / 4'));
    expect(await run('--check')).toMatchObject({ code: 1, stdout: expect.stringContaining('is now 0.25') });
  });

  test('says how to get the data for claims that were not run', async () => {
    const study = `formatVersion: 1
id: a
datasets: { parts: { public: carparts } }
experiments: { trial: { dataset: parts, protocol: { horizon: 1 }, techniques: [naive], metrics: [mae] } }
claims: [{ id: error, where: Page 1, conclusion: Errors are small., computed: { from: trial, holds: mean(mae) < 1 } }]`;
    const at = folderWith({ 'study.yaml': study });
    const { stdout, stderr } = await hindcast('run', at(), '--out', at('out'), '--data-dir', at(), '--seed', '7');
    expect(stdout).toContain('1 not run');
    expect(stderr).toContain('hindcast fetch');
    expect(JSON.parse(readFileSync(at('out', 'a', 'results.json'), 'utf8')).provenance.seed).toBe('7');
  });

  test('refuses a foreign page before it reads any data', async () => {
    const study = 'formatVersion: 1\nid: a\ndatasets: { parts: { file: parts.csv } }';
    const at = folderWith({ 'study.yaml': study, 'parts.csv': '', 'out/index.html': 'mine' });
    await expect(hindcast('run', at(), '--out', at('out'))).rejects.toThrow(/index.html {2}This is not a file that/);
  });
});

test('report joins separate runs into what one run gives', async () => {
  const at = folderWith({ 'a.yaml': studyYaml('a'), 'b.yaml': studyYaml('b') });
  await hindcast('run', at('b.yaml'), at('a.yaml'), '--out', at('together'));
  for (const id of ['a', 'b']) {
    await hindcast('run', at(`${id}.yaml`), '--out', at(`job-${id}`));
    cpSync(at(`job-${id}`, id), at('joined', id), { recursive: true });
    rmSync(at('joined', id, 'index.html'));
  }
  await hindcast('report', at('joined'));
  expect(contentsOf(at('joined'))).toEqual(contentsOf(at('together')));
});

test('validate accepts a good study and places the fault in a bad one', async () => {
  const at = folderWith({ 'good.yaml': studyYaml('good'), 'bad.yaml': studyYaml('bad').replace('title', 'titel') });
  expect((await hindcast('validate', at('good.yaml'))).stdout).toBe('good is valid.\n');
  await expect(hindcast('validate', at('bad.yaml'))).rejects.toThrow(/bad.yaml:3:\d+ .*"title"/);
});

test('list shows every method and dataset, with parameters and reconstructions', async () => {
  const at = folderWith();
  const lists = [];
  for (const kind of ['techniques', 'metrics', 'data']) lists.push(await hindcast('list', kind, '--data-dir', at()));
  const lines = lists.flatMap(({ stdout }) => stdout.split('\n'));
  for (const { name, reconstruction } of [...techniques, ...metrics]) {
    expect(lines).toContain(reconstruction ? `  ${name} [reconstruction]` : `  ${name}`);
  }
  expect(lists[0].stdout).toContain('window (a whole number of 1 or more; default 6)');
  expect(lines.filter((line) => line.trim() === 'Not fetched.')).toHaveLength(publicDatasets.length);
  await expect(hindcast('list', 'metric')).rejects.toThrow('Did you mean "metrics"?');
});

test('fetch exits with 3 when a download fails', async () => {
  const at = folderWith();
  const fetched = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response('', { status: 404 }));
  const { code, stderr } = await hindcast('fetch', 'carparts', '--data-dir', at()).finally(() => fetched.mockRestore());
  expect(code).toBe(3);
  expect(stderr).toContain(`save it as ${at('carparts.csv')}`);
});
