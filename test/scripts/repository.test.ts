import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { filesReadBy } from '../../runner/study/file/files-read.ts';
import { demandCsv, folderWith, hindcast, start, studyYaml } from './support.ts';

const read = (path) => readFileSync(path, 'utf8');

describe('init', () => {
  test('a copied repository reads its own data, and holds no path of this machine', async () => {
    const at = folderWith({ 'team/parts.csv': demandCsv(4) });
    await hindcast('init', at('team/parts.csv'), '--out', at('team/study.yaml'));
    expect(read(at('team/study.yaml'))).not.toMatch(/"\/|file:\/|hindcast-test-/);
    await hindcast('run', at('team'), '--out', at('out'), '--update-baseline');
    cpSync(at('team'), at('copy'), { recursive: true });
    writeFileSync(at('copy/parts.csv'), demandCsv(4).replace(/\d+\n$/, '40\n'));
    expect((await hindcast('run', at('copy'), '--out', at('out'), '--check')).code).toBe(1);
  });

  test('offers the re-tests as a comment, which --retest makes real', async () => {
    const at = folderWith({ 'parts.csv': demandCsv(4) });
    await hindcast('init', at('parts.csv'), '--out', at('offer.yaml'));
    await hindcast('init', at('parts.csv'), '--out', at('taken.yaml'), '--retest');
    expect(parse(read(at('offer.yaml'))).retest).toBeUndefined();
    expect(parse(read(at('taken.yaml'))).retest).toContain('rand-1964');
    expect(parse(read(at('offer.yaml')).replace('# retest:', 'retest:'))).toEqual(parse(read(at('taken.yaml'))));
  });

  test('--workflow writes at the top of the repository, keeps a study that is there, and never overwrites', async () => {
    const at = folderWith({ '.git/HEAD': '', 'parts.csv': demandCsv(4), 'our studies/$&.yaml': 'mine' });
    const init = () => hindcast('init', at('parts.csv'), '--out', at('our studies/$&.yaml'), '--workflow');
    expect((await init()).stderr).toMatch(/usually public.*\n.*package-lock\.json/);
    expect(parse(read(at('.github/workflows/hindcast.yml'))).env.STUDY).toBe('our studies/$&.yaml');
    expect(read(at('our studies/$&.yaml'))).toBe('mine');
    await expect(init()).rejects.toThrow(/hindcast\.yml.*never overwrites/);
  });

  test('says so where the demand lies outside the repository', async () => {
    const at = folderWith({ 'team/.git/HEAD': '', 'parts.csv': demandCsv(4) });
    expect((await hindcast('init', at('parts.csv'), '--out', at('team/a.yaml'))).stderr).toContain('lies outside');
    expect(existsSync(at('team/.github'))).toBe(false);
  });
});

describe('table', () => {
  const files = {
    'parts.csv': 'part,2020-01,2020-02,2020-03\nbolt,1,2,3\nnut,7,7,4\n',
    'study.yaml': `formatVersion: 1
id: ours
datasets:
  parts: { file: parts.csv }
  made: { generate: { items: 1, periods: 1, series: { demand: 5 } } }
experiments:
  trial: { dataset: parts, protocol: { horizon: 1 }, techniques: [naive, zero], metrics: [mae] }
tables:
  worst: { from: trial, steps: [{ sort: -mae }, { limit: 1 }, { select: [item, mae] }] }
claims:
  - { id: worst, where: Here, conclusion: Small., computed: { from: worst, holds: mae < 9 } }`,
  };
  const table = (...words) => hindcast('table', folderWith(files)(), ...words);

  test('prints a table that the report does not show', async () => {
    expect((await table('worst')).stdout).toBe('item  mae\nnut     4\n');
    expect((await table('trial.summary', '--csv')).stdout).toBe('technique,items,mae\nnaive,2,2\nzero,2,3.5\n');
  });

  test('says what it leaves out, and what is synthetic', async () => {
    expect((await table('parts', '--rows', '2')).stderr).toContain('The first 2 of 6 rows');
    expect((await table('made', '--csv')).stdout).toContain('surrogate (synthetic)');
  });

  test('lists the names, and suggests one', async () => {
    expect((await table()).stdout).toMatch(/^trial\.summary +table\n.*\nworst +table\nclaim:worst +claim$/m);
    await expect(table('wrost')).rejects.toThrow('Did you mean "worst"?');
  });
});

describe('--watch', () => {
  test('knows the files of a study and of those that it re-tests, valid or not', () => {
    const at = folderWith({
      'study.yaml': 'datasets: { a: { file: data/a.csv } }\nretest: [paper.yaml]\ntitle: other.csv',
      'paper.yaml': 'claims: [{ printed: { file: table.csv } }]\nretest: paper.yaml',
      'paper.retest.yaml': '{',
    });
    const names = ['study.yaml', 'retest.yaml', 'data/a.csv', 'paper.yaml', 'paper.retest.yaml', 'table.csv'];
    expect(filesReadBy(at('study.yaml'))).toEqual(new Set(names.map((name) => at(name))));
  });

  test('runs again after each save, outlives a mistake, and says what changed', async () => {
    const at = folderWith({ 'study.yaml': studyYaml('a') });
    const child = start('run', at(), '--watch', '--out', at('out'));
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
      });
    }
    const shown = (text) => vi.waitFor(() => expect(printed).toContain(text), { timeout: 50_000 });
    await shown('Watching');
    writeFileSync(at('study.yaml'), studyYaml('a', '1 / four'));
    await shown('Unknown name "four"');
    writeFileSync(at('draft'), studyYaml('a', '1 / 2'));
    renameSync(at('draft'), at('study.yaml'));
    await shown('claim quarter: computed was 0.25, and is now 0.5');
  });
});
