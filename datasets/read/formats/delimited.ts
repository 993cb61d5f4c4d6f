import type { Reading } from '../reading.ts';
import type { Progress, RowVisitor, Shortcuts, Table } from '../table.ts';
import { fault, quote } from '../wording.ts';
import { Splitter } from './splitter.ts';
import type { Text } from './text.ts';

/** In order of preference: a comma is the likeliest of them to be part of a field. */
const DETECTED: ReadonlyMap<string, string> = new Map([
  ['tab', '\t'],
  ['semicolon', ';'],
  ['pipe', '|'],
  ['comma', ','],
]);
const NAMED: ReadonlyMap<string, string> = new Map([...DETECTED, ['space', ' '], ['\\t', '\t']]);
const SAMPLED_ROWS = 60;
/** Excel's way for a file to name its own delimiter. */
const DECLARATION = /^"?sep=(.)"?[^\p{L}\d\r\n]*[\r\n]/iu;
const NUMBER_OR_DATE = /^-?\d[\d.,/-]*$/;

/** True for text that is laid out with spaces, but does not split evenly at them. */
export function hasNoDelimiter({ head }: Text, { options }: Reading): boolean {
  if (options.delimiter !== undefined) return options.delimiter === 'fixed';
  if (!/\S {2}/.test(head) || /[\t;|"]/.test(head) || isAligned(head)) return false;
  // A comma between digits may be a decimal mark, and one before a space is prose.
  const lines = head.split('\n', SAMPLED_ROWS);
  return (
    lines.filter((line) => /(?<!\d),|,(?!\d)/.test(line)).length * 3 < lines.length - 1 &&
    !lines.some((line) => /,\d+,/.test(line))
  );
}

export function openDelimited(text: Text, reading: Reading): Table {
  const declared = DECLARATION.exec(text.head)?.[1];
  const given = reading.options.delimiter;
  const delimiter =
    given === undefined ? (declared ?? detectDelimiter(text)) : (NAMED.get(given.toLowerCase()) ?? given);
  if (!/^[^"\d\r\n]$/.test(delimiter)) {
    throw fault(
      text.name,
      `${quote(delimiter)} cannot separate fields. Give --delimiter one character, or tab or space.`,
    );
  }
  if (delimiter !== ',') {
    const name = [...NAMED].find(([, character]) => character === delimiter)?.[0];
    reading.decide('delimiter', name ?? delimiter, `Fields are separated by ${name ? `${name}s` : quote(delimiter)}.`);
  }
  return {
    name: text.name,
    delimiter,
    async scan(visit: RowVisitor, onProgress?: Progress, shortcuts?: Shortcuts): Promise<void> {
      const afterDeclaration: RowVisitor = (cells, line, inFull) => line > 1 && visit(cells, line, inFull);
      const splitter = new Splitter(text.name, delimiter, declared ? afterDeclaration : visit, shortcuts);
      for await (const chunk of text.chunks(onProgress)) {
        if (splitter.write(chunk)) return;
      }
      splitter.end();
    },
  };
}

/** The delimiter that yields the most rows of equal width and the most fields that are wholly a number or a date. */
function detectDelimiter({ name, head }: Text): string {
  if (![...DETECTED.values()].some((delimiter) => delimiter !== ',' && head.includes(delimiter))) {
    const commas = head.includes(',') && !(head.includes('  ') && !/(?<!\d),|,(?!\d)|,\d+,/.test(head));
    return !commas && isAligned(head) ? ' ' : ',';
  }
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DETECTED.values()) {
    if (!head.includes(delimiter)) continue;
    const rowsByWidth = new Map<number, number>();
    let [rows, clean] = [0, 0];
    new Splitter(name, delimiter, (cells) => {
      if (cells.length > 1) {
        rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
        clean += cells.filter((cell) => typeof cell === 'number' || NUMBER_OR_DATE.test(cell)).length;
      }
      return ++rows >= SAMPLED_ROWS;
    }).write(`${head}\n`);
    const score = Math.max(0, ...rowsByWidth.values()) + clean;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** Columns that are lined up with spaces, as a terminal prints them. */
function isAligned(head: string): boolean {
  const lines = head
    .split(/[\r\n]+/, SAMPLED_ROWS)
    .slice(0, -1)
    .map((line) => line.trim());
  // R leaves out the heading of its row names.
  const widths = new Set(
    lines.map(
      (line, row) =>
        line.split(/ +/).length + Number(row === 0 && /^"?1"? /.test(lines[1] ?? '') && line.startsWith('"')),
    ),
  );
  return lines.length > 1 && widths.size === 1 && (lines.some((line) => line.includes('  ')) || [...widths][0] > 2);
}
