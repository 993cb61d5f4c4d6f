/** Trimmed text, empty for a blank, or a number whose value does not depend on any convention. */
export type Cell = string | number;

/**
 * Receives each row with its line, counted from 1. Returning true ends the scan. The cells may be overwritten by the
 * next row. Where a row was only skimmed, `inFull` gives all of it.
 */
export type RowVisitor = (cells: readonly Cell[], line: number, inFull?: () => readonly Cell[]) => boolean;

/** What a reader knows about a table, which a format may use to save work. */
export interface Shortcuts {
  readonly width: number;
  /** 1 for each column of quantities, where `6.0` may arrive as the number 6. */
  readonly isQuantity: Uint8Array;
  /** Only this many cells of a row are needed; the rest may arrive blank. */
  readonly needed: number;
}

export type Progress = (fraction: number) => void;

/** Rows of cells from any format. A table can be scanned many times, so that it never has to be held in memory. */
export interface Table {
  /** The file, and the sheet if there is one, as messages name it. */
  readonly name: string;
  /** Set for delimited text, where the number of fields on a line carries meaning. */
  readonly delimiter?: string;
  /** True where the format itself names the columns, which then form the first row. */
  readonly keyed?: boolean;
  /** The cells of a workbook that are formulas with no value, as it gives them: `=A1*2`. */
  readonly uncalculated?: ReadonlySet<Cell>;
  scan(visit: RowVisitor, onProgress?: Progress, shortcuts?: Shortcuts): Promise<void>;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** What stands for a value that is not a single one. */
export const NESTED: readonly string[] = ['[a list]', '{an object}'];

const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,14})$/;
const INVISIBLE = /[\0\u200b\u200e\u200f\u2060\ufeff]/g;
const ODD_SPACE = /[\u00a0\u2007\u202f]/g;

/** Text becomes a number only if the number prints as the same text, so the ids `01` and `1` stay apart. */
export function cellOfText(text: string): Cell {
  const trimmed = text.replace(INVISIBLE, '').replace(ODD_SPACE, ' ').trim().normalize();
  return PLAIN_INTEGER.test(trimmed) ? Number(trimmed) : trimmed;
}

/** A value from a typed format. */
export function cellOfValue(value: unknown): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'invalid date' : value.toISOString().split('T')[0];
  if (typeof value === 'object') return Array.isArray(value) ? NESTED[0] : NESTED[1];
  return cellOfText(String(value));
}

/** A copy that does not keep alive the megabyte of text from which V8 sliced it. */
export function detach(cell: Cell): Cell {
  return typeof cell === 'string' ? ` ${cell}`.slice(1) : cell;
}

export function filledCells(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => cell !== '');
}

/** A table over rows in memory, which may have holes. */
export function tableOfRows(name: string, count: number, rowAt: (index: number) => readonly Cell[]): Table {
  return {
    name,
    async scan(visit: RowVisitor, onProgress?: Progress): Promise<void> {
      for (let index = 0; index < count; index++) {
        if (visit(rowAt(index), index + 1)) return;
        if (index % 4096 === 0) onProgress?.(index / count);
      }
    },
  };
}
