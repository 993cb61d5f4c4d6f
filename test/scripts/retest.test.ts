import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { retestableStudies } from '../../runner/retest/paper.ts';
import { contentsOf, demandCsv, folderWith, hindcast } from './support.ts';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const outcomes = (claims) => claims.map(({ id, verdict, effect, reason }) => ({ id, verdict, effect, reason }));

test('the command and a study file give the same answer, for every bundled paper', async () => {
  const papers = retestableStudies();
  const at = folderWith({
    'depot.csv': demandCsv(12),
    'study.yaml': `formatVersion: 1\nid: ours\ndatasets:\n  depot: { file: depot.csv }\nretest: [${papers}]\n`,
  });
  const { stdout, stderr } = await hindcast('retest', at('depot.csv'), '--out', at('direct'), '--workers', '1');
  await hindcast('run', at('study.yaml'), '--out', at('kept'), '--workers', '1');

  expect(papers).toHaveLength(5);
  expect(stderr).toContain('(5 of 5)');
  const claims = papers.flatMap((id) => read(at('direct', id, 'results.json')).claims);
  expect(outcomes(read(at('kept', 'ours', 'results.json')).claims)).toEqual(outcomes(claims));
  for (const { evidence, verdict, effect, reason } of claims) {
    expect(evidence).toBe('independent');
    // The file has no prices and no driver, and lacks nothing else.
    if (verdict === 'untestable') expect(reason).toMatch(/^It needs (prices|a measure of activity)/);
    else
      expect(effect).toMatchObject({ interval: [expect.any(Number), expect.any(Number)], matters: expect.any(Number) });
  }
  const [sentence] = /(?<=Of the papers' )14 conclusions, [^.]* on “depot”[^.]*\./.exec(stdout);
  for (const page of [at('direct', 'index.html'), at('kept', 'index.html'), at('kept', 'ours', 'index.html')]) {
    expect(readFileSync(page, 'utf8')).toContain(sentence);
  }

  const written = contentsOf(at('direct'));
  await hindcast('report', at('direct'));
  expect(contentsOf(at('direct'))).toEqual(written);
});

test('a study with no re-tests is refused before the file is read', async () => {
  await expect(hindcast('retest', 'no-such.csv', 'monash-archive')).rejects.toThrow('has no re-tests');
});

test.skipIf(!process.env.HINDCAST_DATA_DIR)('a copy of the automotive parts gives their recorded effects', async () => {
  const at = folderWith();
  copyFileSync(join(process.env.HINDCAST_DATA_DIR, 'auto.csv'), at('copy.csv'));
  await hindcast('retest', at('copy.csv'), 'rand-1964', '--out', at('out'));
  const { claims, retests } = read(at('out', 'rand-1964', 'results.json'));
  const recorded = retests[0].recorded.filter(({ dataset }) => dataset === 'automotive');
  const { effect } = claims.find(({ id }) => id === 'no-better-by-month.copy');
  expect(recorded).toMatchObject([{ claim: 'no-better-by-month.copy', effect: expect.closeTo(effect.value, 6) }]);
});
