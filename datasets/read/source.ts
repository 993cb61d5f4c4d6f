import { basename } from 'node:path';
import { type Bytes, openBytes } from './formats/bytes.ts';
import { hasNoDelimiter, openDelimited } from './formats/delimited.ts';
import { openText, type Text, wholeText } from './formats/text.ts';
import type { Sheet } from './formats/workbook.ts';
import type { Titled } from './part.ts';
import type { Reading } from './reading.ts';
import type { Table } from './table.ts';

export type Format = 'delimited' | 'workbook' | 'markup' | 'parquet' | 'json' | 'tsf';

/** What a file holds: tables, or the text of a TSF file, which is no table. */
export type Contents =
  | { readonly format: Exclude<Format, 'tsf'>; readonly tables: readonly Titled[] }
  | { readonly format: 'tsf'; readonly text: string };

const ZIP = 'PK\x03\x04';
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
const PARQUET = 'PAR1';
const TSF = /^\s*@(?:relation|attribute|data)\b/im;
const JSON_TEXT = /^\s*(?:\{\s*["}]|\[\s*(?:[[{\]"]|-?\d[\d.]*\s*,|null))/;
/** Many systems export HTML or XML and call it `.xls`. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|head|meta)/i;

/** A file that may be read in several ways, and is parsed once. Each parser is loaded only for its own format. */
export class Source {
  readonly name: string;
  private readonly bytes: Bytes;
  private sheets: Sheet[] | undefined;
  private parsed: Table | undefined;

  private constructor(bytes: Bytes) {
    this.name = bytes.name;
    this.bytes = bytes;
  }

  /** `-` is standard input. */
  static async open(path: string): Promise<Source> {
    return new Source(await openBytes(path));
  }

  /** The contents tell the format, whatever the file is called. */
  async contents(reading: Reading): Promise<Contents> {
    const { name, bytes } = this;
    const title = basename(name).replace(/(?:\.[a-z]\w*)+$/i, '');
    const signature = bytes.head.toString('latin1', 0, 4);
    if (signature === ZIP || signature === COMPOUND_FILE)
      return { format: 'workbook', tables: await this.chooseSheets(title, reading) };
    if (signature === PARQUET && bytes.head[4] < 0x20) {
      this.parsed ??= (await import('./formats/parquet.ts')).openParquet(name, await bytes.whole());
      return { format: 'parquet', tables: [{ title, table: this.parsed }] };
    }
    const text = await openText(bytes, reading);
    if (MARKUP.test(text.head)) return { format: 'markup', tables: await this.chooseSheets(title, reading, text) };
    if (JSON_TEXT.test(text.head)) {
      this.parsed ??= (await import('./formats/json.ts')).openJson(name, await wholeText(text));
      return { format: 'json', tables: [{ title, table: this.parsed }] };
    }
    if (TSF.test(text.head)) return { format: 'tsf', text: await wholeText(text) };
    const fixed = hasNoDelimiter(text, reading)
      ? (await import('./formats/fixed-width.ts')).openFixedWidth(text)
      : undefined;
    if (fixed) reading.decide('delimiter', 'fixed', 'Fields are columns of fixed width.');
    return { format: 'delimited', tables: [{ title, table: fixed ?? openDelimited(text, reading) }] };
  }

  /** Every table in the file, for a reader that seeks something other than demand. */
  async tables(reading: Reading): Promise<Table[]> {
    // Naming a sheet spares the search for the one most like demand.
    const contents = await this.contents(reading.fork({ sheet: '1' }));
    if (this.sheets) return this.sheets.map(({ table }) => table);
    if (contents.format === 'tsf') return [];
    return contents.tables.map(({ table }) => table);
  }

  private async chooseSheets(title: string, reading: Reading, text?: Text): Promise<Titled[]> {
    const [{ openWorkbook }, { chooseSheets }] = await Promise.all([
      import('./formats/workbook.ts'),
      import('./sheets.ts'),
    ]);
    this.sheets ??= openWorkbook(this.name, await (text ? wholeText(text) : this.bytes.whole()));
    const chosen = await chooseSheets(this.name, this.sheets, reading);
    return chosen.length > 1 ? chosen : [{ title, table: chosen[0].table }];
  }
}
