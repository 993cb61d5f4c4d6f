/** In a printed table # begins a comment. But papers number their rows under the heading #, and their parts #1, #2. */

import Papa from 'papaparse';
import { parsePrinted } from './printed-number.ts';

interface Sorted {
  /** With plain line ends, and with a heading that began with # made safe from the parser. */
  readonly text: string;
  readonly delimiter: string;
  /** The places of the comments that look like rows. */
  readonly doubtful: readonly number[];
}

const HASH_COLUMN = /^# *([,;\t])[^,;\t]/;
const PROSE = /[,;] \p{L}+ /u;

export function isAllNumbers(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === '' || parsePrinted(cell.trim()));
}

/** A line with the table's number of fields is the heading where it plainly must be. Any other stays a comment. */
export function sortOutHashes(written: string): Sorted {
  const lines = written.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim() !== '' && line[0] !== '#');
  const marks = [HASH_COLUMN.exec(lines[first - 1] ?? '')?.[1] ?? [], ',', '\t', ';'].flat();
  const delimiter = marks.find((mark) => lines[first]?.includes(mark)) ?? ',';
  const fieldsOf = (text: string): string[] => Papa.parse<string[]>(text, { delimiter, preview: 1 }).data[0] ?? [];
  const fields = fieldsOf(lines.slice(first).join('\n'));
  function looksLikeRow(line: string): boolean {
    const cells = /^#(?!#)/.test(line) && !PROSE.test(line) ? fieldsOf(line) : [];
    // A spreadsheet pads a comment with empty fields.
    return cells.length === fields.length && cells.slice(1).some((cell) => cell.trim() !== '');
  }
  const doubtful = [...lines.keys()].filter((place) => looksLikeRow(lines[place]));
  const above = doubtful.indexOf(first - 1);
  if (above >= 0 && (HASH_COLUMN.test(lines[first - 1]) || isAllNumbers(fields))) {
    // A space hides the # from the parser, and is trimmed from the cell.
    lines[first - 1] = ` ${lines[first - 1]}`;
    doubtful.splice(above, 1);
  }
  return { text: lines.join('\n'), delimiter, doubtful };
}
