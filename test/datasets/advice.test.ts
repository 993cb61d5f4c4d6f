/** The promises about what the reader says: its advice works, and no option is ignored without a word. */

import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { READ_OPTIONS } from '../../datasets/read/options.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';
import { caseAt, EXPORTS, figuresOf, SAMPLES, workbookOf } from './samples.ts';
import { lines, read, refusal, save } from './support.ts';

const outcomeOf = (paths, options) =>
  readDemand(paths, options).catch((error) => {
    if (error instanceof InputError) return { refused: error.message };
    throw error;
  });
const causeOf = (message: string) => message.replace(/ Pass --.*/s, '');

/** Each piece of advice in a message, as a person would type it after the options that they gave. */
function adviceIn(message: string, given: object) {
  const pieces = / Pass (--.*)\.$/s.exec(message)?.[1].split(/, or (?=--)/) ?? [];
  return pieces.map((piece) => {
    const options = { ...given };
    for (const [, flag, ...words] of piece.matchAll(/--([\w-]+) (?:"([^"]*)"|'([^']*)'|(\S+))/g)) {
      const { key, kind } = READ_OPTIONS.find((option) => option.flag === flag);
      const value = words.find((word) => word !== undefined);
      options[key] = kind === 'list' ? [...(options[key] ?? []), value] : kind === 'integer' ? Number(value) : value;
    }
    const [, items, total] = /\((\d+) items?, .* total (\S+)\)$/.exec(piece) ?? [];
    return { options, promised: items && new RegExp(`^${items} \\d+ ${total} `) };
  });
}

/** Obeys all the advice that a reading leads to, and counts it. */
async function obey(paths: string[], given = {}, causes: string[] = []): Promise<number> {
  const { refused } = await outcomeOf(paths, given);
  if (!refused) return 0;
  expect(causes, refused).not.toContain(causeOf(refused));
  let count = 0;
  for (const { options, promised } of causes.length < 2 ? adviceIn(refused, given) : []) {
    const outcome = await outcomeOf(paths, options);
    if (promised) expect(outcome.refused ?? figuresOf(outcome.panel), refused).toMatch(promised);
    expect(outcome.refused ?? '', refused).not.toMatch(/cannot apply|cannot be|no such column/);
    count += 1 + (await obey(paths, options, [...causes, causeOf(refused)]));
  }
  return count;
}

describe('obeying any advice gives the reading that it promised, or a different error', () => {
  test('for every sample', async () => {
    let obeyed = 0;
    for (const paths of SAMPLES) obeyed += await obey(paths);
    expect(obeyed).toBeGreaterThan(25);
  });

  test('for damaged exports', async () => {
    const path = save('');
    const texts = EXPORTS.filter(({ name }) => name.endsWith('.csv')).map(({ text }) => text);
    const cells = [
      '',
      '',
      'n/a',
      'Total',
      'Qty',
      '-3',
      '1.234',
      '2021',
      'Jan',
      '03/04/2021',
      '1999-01-05',
      'Receipt',
      'a,b',
      '\n',
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...cells)), { minLength: 1, maxLength: 4 });
    let obeyed = 0;
    const property = fc.asyncProperty(fc.constantFrom(...texts), edits, async (text, changes) => {
      const parts = text.split(/([,;\n])/);
      for (const [place, cell] of changes) parts[(place * 2) % (parts.length + 1)] = cell;
      writeFileSync(path, parts.join(''));
      obeyed += await obey([path]);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
    expect(obeyed).toBeGreaterThan(30);
  }, 120_000);

  test('advice that would not work is withheld', async () => {
    // No row is above the blank date, so there is nothing to repeat.
    const message = await refusal(lines('Part,Month,Qty ¶ A,,4 ¶ A,2021-02,1'));
    expect(message).toContain('"Month" is blank');
    expect(message).not.toContain('--blank-labels');
  });

  test('a cure is tried on the row at fault in a long file, and promises no figures', async () => {
    const rows = 'A,2021-01,1,,,,,,,,,,,,,,,,,\n'.repeat(26_000);
    const message = await refusal(`Part,Month,Qty${','.repeat(17)}\n${rows}A,2021-02,n/a${','.repeat(17)}\n`);
    expect(message).toMatch(/^parts.csv:26002:3 .* Pass --missing-value n\/a if it means missing\.$/);
  });
});

