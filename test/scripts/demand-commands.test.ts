import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { READ_OPTIONS } from '../../datasets/read/options.ts';
import { Pool } from '../../runner/parallel/pool.ts';
import { packageRoot } from '../../runner/results/package-info.ts';
import { createProgram } from '../../scripts/cli/program.ts';
import { contentsOf, demandCsv, folderWith, hindcast } from './support.ts';

const dataDir = process.env.HINDCAST_DATA_DIR;
const SMALL = 'part,2024-01,2024-02,2024-03,2024-04\n=A1,2,4,6,8\n007,1,0,,3\nnew,,,,\n';

test('every reading option is a flag of every command on a file, and the manual has every other flag', () => {
  const manual = readFileSync(join(packageRoot, 'docs', 'commands.md'), 'utf8');
  const keys: string[] = READ_OPTIONS.map(({ key }) => key);
  for (const command of createProgram().commands) {
    const own = command.options.filter((option) => !keys.includes(option.attributeName()));
    const readsAFile = ['compare', 'forecast', 'retest', 'inspect', 'init'].includes(command.name());
    expect(command.options.length - own.length).toBe(readsAFile ? keys.length : 0);
    expect(manual).toContain(`### ${command.name()}\n`);
    for (const { long } of own) expect(manual).toContain(`\`${long}`);
  }
});

test('inspect gives the counts, prints decisions apart, and obeys a reading flag', async () => {
  const at = folderWith({ 'parts.csv': SMALL.replace('new,,,,\n', '') });
  const { stdout, stderr } = await hindcast('inspect', at('parts.csv'), '--json');
  const counts = {
    items: 2,
    periods: 4,
    total: 24,
    missing: 1,
    frequency: 'monthly',
    first: '2024-01',
    last: '2024-04',
  };
  expect(JSON.parse(stdout)).toMatchObject(counts);
  expect(stderr).toContain('--blanks missing');
  expect((await hindcast('inspect', at('parts.csv'), '--blanks', 'zero')).stdout).toMatch(/Missing +0/);
});

