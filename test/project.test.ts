import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, test } from 'vitest';
import { bundledStudies } from '../runner/study/load.ts';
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

test('techniques and metrics do no input or output', () => {
  const files = ['techniques', 'metrics'].flatMap((folder) => filesIn(folder, /\.ts$/));
  expect(files.filter((file) => /'node:(?!module')|\b(console|process)\.|\bfetch\(/.test(read(file)))).toEqual([]);
});

test('no source file names a study', () => {
  const ids = bundledStudies();
  const files = Object.keys(LAYERS).flatMap((folder) => filesIn(folder, /\.(ts|hbs|js)$/));
  expect(ids).toHaveLength(8);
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