describe('every option', () => {
  const LONG = 'Part,Month,Qty,A,B ¶ x,2021-01,4,7,1 ¶ x,2021-02,0,7,1 ¶ Y,2021-02,2,9,2';
  /** A value for each option, and a table whose panel it changes or makes readable. */
  const USES = {
    layout: ['wide-by-period', 'Month,Qty,Seals ¶ 2021-01,4,0 ¶ 2021-02,0,7'],
    sheet: [
      ['B'],
      workbookOf([
        ['A', lines(LONG)],
        ['B', 'Part,Jan-21,Feb-21\nZ,1,2'],
      ]),
    ],
    headerRow: [3, 'Part,Jan-20,Feb-20 ¶ Z,1,1 ¶ Part,Jan-21,Feb-21 ¶ A,4,1'],
    encoding: ['windows-1250', Buffer.from('Part,Jan-21,Feb-21\n\xe8,1,2\n', 'latin1')],
    delimiter: [':', 'Part:Jan-21:Feb-21 ¶ A:1:2'],
    decimalMark: ['comma', 'Part;Jan-21;Feb-21 ¶ A;1.125;2'],
    dateOrder: ['mdy', 'Date,Qty ¶ 03/04/2021,1 ¶ 05/06/2021,2'],
    frequency: ['yearly', LONG],
    yearStart: [4, 'Part,FY21 P1,FY21 P2 ¶ A,1,2'],
    periodsPerYear: [13, 'Part,2021-P12,2022-P01 ¶ A,1,2'],
    firstPeriod: ['2021-02', LONG],
    lastPeriod: ['2021-01', LONG],
    periodNumbers: ['backward', 'Part,P1,P2 ¶ A,1,2'],
    idColumn: [['A'], LONG],
    idCase: ['ignore', LONG],
    dateColumn: [['B'], LONG],
    demandColumn: ['none', LONG],
    measure: ['value', 'Part,Jan-21 Qty,Jan-21 Value,Feb-21 Qty,Feb-21 Value ¶ A,4,40,1,10'],
    where: [['Part=x'], LONG],
    reversals: [['Part=Y'], LONG],
    priceColumn: ['A', LONG],
    leadTimeColumn: ['B', LONG],
    leadTimeUnit: ['weeks', 'Part,LT,Jan-21,Feb-21 ¶ A,2,1,2'],
    classColumn: ['B', LONG],
    driverColumn: [['A'], LONG],
    ignoreColumn: [['A'], LONG],
    missingValue: [['4'], LONG],
    blanks: ['missing', 'Part,Jan-21,Feb-21 ¶ A,,2'],
    absentRows: ['missing', 'Part,Month,Qty ¶ A,2021-01,4 ¶ B,2021-02,1'],
    absentPeriods: ['missing', 'Month,Qty ¶ 2021-01,4 ¶ 2021-03,1'],
    itemStart: ['file-start', LONG],
    repeatedKeys: ['refuse', `${LONG} ¶ Y,2021-02,2,9,2`],
    repeatedDrivers: ['sum', 'Month,Qty,Hours ¶ 2021-01,4,9 ¶ 2021-01,1,9'],
    demandSign: ['negative', LONG],
    returns: ['keep', 'Part,Jan-21,Feb-21 ¶ A,-1,9'],
    totals: ['keep', 'Part,Jan-21,Feb-21 ¶ A,1,9 ¶ Total,1,9'],
    notes: ['keep', 'Part,Jan-21,Feb-21 ¶ A,1,9 ¶ Printed by stores,,'],
    blankLabels: ['fill', `${LONG} ¶ ,2021-03,2,9,2`],
    shortRows: ['pad', 'Part,Jan-21,Feb-21 ¶ A,1 ¶ B,1,2'],
    emptyPeriods: ['keep', 'Part,Jan-21,Feb-21 ¶ A,1,'],
    partPeriods: ['drop', 'Date,Qty ¶ 2021-01-20,1 ¶ 2021-02-11,2 ¶ 2021-03-31,3'],
  };
  const OTHER_FILES = [
    save(lines('Part,Jan-21,Feb-21 ¶ a,4,0 ¶ b,1,7')),
    save(lines('Month,a,b ¶ 2021-01,4,0 ¶ 2021-02,1,7')),
    save(lines('Qty ¶ 4 ¶ 0 ¶ 7')),
    save(lines(LONG)),
    save('[{"part":"a","month":"2021-01","qty":1},{"part":"a","month":"2021-02","qty":0}]'),
    save(lines('@attribute name string ¶ @data ¶ a:1,0,2')),
    caseAt('wrong-sheet.xlsx'),
    caseAt('pandas-period.parquet'),
  ];

  describe.each(READ_OPTIONS)('--$flag', ({ key, flag }) => {
    test('changes the reading of a file that calls for it', async () => {
      const [value, table] = USES[key];
      const path = save(typeof table === 'string' ? lines(table) : table);
      const [without, given] = [await outcomeOf(path, {}), await outcomeOf(path, { [key]: value })];
      expect(given.panel).not.toEqual(without.panel);
      if (value !== 'refuse') expect(given.refused).toBeUndefined();
    });

    test('on any other file changes the reading, is refused, or is answered by name', async () => {
      for (const path of OTHER_FILES) {
        const { panel, decisions, refused } = await outcomeOf(path, { [key]: USES[key][0] });
        if (refused || decisions.some(({ option }) => option === flag)) continue;
        expect(panel, path).not.toEqual((await readDemand(path)).panel);
      }
    });
  });

  test.each([
    [{ yearStart: 4 }, '--year-start cannot apply'],
    [{ leadTimeUnit: 'days' }, '--lead-time-unit cannot apply, because no column holds lead times'],
    [{ sheet: 'Data' }, '--sheet cannot apply, because the file is delimited text'],
    [{ periodNumbers: 'backward' }, '--period-numbers cannot apply'],
  ])('%j is refused for a plain table', async (options, message) => {
    expect(await refusal(lines('Part,Jan-21,Feb-21 ¶ A,4,0'), options)).toContain(message);
  });

  test('a policy with nothing to act on says so', async () => {
    const { said } = await read(lines('Part,Jan-21,Feb-21 ¶ A,4,0'), { blanks: 'zero' });
    expect(said).toContain('--blanks changes nothing: no quantity is blank.');
  });
});

test.each(['\n', '\u001b[31m'])('advice never holds the control character of %j', async (control) => {
  const rows = (date: string) => `Part,Date,Qty\nA,2023-01-05,1\nA,"${date}",2\nA,2023-02-07,3\nA,2023-03-09,4\n`;
  expect(await refusal(rows('soon or late'))).toContain('--where "Date!=soon or late"');
  expect(await refusal(rows(`soon${control}or late`))).not.toMatch(/\p{Cc}/u);
});
