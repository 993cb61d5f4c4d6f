import { InputError } from '../input-error.ts';
import { suggest } from '../suggest.ts';
import { type Bytes, openBytes } from './formats/bytes.ts';
import { openDelimited } from './formats/delimited.ts';
import { openText, wholeText } from './formats/text.ts';
import { planTable } from './layout/plan.ts';
import { READ_OPTIONS, type ReadOptions } from './options.ts';
import { type DemandFile, readTable } from './read-table.ts';
import { Reading } from './reading.ts';
import type { Progress, Table } from './table.ts';
import { quote } from './wording.ts';

export type { DemandFile } from './read-table.ts';
export type { Decision } from './reading.ts';

const ZIP = 'PK\x03\x04';
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
const PARQUET = 'PAR1';
const TSF = /^\s*@(?:relation|attribute|data)\b/im;
const JSON_TEXT = /^\s*(?:\{\s*["}]|\[\s*(?:[[{\]"]|-?\d[\d.]*\s*,|null))/;
/** Many systems export HTML or XML and call it `.xls`. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|head|meta)/i;

/**
 * Reads a file of demand. Its contents tell the format, whatever its name. Everything that had to be settled is in
 * `decisions`; what cannot be settled is an InputError that names the option to pass.
 */
export async function readDemand(path: string, options: ReadOptions = {}, onProgress?: Progress): Promise<DemandFile> {
  checkOptions(options);
  let done = 0;
  const advance = (fraction: number): void => {
    if (fraction <= done) return;
    done = fraction;
    onProgress?.(done);
  };
  const file = await readBytes(await openBytes(path), new Reading(options), advance);
  advance(1);
  return file;
}

/** Each parser is loaded only for its own format, since the workbook parser alone takes longer than reading most files. */
async function readBytes(bytes: Bytes, reading: Reading, onProgress: Progress): Promise<DemandFile> {
  const { name } = bytes;
  const read = async (table: Table): Promise<DemandFile> =>
    readTable(table, await planTable(table, reading), reading, onProgress);
  const signature = bytes.head.toString('latin1', 0, 4);
  if (signature === ZIP || signature === COMPOUND_FILE)
    return read(await openSheet(name, await bytes.whole(), reading));
  if (signature === PARQUET && bytes.head[4] < 0x20) {
    return read((await import('./formats/parquet.ts')).openParquet(name, await bytes.whole()));
  }
  const text = await openText(bytes, reading);
  if (MARKUP.test(text.head)) return read(await openSheet(name, await wholeText(text), reading));
  if (JSON_TEXT.test(text.head)) return read((await import('./formats/json.ts')).openJson(name, await wholeText(text)));
  if (!TSF.test(text.head)) return read(openDelimited(text, reading));
  const panel = (await import('./formats/tsf.ts')).readTsf(name, await wholeText(text), reading);
  return { panel, decisions: reading.decisions };
}

async function openSheet(name: string, content: Buffer | string, reading: Reading): Promise<Table> {
  const [{ openWorkbook }, { chooseSheet }] = await Promise.all([
    import('./formats/workbook.ts'),
    import('./sheets.ts'),
  ]);
  return chooseSheet(name, openWorkbook(name, content), reading);
}

/** A caller in plain JavaScript has no compiler to catch a misspelt option, which would otherwise be ignored. */
function checkOptions(options: ReadOptions): void {
  for (const [key, value] of Object.entries(options)) {
    const option = READ_OPTIONS.find((known) => known.key === key);
    if (!option) {
      throw new InputError(
        `Unknown reading option ${quote(key)}. ${suggest(
          key,
          READ_OPTIONS.map((known) => known.key),
        )}`,
      );
    }
    if (value === undefined) continue;
    const { flag, kind, choices } = option;
    if (choices && !choices.includes(value))
      throw new InputError(`--${flag} cannot be ${quote(value)}. ${suggest(String(value), choices)}`);
    if (kind === 'integer' && !(Number.isInteger(value) && value >= 0)) {
      throw new InputError(`--${flag} cannot be ${quote(value)}. Give a whole number, 0 or more.`);
    }
    if (kind === 'list' && !Array.isArray(value)) throw new InputError(`The reading option ${key} takes a list.`);
  }
}
