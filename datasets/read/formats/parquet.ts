import * as zlib from 'node:zlib';
import { type Compressors, type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import type { InputError } from '../../input-error.ts';
import { checkBytes, LIMITS } from '../limits.ts';
import { type Cell, cellOfText, cellOfValue, type Progress, type RowVisitor, type Table } from '../table.ts';
import { counted, fault } from '../wording.ts';

type Unpack = (input: Uint8Array, options: { maxOutputLength: number }) => Uint8Array;

/** Snappy is built into the parser. Node has had Zstandard since 22.15. */
const UNPACKERS: Readonly<Record<string, Unpack | undefined>> = {
  GZIP: zlib.gunzipSync,
  BROTLI: zlib.brotliDecompressSync,
  ZSTD: (zlib as { zstdDecompressSync?: Unpack }).zstdDecompressSync,
};
const SINGLE_PRECISION_DIGITS = 7;

/** One row group is in memory at a time. */
export function openParquet(name: string, bytes: Buffer): Table {
  const file = bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer;
  let metadata: FileMetaData;
  try {
    metadata = parquetMetadata(file);
  } catch (error) {
    throw damaged(name, error);
  }
  const rowCount = Number(metadata.num_rows);
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  const compressors = checkContents(name, metadata);

  async function readGroup(rowStart: number, rowEnd: number): Promise<Cell[][]> {
    const columns: Cell[][] = fields.map(() => new Array(rowEnd - rowStart).fill(''));
    await parquetRead({
      file,
      metadata,
      compressors,
      rowStart,
      rowEnd,
      onChunk({ columnName, columnData, rowStart: first }): void {
        const column = fields.findIndex((field) => field.name === columnName);
        const convert = fields[column].type === 'FLOAT' ? cellOfSingle : cellOfValue;
        for (let at = 0; at < columnData.length; at++) columns[column][first - rowStart + at] = convert(columnData[at]);
      },
    }).catch((error: unknown) => {
      throw damaged(name, error);
    });
    return columns;
  }

  return {
    name,
    keyed: true,
    async scan(visit: RowVisitor, onProgress?: Progress): Promise<void> {
      if (
        visit(
          fields.map((field) => cellOfText(field.name)),
          1,
        )
      )
        return;
      let start = 0;
      for (const group of metadata.row_groups) {
        const count = Number(group.num_rows);
        const columns = await readGroup(start, start + count);
        for (let row = 0; row < count; row++) {
          if (
            visit(
              columns.map((column) => column[row]),
              start + row + 2,
            )
          )
            return;
        }
        start += count;
        onProgress?.(start / rowCount);
      }
    },
  };
}

/** Checks sizes and compression against what the footer declares, and returns the unpackers that the file needs. */
function checkContents(name: string, metadata: FileMetaData): Compressors {
  const compressors: Compressors = {};
  if (metadata.num_rows > LIMITS.cells) {
    throw fault(name, `The file has more than the limit of ${counted(LIMITS.cells, 'row')}. Split it.`);
  }
  for (const group of metadata.row_groups) {
    const decoded = Number(group.num_rows) * group.columns.length * Float64Array.BYTES_PER_ELEMENT;
    checkBytes(
      name,
      Math.max(decoded, Number(group.total_byte_size)),
      2 * LIMITS.wholeBytes,
      'Write it with smaller row groups.',
    );
    for (const { meta_data: { codec } = { codec: 'UNCOMPRESSED' as const } } of group.columns) {
      if (codec === 'UNCOMPRESSED' || codec === 'SNAPPY') continue;
      const unpack = UNPACKERS[codec];
      if (!unpack) {
        const upgrade = codec === 'ZSTD' ? ', or use Node 22.15 or later' : '';
        throw fault(
          name,
          `${codec} compression cannot be read. Write the file with snappy or gzip compression${upgrade}.`,
        );
      }
      compressors[codec] = (input: Uint8Array, size: number): Uint8Array =>
        new Uint8Array(unpack(input, { maxOutputLength: size + 1 }));
    }
  }
  return compressors;
}

/** A 32-bit 0.1 widens to 0.10000000149; the shorter decimal is used where it means the same 32 bits. */
function cellOfSingle(value: unknown): Cell {
  if (typeof value !== 'number' || Number.isInteger(value)) return cellOfValue(value);
  const short = Number(value.toPrecision(SINGLE_PRECISION_DIGITS));
  return cellOfValue(Math.fround(short) === value ? short : value);
}

function damaged(name: string, error: unknown): InputError {
  return fault(name, `The Parquet file is damaged or cut short (${(error as Error).message}). Copy or write it again.`);
}
