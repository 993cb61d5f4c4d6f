import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { READ_OPTIONS } from '../../datasets/read/options.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';
import { save } from './support.ts';

const TABLES = [
  'Part,Month,Qty,Price,Hours|A,2021-01,4,2,9|A,2021-02,0,2,8|B,2021-01,1,3,9',
  'Part,Lead time,Jan-21,Feb-21,Mar-21,Apr-21,May-21,Jun-21,Total|A,2,4,0,2,0,0,1,7|B,1,0,7,1,0,0,0,8',
  ',2021,,|Part,Jan,Feb,Mar|A,4,0,2|B,0,7,1',
  'Year,Month,A,B|2021,1,4,0|2021,2,0,7',
  'Quarter,2020,2021|1,1,5|2,2,6',
];
const CELLS = [
  '',
  '',
  'Total',
  'Part',
  'Qty',
  '-1',
  '1.234',
  '2021',
  'Jan',
  '03/04/2021',
  '"',
  'NA',
  'a,b',
  '\n',
  'Note:',
];

test('a damaged table gives a whole panel or a message, never a crash', async () => {
  const path = save('');
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...CELLS)), { maxLength: 6 });
  const choices = READ_OPTIONS.flatMap(({ key, flag, kind, choices = [] }) => {
    const columns = flag.endsWith('-column') ? ['none', 'column 1', 'column 3'] : choices;
    return columns.map((value) => ({ [key]: kind === 'list' ? [value] : value }));
  });
  const options = fc.array(fc.constantFrom(...choices), { maxLength: 2 });
  const property = fc.asyncProperty(fc.constantFrom(...TABLES), edits, options, async (table, changes, chosen) => {
    const parts = table.split(/([,|])/);
    for (const [place, cell] of changes) parts[(place * 2) % (parts.length + 1)] = cell;
    writeFileSync(path, parts.join('').replaceAll('|', '\n'));
    try {
      const { panel } = await readDemand(path, Object.assign({}, ...chosen));
      expect(panel.periods.length).toBeGreaterThan(0);
      expect(panel.offsets.at(-1)).toBe(panel.values.length);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toMatch(/undefined|NaN/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('the manual lists every reading option with its choices', () => {
  const manual = readFileSync(new URL('../../docs/data-formats.md', import.meta.url), 'utf8');
  const names = READ_OPTIONS.flatMap(({ flag, choices = [] }) => [flag, ...choices]);
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
