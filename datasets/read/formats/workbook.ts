import { type CellObject, read, SSF, utils, type WorkBook } from '@e965/xlsx';
import { labelOf } from '../../calendar.ts';
import { InputError } from '../../input-error.ts';
import { dayOfSerial } from '../periods/integers.ts';
import { type Cell, cellOfText, cellOfValue, type Table, tableOfRows } from '../table.ts';
import { fault } from '../wording.ts';
import { checkZip } from './zip.ts';

export interface Sheet {
  readonly title: string;
  readonly hidden: boolean;
  /** The number of cells, a measure of which sheet holds the data. */
  readonly size: number;
  readonly table: Table;
}

/** Days from the usual epoch of spreadsheet dates to the one that old Macs used. */
const SHIFT_1904 = 1462;
/** A format such as `00000` is how a spreadsheet keeps the leading zeros of a part number. */
const ZERO_PADDED = /^0{2,}$/;

/** `content` is the bytes of a binary workbook, or the text of one saved as HTML or XML. */
export function openWorkbook(name: string, content: Buffer | string): Sheet[] {
  const book = parse(name, content);
  const shift = book.Workbook?.WBProps?.date1904 ? SHIFT_1904 : 0;
  const uncalculated = new Set<Cell>();
  const cellOf = createCellReader(shift, holdsPlaceholders(book), uncalculated);
  return book.SheetNames.map((title, index) => {
    const rows: (CellObject | undefined)[][] = book.Sheets[title]?.['!data'] ?? [];
    const place = book.SheetNames.length > 1 ? `${name}[${title}]` : name;
    return {
      title,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      size: rows.reduce((count, row) => row?.reduce((inRow) => inRow + 1, count) ?? count, 0),
      table: { ...tableOfRows(place, rows.length, (row) => Array.from(rows[row] ?? [], cellOf)), uncalculated },
    };
  });
}

function parse(name: string, content: Buffer | string): WorkBook {
  try {
    const binary = typeof content !== 'string';
    if (binary && content[0] === 'P'.charCodeAt(0)) checkZip(name, content);
    const type = binary ? 'buffer' : 'string';
    // `raw` stops the parser from guessing at the text in HTML cells, which would turn 007 into 7.
    return read(content, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    if (/password|encrypt/i.test(message)) throw fault(name, 'The workbook has a password. Save a copy without one.');
    throw fault(
      name,
      `This is not a workbook that can be read (${message}). Save it again as XLSX or CSV; unpack a ZIP archive first.`,
    );
  }
}

/** A program that writes formulas without working them out gives each the value 0, and asks for them to be calculated. */
function holdsPlaceholders({ Workbook, Sheets }: WorkBook): boolean {
  const { fullCalcOnLoad } = (Workbook as { CalcPr?: { fullCalcOnLoad?: string } } | undefined)?.CalcPr ?? {};
  if (fullCalcOnLoad !== '1' && fullCalcOnLoad !== 'true') return false;
  const rows = Object.values(Sheets).flatMap((sheet): (CellObject | undefined)[][] => sheet['!data'] ?? []);
  return rows.every((row) => row?.every((cell) => !cell?.f || !cell.v) ?? true);
}

function createCellReader(
  shift: number,
  placeholders: boolean,
  uncalculated: Set<Cell>,
): (cell: CellObject | undefined) => Cell {
  const dateFormats = new Map<string, boolean>();
  return (cell: CellObject | undefined): Cell => {
    if (cell === undefined) return '';
    if (cell.t === 'e') return utils.format_cell(cell) || '#ERROR';
    // A formula that was never calculated has no value, and must not pass for a blank.
    if (cell.f && (placeholders || cell.t === 'z' || cell.v === undefined)) {
      uncalculated.add(`=${cell.f}`);
      return `=${cell.f}`;
    }
    if (cell.t === 'z') return '';
    const { v: value, z: format } = cell;
    if (typeof value !== 'number' || typeof format !== 'string' || format === 'General') return cellOfValue(value);
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    if (dateFormats.get(format) && value >= 1) return labelOf(dayOfSerial(value + shift), 'daily');
    return ZERO_PADDED.test(format) && Number.isInteger(value) ? cellOfText(SSF.format(format, value)) : value;
  };
}
