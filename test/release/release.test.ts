/** The two promises to users. Every expected value was written by release 2cced7a; see fixtures/README.md. */

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import * as library from '../../index.ts';
import { metrics } from '../../metrics/registry.ts';
import { readResults } from '../../runner/results/read-results.ts';
import { createProgram } from '../../scripts/cli/program.ts';
import { techniques } from '../../techniques/registry.ts';
import { folderWith, hindcast } from '../scripts/support.ts';
import { useLibrary } from './fixtures/program.mjs';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const PARTS = join(FIXTURES, 'stored', 'parts.csv');
const recorded = (...names) => JSON.parse(readFileSync(join(FIXTURES, ...names), 'utf8'));
const [program, commands] = [recorded('program.json'), recorded('commands.json')];

function copyOf(name) {
  const path = folderWith();
  cpSync(join(FIXTURES, name), path(), { recursive: true });
  return path;
}

/** As JSON keeps it, less the last bits, in which versions of Node differ. */
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toPrecision(9)) : each)));

/** A later release may add fields, and may change none. */
const expectToKeep = (now, released) => expect(rounded(now)).toMatchObject(rounded(released));

describe('a program written against the release', () => {
  test('finds every export', () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(program.exports));
    expect(Object.keys(library.parameter)).toEqual(expect.arrayContaining(program.parameter));
  });

  test('gets the same results from them', async () => {
    expectToKeep(await useLibrary(library, copyOf('stored')()), program.seen);
  });

  test('finds every technique and metric, with its parameters and their defaults', () => {
    const byName = (methods) => Object.fromEntries(methods.map(({ name, parameters }) => [name, parameters]));
    expectToKeep(byName(techniques), commands.techniques);
    expectToKeep(byName(metrics), commands.metrics);
  });

  test.each(Object.keys(commands.flags))('finds every flag of %s, and need give no new one', (name) => {
    const { options } = createProgram().commands.find((command) => command.name() === name);
    for (const [flag, { takesValue, choices = [] }] of Object.entries(commands.flags[name])) {
      const option = options.find(({ long }) => long === flag);
      expect(option?.required, flag).toBe(takesValue);
      expect(option.argChoices ?? choices, flag).toEqual(expect.arrayContaining(choices));
    }
    expect(options.filter(({ long, mandatory }) => mandatory && !commands.flags[name][long]?.mandatory)).toEqual([]);
  });

  test.each(commands.json)('reads the same JSON from $words.0', async ({ words: [name, ...flags], printed }) => {
    expectToKeep(JSON.parse((await hindcast(name, PARTS, ...flags)).stdout), printed);
  });

  test.each(commands.csv)('reads the same columns, in place, from $words', async ({ words, printed }) => {
    const [name, ...flags] = words;
    const rowsOf = (text) => Papa.parse(text.trim(), { dynamicTyping: true }).data;
    const [heading] = rowsOf(printed);
    // A note is for people, and may say more than it did.
    const released = (row) => row.slice(0, heading.length).filter((_, place) => heading[place] !== 'note');
    const { stdout } = await hindcast(name, PARTS, ...flags);
    expectToKeep(rowsOf(stdout).map(released), rowsOf(printed).map(released));
  });
});

describe('what the release stored', () => {
  const results = recorded('report', 'stored', 'results.json');

  test('a study file runs, with no drift from its baseline', async () => {
    const path = copyOf('stored');
    const { code, stdout } = await hindcast('run', path(), '--check', '--workers', '1', '--out', path('out'));
    expect(stdout).toContain('No drift');
    expect(code).toBe(0);
    const { findings, figures, corrections } = results;
    const now = await readResults(path('out', 'stored'));
    expectToKeep(now, { findings, corrections });
    expectToKeep(now.figures.find(({ id }) => id === figures[0].id).data, figures[0].data);
  });

  test('its baseline still shows a changed number', async () => {
    const path = copyOf('stored');
    const { code } = await hindcast('run', path(), '--check', '--seed', 'other', '--out', path('out'));
    expect(code).toBe(1);
  });

  test('results.json opens whole, and its page shows every claim, table and figure', async () => {
    const path = copyOf('report');
    const { formatVersion, ...content } = results;
    expect(formatVersion).toBe(1);
    expectToKeep(await readResults(path('stored')), content);
    await hindcast('report', path());
    const page = readFileSync(path('stored', 'index.html'), 'utf8');
    for (const { id } of results.claims) expect(page).toContain(id);
    for (const { title } of [...results.tables, ...results.figures]) expect(page).toContain(title);
  });
});
