import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { type Panel, seriesOf } from '../../datasets/panel.ts';
import { READ_OPTIONS, type ReadOptions } from '../../datasets/read/options.ts';
import { type Decision, readDemand } from '../../datasets/read/read-demand.ts';

// Every fixture in this folder is made up, and its expected values are read off it.

export const folder = mkdtempSync(join(tmpdir(), 'hindcast-datasets-'));
afterAll(() => rmSync(folder, { recursive: true }));

export type Content = string | Uint8Array;

export function save(content: Content, name = 'parts.csv') {
  const path = join(mkdtempSync(join(folder, 'case-')), name);
  writeFileSync(path, content);
  return path;
}

/** `a,b ¶ 1,2` is a file of two lines. */
export function lines(text: string) {
  return `${text.replace(/ ?¶\s*/g, '\n')}\n`;
}

export function demandOf(panel: Panel) {
  return Object.fromEntries(panel.ids.map((id, item) => [id, [...seriesOf(panel, item)]]));
}

function optionsOf(decisions: readonly Decision[]) {
  return Object.fromEntries(
    decisions.map(({ option, value }) => {
      const { key, kind } = READ_OPTIONS.find(({ flag }) => flag === option) ?? expect.fail(`No option ${option}`);
      return [key, kind === 'list' ? value.split(',') : kind === 'integer' ? Number(value) : value];
    }),
  );
}

/** Reads a file, and checks the promise of every decision: given back as options, they yield the same panel. */
export async function read(content: Content, options: ReadOptions = {}, name?: string) {
  return readAt(save(content, name), options);
}

export async function readAt(path: string | string[], options: ReadOptions = {}) {
  const { panel, decisions } = await readDemand(path, options);
  expect((await readDemand(path, { ...options, ...optionsOf(decisions) })).panel).toEqual(panel);
  return {
    panel,
    demand: demandOf(panel),
    span: `${panel.frequency} ${panel.periods[0]} ${panel.periods.at(-1)}`,
    attributes: Object.fromEntries([...panel.attributes].map(([key, values]) => [key, [...values]])),
    decided: Object.fromEntries(decisions.map(({ option, value }) => [option, value])),
    said: decisions.map(({ text }) => text).join('\n'),
  };
}

/** The message with which a path is refused, from the file's name on. */
export async function refusalAt(path: string | string[], options: ReadOptions = {}) {
  const error = await readDemand(path, options).then(
    ({ panel }) => expect.fail(`Read as ${JSON.stringify(demandOf(panel))}`),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  return error.message.replace(/^\S*case-\w+[\\/]/, '');
}

export function refusal(content: Content, options: ReadOptions = {}, name?: string) {
  return refusalAt(save(content, name), options);
}
