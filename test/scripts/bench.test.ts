import { expect, onTestFinished, test, vi } from 'vitest';
import { fittedSes } from '../../scripts/bench/fitted-ses.ts';
import { measure } from '../../scripts/bench/measure.ts';
import { referenceProcess, referenceScoring } from '../../scripts/bench/reference.ts';
import { folderWith } from './support.ts';

test('a row whose data is missing says so, and claims nothing', async () => {
  const at = folderWith();
  vi.stubEnv('HINDCAST_DATA_DIR', at());
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const benchmark of [referenceScoring, referenceProcess, fittedSes]) {
    const [row] = await benchmark(at());
    expect(row.measured).toContain('needs the public data');
    expect(row.met).toBeUndefined();
  }
});

test('a measurement sees the memory that a job fills, and a job that fails gives none', async () => {
  expect((await measure(['--eval', 'Buffer.alloc(2e8, 1)'])).peakBytes).toBeGreaterThan(2e8);
  await expect(measure(['--eval', 'process.exit(2)'])).rejects.toThrow('ended with 2');
});
