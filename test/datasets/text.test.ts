import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Splitter } from '../../datasets/read/formats/splitter.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';
import { lines, read, refusal, save } from './support.ts';

const TEXT = 'Part,Jan-21,Feb-21\nBürste €,4,0\nB,1,7\n';
const DEMAND = { 'Bürste €': [4, 0], B: [1, 7] };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', `\ufeff${TEXT}`, {}],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), { encoding: 'utf-16le' }],
  ['UTF-16LE with no mark', utf16(TEXT), { encoding: 'utf-16le' }],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16(), { encoding: 'utf-16be' }],
  ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1'), { encoding: 'windows-1252' }],
  ['decomposed accents', TEXT.normalize('NFD'), {}],
  ['a no-break space, a zero-width space and a NUL', TEXT.replace(' ', '\u00a0').replace('B,', 'B\u200b\0,'), {}],
  ['CRLF', TEXT.replaceAll('\n', '\r\n'), {}],
  ['CR', TEXT.replaceAll('\n', '\r'), {}],
  ['no last line break', TEXT.trim(), {}],
  ['a final Ctrl-Z', `${TEXT}\x1a`, {}],
  ['semicolons', TEXT.replaceAll(',', ';'), { delimiter: 'semicolon' }],
  ['pipes', TEXT.replaceAll(',', '|'), { delimiter: 'pipe' }],
  ["Excel's sep= line", `sep=~\n${TEXT.replaceAll(',', '~')}`, { delimiter: '~' }],
  ['spaces around fields', TEXT.replaceAll(',', ' , '), {}],
  ['quotation marks everywhere', TEXT.replace(/[^,\n]+/g, '"$&"'), {}],
  ['a delimiter at the end of each row', TEXT.replace(/(?<=[07])\n/g, ',\n'), {}],
])('%s', async (_, content, decided) => {
  const file = await read(content);
  expect(file.demand).toEqual(DEMAND);
  expect(file.decided).toMatchObject(decided);
});

test('other encodings and delimiters are given as options', async () => {
  const polish = Buffer.from('Part:Jan-21:Feb-21\n\xa3\xf3d\x9f:4:9\n', 'latin1');
  expect((await read(polish, { encoding: 'windows-1250', delimiter: ':' })).demand).toEqual({ Łódź: [4, 9] });
  expect(await refusal(polish, { encoding: 'utf-8' })).toMatch(/not valid UTF-8/);
  expect(await refusal(polish, { encoding: 'klingon' })).toMatch(/Unknown encoding "klingon"/);
  expect(await refusal(TEXT, { delimiter: '::' })).toMatch(/cannot separate fields/);
});

describe('quotation marks', () => {
  const table = (rows: string) => lines(`Part,Name,Jan-21,Feb-21 ¶ ${rows}`);

  test('hold delimiters, line breaks and themselves', async () => {
    const { attributes } = await read(table('A,"Seal, 2"" wide",4,0 ¶ B,"two ¶ lines",1,7 ¶ C,"O" ring,1,1'));
    expect(attributes.Name).toEqual(['Seal, 2" wide', 'two\nlines', '"O" ring']);
  });

  test('leave line numbers true', async () => {
    expect(await refusal(table('A,"two ¶ lines",4,0 ¶ B,x,1,oops'))).toMatch(/^parts.csv:4:4 /);
  });

  test('do not swallow the rows between a stray one and an inch mark', async () => {
    expect((await read(table('A,"Hose,4,0 ¶ B,Pipe,1,7 ¶ C,Hose 1",3,3'))).demand).toEqual({
      A: [4, 0],
      B: [1, 7],
      C: [3, 3],
    });
  });

  test('must be closed', async () => {
    expect(await refusal(table('A,x,4,0 ¶ B,"Hose,1,7'))).toMatch(/^parts.csv:3 {2}A quotation mark opens a field/);
  });
});

test('rows do not depend on where the chunks end', () => {
  const field = fc.stringMatching(/^[a-c]([a-c,"\n]{0,3}[a-c])?$/);
  const rows = fc.array(fc.array(field, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    rows,
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    (table, size, lineBreak) => {
      const quoted = (cell: string) => (/[,"\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
      const text = table.map((row) => row.map(quoted).join(',') + lineBreak).join('');
      const found: unknown[] = [];
      const splitter = new Splitter('parts.csv', ',', (cells) => found.push([...cells]) < 0);
      for (let at = 0; at < text.length; at += size) splitter.write(text.slice(at, at + size));
      splitter.end();
      expect(found).toEqual(table);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('a file of many chunks', () => {
  const months = Array.from({ length: 12 }, (_, month) => `2021-${month + 1}`);
  const series = Array.from({ length: 30_000 }, (_, item) => months.map((_, month) => (item * 7 + month * 3) % 11));
  const rows = series.map((values, item) => `Bürste-€-${item},${values.join(',')}\r\n`);
  const text = `Part,${months.join(',')}\r\n${rows.join('')}`;

  test('gives every value and id, and reports its progress', async () => {
    const progress: number[] = [];
    const { panel } = await readDemand(
      save(`${text}Total,${months.map(() => 1).join(',')}\r\nPrinted: today`),
      {},
      (done) => progress.push(done),
    );
    expect(panel.ids.join()).toBe(series.map((_, item) => `Bürste-€-${item}`).join());
    expect(panel.values.join()).toBe(series.flat().join());
    expect(progress.length).toBeGreaterThan(2);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  test('has its last line checked like the first', async () => {
    expect(await refusal(`${text}Z,1,2,3,4,5,6,7,8,9,10,11`)).toMatch(
      /^parts.csv:30002 .*12 fields and the headings have 13/,
    );
  });
});
