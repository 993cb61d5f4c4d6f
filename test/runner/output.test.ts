import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { rebuildReport, writeReport, writeWhileDrawing } from '../../reports/site.ts';
import { idFromName } from '../../runner/results/names.ts';
import { publish } from '../../runner/results/publish.ts';
import { resultsSchema } from '../../runner/results/results-schema.ts';
import { resultsText } from '../../runner/results/results-text.ts';
import { emptyResults, exampleResults } from '../reports/made-up-results.ts';
import { contentsOf, folderWith } from '../scripts/support.ts';

function runOf(id: string, ...files: string[]) {
  return {
    results: emptyResults({ id, downloads: files.map((file) => ({ file, description: 'Numbers.' })) }),
    downloads: new Map(files.map((file) => [file, (): Iterable<string> => ['a,b\n', '1,2\n']])),
  };
}

test('results.json has a line for each row, and is accepted when read back', () => {
  const results = exampleResults();
  const text = resultsText(results);
  expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(results)));
  expect(text.split('\n').map((line) => line.trim())).toContain(`${JSON.stringify(results.tables[0].data.rows[0])},`);
  expect(resultsSchema.safeParse(JSON.parse(text)).error).toBeUndefined();
});

test.each([
  ['Parts 2024.csv.gz', 'parts-2024'],
  ['../Größe.xlsx', 'gro-e'],
  ['部品.csv', 'demand'],
])('the file %s gives the id %s', (name, id) => expect(idFromName(name)).toBe(id));

test('a page that fails while the downloads are being written leaves the earlier report whole', async () => {
  const at = folderWith();
  await writeWhileDrawing(at(), runOf('a', 'old.csv'));
  const earlier = contentsOf(at());
  const failing = () => Promise.reject(new Error('no page'));
  await expect(writeWhileDrawing(at(), runOf('a', 'new.csv'), failing)).rejects.toThrow('no page');
  expect(contentsOf(at())).toEqual(earlier);
});

describe('writeReport', () => {
  test('removes its own stale files, keeps all others, and lists earlier studies', async () => {
    const at = folderWith({ 'a/mine.csv': 'mine', 'tool/results.json': '[1]' });
    await writeReport(at(), [runOf('a', 'old.csv'), runOf('b')]);
    await writeReport(at(), [runOf('a', 'new.csv')]);
    const files = contentsOf(at());
    expect(readdirSync(at('a')).sort()).toEqual(['index.html', 'mine.csv', 'new.csv', 'results.json']);
    expect(files).toMatchObject({ 'a/mine.csv': 'mine', 'tool/results.json': '[1]', 'a/new.csv': 'a,b\n1,2\n' });
    expect(files['index.html']).toContain('href="b/index.html"');
  });

  test.each(['index.html', 'a/index.html', 'a/results.json', 'a/new.csv', 'a'])(
    'will not replace a foreign %s',
    async (name) => {
      const at = folderWith({ [name]: '{ "formatVersion": 1 }' });
      await expect(writeReport(at(), [runOf('a', 'new.csv')])).rejects.toThrow(InputError);
      expect(contentsOf(at())).toEqual({ [name]: '{ "formatVersion": 1 }' });
    },
  );

  test('no id, download, link or edited list leads outside the folder', async () => {
    const at = folderWith({ 'outside/keep.csv': 'keep' });
    await expect(writeReport(at('out'), [runOf('../outside')])).rejects.toThrow(InputError);
    await expect(writeReport(at('out'), [runOf('a', '../../outside/x.csv')])).rejects.toThrow(InputError);
    mkdirSync(at('out', 'a'), { recursive: true });
    symlinkSync(at('outside'), at('out', 'linked'));
    await expect(writeReport(at('out'), [runOf('linked')])).rejects.toThrow('This is a link');
    writeFileSync(at('out', 'a', 'results.json'), resultsText(runOf('a', '../../outside/keep.csv').results));
    await writeReport(at('out'), [runOf('a')]);
    expect(contentsOf(at('outside'))).toEqual({ 'keep.csv': 'keep' });
  });

  test('a disk that fills leaves the earlier report whole', async () => {
    const at = folderWith();
    await writeReport(at(), [runOf('a', 'old.csv')]);
    const earlier = contentsOf(at());
    const run = runOf('a', 'new.csv');
    run.downloads.set('new.csv', function* () {
      yield 'a,b\n';
      throw Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: 'write' });
    });
    await expect(writeReport(at(), [run])).rejects.toThrow('the disk is full');
    expect(contentsOf(at())).toEqual(earlier);
  });

  test('a damaged study is left off the front page, with a notice', async () => {
    const at = folderWith({ 'b/results.json': JSON.stringify({ ...runOf('b').results, claims: 3 }) });
    const notices: string[] = [];
    await writeReport(at(), [runOf('a')], (text) => notices.push(text));
    expect(notices).toEqual([expect.stringContaining('At claims')]);
    expect(readFileSync(at('index.html'), 'utf8')).not.toContain('b/index.html');
  });
});

test('a rename that fails undoes those before it', async () => {
  const at = folderWith({ first: 'old', stale: 'old' });
  const changes = ['first', 'x'.repeat(300)].map((name) => ({ path: at(name), chunks: () => ['new'] }));
  await expect(publish(at(), [{ path: at('stale') }, ...changes])).rejects.toThrow('left whole');
  expect(contentsOf(at())).toEqual({ first: 'old', stale: 'old' });
});

test.each([
  ['{ "formatVersion": 1, "id', /not valid JSON/],
  ['null', /formatVersion is missing/],
  [JSON.stringify({ ...emptyResults(), formatVersion: 2 }), /formatVersion is 2, and this hindcast reads 1/],
  [JSON.stringify(emptyResults({ id: '../x' })), /At id: expected lower-case/],
  [JSON.stringify(emptyResults({ id: 'other' })), /Rename its folder/],
  [JSON.stringify({ ...emptyResults({ id: 'a' }), claims: [{}] }), /At claims.0.id/],
])('rebuildReport refuses a bad results.json (%#)', async (text, message) => {
  const at = folderWith({ 'a/results.json': text });
  await expect(rebuildReport(at())).rejects.toThrow(message);
  expect(Object.keys(contentsOf(at()))).toEqual(['a/results.json']);
});
