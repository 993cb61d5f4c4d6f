import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { packageRoot } from '../../runner/results/package-info.ts';
import { createProgram } from '../../scripts/cli/program.ts';

export const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
export const NODE_WORDS = ['--import', TSX, join(packageRoot, 'scripts', 'hindcast.ts')];

/** A temporary folder with these files, and a function that gives paths inside it. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hindcast-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (...names: string[]) => join(folder, ...names);
}

/** The text of every file under a folder, hidden ones too. */
export function contentsOf(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** Runs a command in this process, which is quick. Bad input rejects. */
export async function hindcast(...words: string[]) {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  try {
    await createProgram().parseAsync(words, { from: 'user' });
    return { ...printed, code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export function start(...words: string[]) {
  const child = spawn(process.execPath, [...NODE_WORDS, ...words]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function outcomeOf(child: ChildProcess) {
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.on('data', (chunk) => {
      printed[name] += chunk;
    });
  }
  const [code, signal] = await once(child, 'close');
  return { ...printed, code, signal };
}

/** Synthetic monthly demand, sparse and free of any season, with a row for each item. */
export function demandCsv(items: number, months = 24): string {
  const heading = Array.from(
    { length: months },
    (_, t) => `${2020 + Math.floor(t / 12)}-${String((t % 12) + 1).padStart(2, '0')}`,
  );
  const row = (item: number) => heading.map((_, t) => Math.max(0, ((item * 7 + t * t * 3 + item * t) % 11) - 4));
  return `part,${heading}\n${Array.from({ length: items }, (_, item) => `P${item},${row(item)}\n`).join('')}`;
}

/** A study of one printed number, which is computed by a formula. */
export function studyYaml(id: string, formula = '1 / 4'): string {
  return `formatVersion: 1
id: ${id}
title: The study ${id}
claims:
  - { id: quarter, where: Page 1, published: "0.25", computed: { value: ${formula} } }
`;
}
