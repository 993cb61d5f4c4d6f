/** How the commands take their demand: several files, standard input, lead times in other units, unsafe ids. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { demandCsv, folderWith, hindcast } from './support.ts';

const caseAt = (name: string) => join(import.meta.dirname, '..', 'datasets', 'fixtures', 'cases', name);
const MONTHS = 'Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec';
const YEARS = {
  '2021.csv': `Part,${MONTHS}\nA${',1,0'.repeat(6)}\n`,
  '2022.csv': `Part,${MONTHS}\nA${',2'.repeat(12)}\n`,
};

function pipeIn(text: string) {
  const spy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(text)]) as never);
  onTestFinished(() => spy.mockRestore());
}

test('inspect shows the first items and periods as it understood them', async () => {
  pipeIn(readFileSync(caseAt('stdin.csv'), 'utf8'));
  const { stdout } = await hindcast('inspect', '-');
  expect(stdout).toMatch(/Item +2023-01 +2023-02 +2023-03 +Total\nZP-1 +1 +4 +2 +7\nZP-2 +3 +0 +1 +4\n$/);
});

test('a study that init writes for several files reads them all', async () => {
  const at = folderWith(YEARS);
  await hindcast('init', at('2021.csv'), at('2022.csv'), '--out', at('study.yaml'));
  await hindcast('run', at('study.yaml'), '--workers', '1', '--out', at('out'));
  const { datasets, provenance } = JSON.parse(readFileSync(at('out', '2021', 'results.json'), 'utf8'));
  expect(datasets[0].size).toEqual({ items: 1, periods: 24 });
  expect(provenance.inputs.map(({ file }) => file)).toEqual(['study.yaml', '2021.csv', '2022.csv']);
});

test('init keeps what is piped in', async () => {
  const at = folderWith();
  pipeIn(demandCsv(2));
  await hindcast('init', '-', '--out', at('depot.study.yaml'));
  expect(readFileSync(at('depot.data'), 'utf8')).toBe(demandCsv(2));
  expect(readFileSync(at('depot.study.yaml'), 'utf8')).toContain('file: "depot.data"');
});

test('compare joins standard input to a file', async () => {
  const at = folderWith({ 'old.csv': 'part,2019-11,2019-12\nOld,1,2\n' });
  pipeIn(demandCsv(2));
  const { stdout } = await hindcast('compare', '-', at('old.csv'), '--technique', 'mean', '--json');
  expect(JSON.parse(stdout).items).toBe(3);
});

// Fourteen days are 14 / 30.4375 months.
test('--lead-time is in --lead-time-unit', async () => {
  const flags = ['--horizon', '1', '--technique', 'mean', '--lead-time', '14', '--lead-time-unit', 'days'];
  const { stdout, stderr } = await hindcast('forecast', caseAt('lead-time-flag-in-days.csv'), ...flags);
  expect(stdout).toContain('hose,2022-07,10,0.4599589322,');
  expect(stderr).toContain('0.4599589322 periods');
});

test('no id drives the terminal through a pipe', async () => {
  const { stdout } = await hindcast('forecast', caseAt('esc.csv'), '--horizon', '1', '--technique', 'mean');
  expect(stdout).toContain('red\ufffd[31mID');
});
