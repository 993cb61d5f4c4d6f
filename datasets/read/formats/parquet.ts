import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { type Compressors, type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import { compressors as libraryUnpackers } from 'hyparquet-compressors';
import type { InputError } from '../../input-error.ts';
import { checkBytes, LIMITS } from '../limits.ts';
import { type Cell, cellOfText, type Progress, type RowVisitor, type Table } from '../table.ts';
import { counted, fault } from '../wording.ts';
import { convertersOf, rangeIndexOf } from './parquet-types.ts';

/** Node's own unpackers are the faster, and stop at the size that the file declares. */
const UNPACKERS: Compressors = {
  ...libraryUnpackers,
  GZIP: (input, size) => new Uint8Array(gunzipSync(input, { maxOutputLength: size + 1 })),
  BROTLI: (input, size) => new Uint8Array(brotliDecompressSync(input, { maxOutputLength: size + 1 })),
};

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
  checkContents(name, metadata);
  const converters = convertersOf(name, metadata, fields);
  const index = rangeIndexOf(metadata);

  async function readGroup(rowStart: number, rowEnd: number): Promise<Cell[][]> {
    const columns: Cell[][] = fields.map(() => new Array(rowEnd - rowStart).fill(''));
    await parquetRead({
      file,
      metadata,
      compressors: UNPACKERS,
      utf8: false,
      rowStart,
      rowEnd,
      onChunk({ columnName, columnData, rowStart: first }): void {
        const column = fields.findIndex((field) => field.name === columnName);
        const convert = converters[column];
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
      if (visit([...(index ? [index.name] : []), ...fields.map((field) => field.name)].map(cellOfText), 1)) return;
      let start = 0;
      for (const group of metadata.row_groups) {
        const count = Number(group.num_rows);
        const columns = await readGroup(start, start + count);
        for (let row = 0; row < count; row++) {
          const cells = columns.map((column) => column[row]);
          if (index) cells.unshift(index.at(start + row));
          if (visit(cells, start + row + 2)) return;
        }
        start += count;
        onProgress?.(start / rowCount);
      }
    },
  };
}

/** Checks sizes and compression against what the footer declares. */
function checkContents(name: string, metadata: FileMetaData): void {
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
      if (codec === 'UNCOMPRESSED' || UNPACKERS[codec]) continue;
      throw fault(name, `${codec} compression cannot be read. Write the file with snappy or gzip compression.`);
    }
  }
}

function damaged(name: string, error: unknown): InputError {
  return fault(name, `The Parquet file is damaged or cut short (${(error as Error).message}). Copy or write it again.`);
}
