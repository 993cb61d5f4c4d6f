import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { csvLine } from '../../runner/results/csv.ts';

const toCsv = ({ columns, rows }) => [columns, ...rows].map(csvLine).join('');

describe('CSV', () => {
  it('quotes as RFC 4180 does, and leaves a missing value empty', () => {
    const table = {
      columns: ['part', 'note, long'],
      rows: [
        ['A "1"', 'two\nlines'],
        [null, true],
        [Number.NaN, 0.25],
      ],
    };
    expect(toCsv(table)).toBe('part,"note, long"\n"A ""1""","two\nlines"\n,true\n,0.25\n');
  });

  // The leading characters are those of OWASP's "CSV Injection" page.
  it.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', '  =1', '＝1'])('neutralises the formula %j', (text) => {
    expect(Papa.parse<string[]>(csvLine([text, 1]), { newline: '\n', delimiter: ',' }).data[0][0]).toBe(`'${text}`);
  });

  it('leaves numbers alone, also when they are stored as printed', () => {
    expect(csvLine([-3, -1e-9, '-0.56', '-.107', '+10%', 'A-113'])).toBe('-3,-1e-9,-0.56,-.107,+10%,A-113\n');
  });

  it('keeps a row that holds one missing value', () => {
    expect(toCsv({ columns: ['x'], rows: [[null], [1]] })).toBe('x\n""\n1\n');
  });

  it('gives any other text back unchanged through papaparse', () => {
    const text = fc
      .string({ unit: fc.constantFrom('a', ',', '"', '\n', '\r', ';', ' ', '=', 'é') })
      .map((s) => `x${s}`);
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), (cells) => {
        expect(Papa.parse(csvLine(cells), { newline: '\n', delimiter: ',' }).data[0]).toEqual(cells);
      }),
      { seed: 1 },
    );
  });
});
