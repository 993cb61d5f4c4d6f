import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** Ids and headings come from other people's files, and must not be able to drive the terminal. */
const CONTROL_CHARACTERS = /[^\P{Cc}\n\t]/gu;
const ERASE_LINE = '\r\x1b[K';
const WIDEST = 100;

let statusShown = false;

function printable(text: string): string {
  return text.replace(CONTROL_CHARACTERS, '\ufffd');
}

/** Replaces the passing line on standard error. An empty text removes it. */
export function showStatus(text: string): void {
  if (text === '' && !statusShown) return;
  statusShown = text !== '';
  process.stderr.write(ERASE_LINE + printable(text).slice(0, (process.stderr.columns || WIDEST) - 1));
}

/** A result, on standard output. */
export function print(text: string): void {
  showStatus('');
  process.stdout.write(`${printable(text)}\n`);
}

/** JSON escapes the control characters of ASCII, and the rest are escaped here so that it stays exact. */
export function printJson(value: object): void {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  print(JSON.stringify(value, null, 2).replace(CONTROL_CHARACTERS, escaped));
}

/** A remark or an error, on standard error. */
export function notice(text: string): void {
  showStatus('');
  process.stderr.write(`${printable(text)}\n`);
}

/** A long result, no faster than its reader takes it. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    showStatus('');
    if (!process.stdout.write(printable(chunk))) await once(process.stdout, 'drain');
    // Writing to a file never yields, and Ctrl-C is seen only between turns of the event loop.
    await setImmediate();
  }
}

/** Breaks a paragraph at spaces to fit a terminal. A pipe gets it on one line, which suits grep. */
export function wrapped(text: string, indent: string = ''): string {
  if (!process.stdout.isTTY) return indent + text;
  const width = Math.max(20, Math.min(process.stdout.columns || WIDEST, WIDEST) - indent.length - 1);
  const lines = text.match(new RegExp(`\\S(?:.{0,${width - 1}}(?=\\s|$)|\\S*)`, 'g')) ?? [];
  return lines.map((line) => indent + line.trimEnd()).join('\n');
}

/** Rows padded into columns. Those that `isNumeric` picks are set to the right. */
export function aligned(rows: readonly (readonly string[])[], isNumeric?: (column: number) => boolean): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    isNumeric?.(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