describe('compare', () => {
  test('--json repeats specs as typed, tests all pairs and writes nothing', async () => {
    const at = folderWith({ 'parts.csv': demandCsv(9) });
    const specs = ['naive', 'ses( alpha = 0.10 )', 'mean'];
    const flags = [...specs.flatMap((spec) => ['--technique', spec]), '--metric', 'mae', '--metric', 'rmse'];
    const { stdout } = await hindcast('compare', at('parts.csv'), ...flags, '--json', '--out', at('out'));
    const { summary, tests } = JSON.parse(stdout);
    expect(summary).toHaveLength(6);
    expect(summary[2]).toMatchObject({ technique: specs[1], metric: 'mae', n: 9, excluded: 0 });
    expect(tests).toHaveLength(3 * 3 * 2);
    expect(tests).toContainEqual(expect.objectContaining({ test: 'wilcoxon', metric: 'rmse', a: specs[1], b: 'mean' }));
    expect(existsSync(at('out'))).toBe(false);
  });

  test('with no options it answers, and writes a report that can be rebuilt', async () => {
    const csv = demandCsv(30).replace('P3,', '<b>P3</b>,').replace('P4,', '=P4,');
    const at = folderWith({ 'parts.csv': csv });
    const { stdout, stderr } = await hindcast('compare', at('parts.csv'), '--out', at('out'));
    expect(stdout).toMatch(/^Use \S+.* lowest mean msse/m);
    expect(stdout).toContain('demand pattern: intermittent');
    expect(stdout).toContain('rewards forecasting zero');
    expect(stderr).toContain('from 10 origins, not 12');
    const report = contentsOf(at('out'));
    expect(report['index.html']).toContain('Items are named by &quot;part&quot;');
    expect(report['index.html']).toContain(createHash('sha256').update(csv).digest('hex'));
    expect(report['index.html']).not.toMatch(/<b>P3|\.\.\/index.html/);
    expect(report['items-rmsse.csv'].trimEnd().split('\n')).toHaveLength(31);
    expect(report['items-rmsse.csv']).toContain("\n'=P4,");
    await hindcast('report', at('out'));
    expect(contentsOf(at('out'))).toEqual(report);
  });

  test('two workers give the bytes that one does', async () => {
    const at = folderWith({ 'parts.csv': demandCsv(1500) });
    const sent = vi.spyOn(Pool.prototype, 'run');
    // A clock that runs fast makes the work seem worth sharing, on any machine.
    const now = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => 100 * now());
    onTestFinished(() => void vi.restoreAllMocks());
    const run = (workers: string) =>
      hindcast('compare', at('parts.csv'), '--metric', 'mase', '--json', '--workers', workers);
    expect(await run('2')).toEqual(await run('1'));
    expect(sent).toHaveBeenCalled();
  });

  test('a large report is drawn on a thread, and has the bytes that one worker gives', async () => {
    // With the 16 techniques and 5 metrics of the defaults, these are 504,000 scores.
    const at = folderWith({ 'parts.csv': demandCsv(6300) });
    const sent = vi.spyOn(Pool.prototype, 'run');
    onTestFinished(() => void vi.restoreAllMocks());
    const run = (workers: string) =>
      hindcast('compare', at('parts.csv'), '--origins', '2', '--workers', workers, '--out', at(workers));
    await run('1');
    expect(sent).not.toHaveBeenCalled();
    await run('2');
    expect(sent.mock.calls.map(([task]) => task)).toContain('renderPage');
    expect(contentsOf(at('2'))).toEqual(contentsOf(at('1')));
  });

  test('a misspelt technique or a foreign file is caught before the file is read', async () => {
    const at = folderWith({ 'out/results.json': '{}' });
    await expect(hindcast('compare', at('absent.csv'), '--technique', 'crostn')).rejects.toThrow('"croston"');
    await expect(hindcast('compare', at('absent.csv'), '--out', at('out'))).rejects.toThrow('will not be replaced');
  });

  test.skipIf(!dataDir)('MAE on the RAF parts is that of statsforecast 2.1.1', async () => {
    const expected = {
      naive: 2.352403,
      mean: 2.463758,
      'moving-average(window=6)': 2.311379,
      'ses(alpha=0.1)': 2.339792,
      'croston(alpha=0.1)': 2.820835,
      'sba(alpha=0.1)': 2.739713,
      'tsb(alpha=0.1, beta=0.1)': 2.381166,
    };
    const flags = [...Object.keys(expected).flatMap((spec) => ['--technique', spec]), '--metric', 'mae', '--json'];
    const { stdout } = await hindcast('compare', join(dataDir ?? '', 'raf.csv'), '--origins', '24', ...flags);
    const values = JSON.parse(stdout).summary.map(({ value }: { value: number }) => Number(value.toFixed(6)));
    expect(values).toEqual(Object.values(expected));
  });
});

test('forecast prints a row for every item, with ids kept inert', async () => {
  const at = folderWith({ 'parts.csv': SMALL });
  const flags = ['--technique', 'naive', '--horizon', '2', '--lead-time', '4', '--service-level', '0.5'];
  const { stdout } = await hindcast('forecast', at('parts.csv'), ...flags);
  // By hand: the one-step errors are 2, 2, 2 and -1, 3; the deviation is their root mean square times √4.
  expect(stdout.split('\n').slice(1)).toEqual([
    "'=A1,2024-05,8,4,32,4,square-root,32,,8,8,32,naive",
    '007,2024-05,3,4,12,4.472135955,square-root,12,,3,3,12,naive',
    'new,,,4,,,,,no demand is recorded,,,,naive',
    '',
  ]);
});

describe('init', () => {
  test('the study carries the reading options, and runs after its folder is moved', async () => {
    const name = "Teile: #1 'ä'.csv";
    const at = folderWith({ [`team/data/${name}`]: demandCsv(8).replace(/P1,\d/, 'P1,gone') });
    await hindcast('init', at('team/data', name), '--missing-value', 'gone', '--out', at('team/studies/study.yaml'));
    renameSync(at('team'), at('elsewhere'));
    await hindcast('run', at('elsewhere/studies'), '--out', at('out'));
    const results = JSON.parse(readFileSync(at('out', 'teile-1-a', 'results.json'), 'utf8'));
    expect(results.datasets[0].size).toEqual({ items: 8, periods: 24 });
    expect(results.figures[0].data.rows).toHaveLength(6);
  });

  test('never overwrites', async () => {
    const at = folderWith({ 'parts.csv': SMALL, 'mine.yaml': 'mine' });
    await expect(hindcast('init', at('parts.csv'), '--out', at('mine.yaml'))).rejects.toThrow('never overwrites');
    expect(readFileSync(at('mine.yaml'), 'utf8')).toBe('mine');
  });
});
