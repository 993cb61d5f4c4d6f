import { type Cell, cellOfText, cellOfValue, type Table, tableOfRows } from '../table.ts';
import { fault, placeOf, quoteAll } from '../wording.ts';

type Fields = Readonly<Record<string, unknown>>;

/** Strings are matched only to be passed over. Python writes a bare NaN, and a long id would lose digits as a number. */
const FRAGILE = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|(?<![\d.eE+-])\d{16,}(?![\d.eE])/g;
const CURE = 'Give a list of records, such as [{"item": "A", "date": "2021-01", "demand": 3}].';

/** A list of records or of rows, the same inside an object, an object of columns, or one record a line. */
export function openJson(name: string, text: string): Table {
  const safe = /NaN|\d{16}/.test(text)
    ? text.replace(FRAGILE, (found) => (found[0] === '"' ? found : `"${found}"`))
    : text;
  return tableOf(name, parse(name, safe));
}

function parse(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split(/\r\n?|\n/);
    if (!/^\s*\{.*\}\s*$/.test(lines.find((line) => line.trim() !== '') ?? '')) throw invalid(name, error);
    return lines.flatMap((line, index) => {
      try {
        return line.trim() === '' ? [] : [JSON.parse(line)];
      } catch (inLine) {
        throw invalid(placeOf(name, index + 1), inLine);
      }
    });
  }
}

function invalid(place: string, error: unknown): Error {
  return fault(
    place,
    `This is not valid JSON (${(error as Error).message.replace(/\s+/g, ' ')}). Mend it, or export it again.`,
  );
}

function tableOf(name: string, value: unknown): Table {
  if (Array.isArray(value)) {
    if (value.some(isFields)) return tableOfRecords(name, value);
    return tableOfRows(name, value.length, (row) => [value[row]].flat().map(cellOfValue));
  }
  if (!isFields(value)) throw fault(name, `The JSON holds no table. ${CURE}`);
  const { columns, data, index } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const labels = Array.isArray(index) ? index : [];
    return keyedTable(name, ['', ...columns], data.length, (row) => [labels[row], ...data[row]]);
  }
  const keys = Object.keys(value);
  const lists = keys.filter((key) => Array.isArray(value[key]) && value[key].some(isFields));
  if (lists.length === 1) return tableOf(name, value[lists[0]]);
  if (lists.length > 1) throw fault(name, `The JSON holds several lists of records: ${quoteAll(lists)}. Keep one.`);
  const parts = Object.values(value);
  if (parts.length > 0 && parts.every(Array.isArray)) {
    if (parts.some((part) => part.length !== parts[0].length)) {
      throw fault(name, `The lists under ${quoteAll(keys)} differ in length, so they are not columns. ${CURE}`);
    }
    return keyedTable(name, keys, parts[0].length, (row) => parts.map((part) => part[row]));
  }
  if (parts.length > 0 && parts.every(isFields)) {
    const rows = keysOf(parts);
    return keyedTable(name, ['', ...keys], rows.length, (row) => [
      rows[row],
      ...parts.map((part) => own(part, rows[row])),
    ]);
  }
  return tableOfRecords(name, [value]);
}

function tableOfRecords(name: string, records: readonly unknown[]): Table {
  if (!records.every(isFields)) {
    throw fault(
      name,
      `Entry ${records.findIndex((record) => !isFields(record)) + 1} of the list is not a record. ${CURE}`,
    );
  }
  const keys = keysOf(records);
  return keyedTable(name, keys, records.length, (row) => keys.map((key) => own(records[row], key)));
}

function keyedTable(name: string, keys: readonly unknown[], count: number, rowAt: (row: number) => unknown[]): Table {
  const header: Cell[] = keys.map((key) => cellOfText(String(key)));
  return {
    ...tableOfRows(name, count + 1, (row) => (row === 0 ? header : rowAt(row - 1).map(cellOfValue))),
    keyed: true,
  };
}

function keysOf(records: readonly Fields[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  return [...keys];
}

function own(record: Fields, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
