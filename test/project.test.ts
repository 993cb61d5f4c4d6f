import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, test } from 'vitest';
import { bundledStudies } from '../runner/study/file/load.ts';
import { generatedFiles } from '../scripts/generate/files.ts';

const LAYERS = { datasets: 0, techniques: 0, metrics: 0, runner: 1, reports: 2, scripts: 3 };
const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => join(folder, name));
const importsOf = (file) => [...read(file).matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1]);

test.each(Object.keys(LAYERS))('%s imports nothing from a layer above it', (folder) => {
  const files = filesIn(folder, /\.ts$/);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter(
        (path) =>
          path.startsWith('.') && !(LAYERS[normalize(join(dirname(file), path)).split(sep)[0]] <= LAYERS[folder]),
      )
      .map((path) => `${file} imports ${path}`),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(upward).toEqual([]);
});

const SOURCES = Object.keys(LAYERS).flatMap((folder) => filesIn(folder, /\.ts$/));
/** Each pair of a source file and one that it imports, whether for values or for types. */
const IMPORTS = SOURCES.flatMap((file) =>
  importsOf(file)
    .filter((path) => path.startsWith('.'))
    .map((path) => [file, join(dirname(file), path)]),
);

/** The edges that lie on a circle or between two: what is left once loose ends are trimmed again and again. */
function circles(edges) {
  const [starts, ends] = [0, 1].map((side) => new Set(edges.map((edge) => edge[side])));
  const kept = edges.filter(([from, to]) => ends.has(from) && starts.has(to));
  return kept.length === edges.length ? kept : circles(kept);
}

test('the search for circles finds one, and nothing else', () => {
  expect(circles(['ab', 'bc', 'ca', 'cd', 'ea'])).toEqual(['ab', 'bc', 'ca']);
});

test('no file imports itself by way of others', () => {
  expect(IMPORTS.length).toBeGreaterThan(SOURCES.length);
  expect(circles(IMPORTS)).toEqual([]);
});

test('each folder of the runner imports only those below it, and its inner folders make no circle', () => {
  const order = ['parallel', 'results', 'tables', 'backtest', 'study', 'verdicts', 'retest', 'advice', '(top)'];
  const levelOf = (file) => order.indexOf(dirname(file).split(sep)[1] ?? '(top)');
  const inner = IMPORTS.filter((pair) => pair.every((file) => file.startsWith(`runner${sep}`)));
  expect(inner.filter(([from, to]) => levelOf(to) < 0 || levelOf(to) > levelOf(from))).toEqual([]);
  expect(circles(inner.map((pair) => pair.map(dirname)).filter(([from, to]) => from !== to))).toEqual([]);
});

test('one file of the runner feeds forecasters', () => {
  const feeding = filesIn('runner', /\.ts$/).filter((file) => /\.observe\b/.test(read(file)));
  // The guard of a plugin only hands on what it is fed.
  expect(feeding).toEqual([join('runner', 'backtest', 'feed.ts'), join('runner', 'backtest', 'plugins', 'guard.ts')]);
});

test('techniques and metrics do no input or output', () => {
  const files = ['techniques', 'metrics'].flatMap((folder) => filesIn(folder, /\.ts$/));
  expect(files.filter((file) => /'node:(?!module')|\b(console|process)\.|\bfetch\(/.test(read(file)))).toEqual([]);
});

test('no source file names a study', () => {
  const ids = bundledStudies();
  const files = Object.keys(LAYERS).flatMap((folder) => filesIn(folder, /\.(ts|hbs|js)$/));
  expect(ids).toHaveLength(10);
  expect(files.filter((file) => ids.some((id) => read(file).includes(id)))).toEqual([]);
});

test.each(Object.entries(generatedFiles()).map(([path, text]) => ({ path, text })))(
  '$path is as `npm run generate` makes it',
  ({ path, text }) => {
    expect(read(path)).toBe(text);
  },
);

test('every link in the manual leads to a file', () => {
  const broken = ['README.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)]
      .map((match) => join(dirname(page), match[1]))
      .filter((path) => !existsSync(path)),
  );
  expect(broken).toEqual([]);
});
