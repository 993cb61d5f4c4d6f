/** What only a real process shows: exit codes, signals, pipes and what is loaded. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, watch } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { terminalProgress } from '../../scripts/cli/progress.ts';
import { contentsOf, demandCsv, folderWith, hindcast, NODE_WORDS, outcomeOf, start } from './support.ts';

const QUICK = ['--technique', 'naive', '--technique', 'mean'];

/** A folder whose `out` holds a report on a small file. */
async function withEarlierReport(items: number) {
  const at = folderWith({ 'small.csv': demandCsv(5), 'large.csv': demandCsv(items) });
  await hindcast('compare', at('small.csv'), ...QUICK, '--out', at('out'));
  return { at, earlier: contentsOf(at('out')) };
}

test('bad input and bad usage exit with 2 and one line', async () => {
  const at = folderWith();
  for (const words of [
    ['inspect', at('absent.csv')],
    ['compare', 'x.csv', '--horizon', '1.5'],
  ]) {
    const { code, stdout, stderr } = await outcomeOf(start(...words));
    expect({ code, stdout, lines: stderr.trimEnd().split('\n').length }).toEqual({ code: 2, stdout: '', lines: 1 });
  }
});

test('compare --json loads no library for pages or study files', async () => {
  const hook = `export function refuse(name) {
    if (/(^|node_modules.)(zod|mathjs|vega|handlebars|yaml)/.test(name)) throw new Error(name + ' was loaded');
  }
  export function resolve(name, context, next) {
    refuse(name);
    return next(name, context);
  }`;
  // The hook sees what is imported, but not what is required.
  const register = `import Module from 'node:module';
  import { refuse } from './hook.mjs';
  Module.register('./hook.mjs', import.meta.url);
  const { require } = Module.prototype;
  Module.prototype.require = function (name) {
    refuse(name);
    return require.call(this, name);
  };`;
  const at = folderWith({ 'parts.csv': demandCsv(5), 'hook.mjs': hook, 'register.mjs': register });
  const run = (...flags: string[]) =>
    outcomeOf(
      spawn(process.execPath, ['--import', './register.mjs', ...NODE_WORDS, 'compare', 'parts.csv', ...flags], {
        cwd: at(),
      }),
    );
  expect((await run('--json')).code).toBe(0);
  expect(await run()).toMatchObject({ code: 3, stderr: expect.stringContaining('was loaded') });
});

test('a closed pipe ends the command in silence', async () => {
  const at = folderWith({ 'parts.csv': demandCsv(8000) });
  const child = start('forecast', at('parts.csv'), '--horizon', '12');
  child.stdout.once('data', () => child.stdout.destroy());
  const { code, stderr } = await outcomeOf(child);
  expect(code).toBe(0);
  expect(stderr).toMatch(/service level of 0.95.\n$/);
});

test.skipIf(!existsSync('/dev/full'))('a full disk under standard output exits with 3', async () => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const child = spawn(process.execPath, [...NODE_WORDS, 'list', 'metrics'], { stdio: ['ignore', full, 'pipe'] });
  expect(await outcomeOf(child)).toMatchObject({ code: 3, stderr: expect.stringContaining('the disk is full') });
});

describe.skipIf(process.platform === 'win32')('the earlier report stays whole', () => {
  test('after Ctrl-C during the forecasts', async () => {
    const { at, earlier } = await withEarlierReport(3000);
    const child = start('compare', at('large.csv'), '--technique', 'arima', '--out', at('out'));
    const outcome = outcomeOf(child);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await outcome).toMatchObject({ code: 130, stderr: expect.stringContaining('Interrupted') });
    expect(contentsOf(at('out'))).toEqual(earlier);
  });

  test('after a kill during the writing, and the next run clears up', async () => {
    const { at, earlier } = await withEarlierReport(30_000);
    const child = start('compare', at('large.csv'), ...QUICK, '--out', at('out'));
    const watcher = watch(at('out'), () => child.kill('SIGKILL'));
    const { signal } = await outcomeOf(child).finally(() => watcher.close());
    expect(signal).toBe('SIGKILL');
    expect(contentsOf(at('out'))).toMatchObject(earlier);
    expect(readdirSync(at('out'))).toHaveLength(Object.keys(earlier).length + 1);
    await hindcast('report', at('out'));
    expect(readdirSync(at('out')).sort()).toEqual(Object.keys(earlier));
  });

  test('after a write that fails', async () => {
    const { at, earlier } = await withEarlierReport(20);
    const words = [process.execPath, ...NODE_WORDS, 'compare', at('large.csv'), ...QUICK, '--out', at('out')];
    // The limit would cut short the files of tsx's shared cache too.
    const env = { ...process.env, TSX_DISABLE_CACHE: '1' };
    const { code, stderr } = await outcomeOf(spawn('sh', ['-c', 'ulimit -f 20; exec "$@"', 'sh', ...words], { env }));
    expect(code).toBe(3);
    expect(stderr).toContain('over the size limit. Any earlier report is left whole.');
    expect(contentsOf(at('out'))).toEqual(earlier);
  });

  test('after a worker crashes', async () => {
    const { at, earlier } = await withEarlierReport(3000);
    const preload = `import threads from 'node:worker_threads';
      import { syncBuiltinESMExports } from 'node:module';
      threads.Worker = class extends threads.Worker {
        constructor(file, options) {
          super(file, options);
          if (String(file).includes('piscina')) setTimeout(() => this.terminate(), 500);
        }
      };
      syncBuiltinESMExports();`;
    const words = ['compare', at('large.csv'), '--technique', 'arima', '--workers', '2', '--out', at('out')];
    const hook = `data:text/javascript,${encodeURIComponent(preload)}`;
    const child = spawn(process.execPath, ['--import', hook, ...NODE_WORDS, ...words]);
    onTestFinished(() => void child.kill('SIGKILL'));
    expect(await outcomeOf(child)).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/worker exited.*--workers 1/),
    });
    expect(contentsOf(at('out'))).toEqual(earlier);
  });
});

test('progress shows the time left, on a terminal only', () => {
  const { isTTY } = process.stderr;
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  process.stderr.isTTY = false;
  expect(terminalProgress()).toBeUndefined();
  process.stderr.isTTY = true;
  const onProgress = terminalProgress();
  clock.mockReturnValue(1000);
  onProgress?.('Forecasting', 0);
  clock.mockReturnValue(3000);
  onProgress?.('Forecasting', 0.25);
  expect(write).toHaveBeenLastCalledWith(expect.stringContaining('25%, 6 s left  Forecasting'));
});
