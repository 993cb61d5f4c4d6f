import { gzipSync } from 'node:zlib';

// Enough of the Parquet format to make fixtures: required columns, plain encoding, one page a column.
// Field and type numbers are those of parquet.thrift, in Thrift's compact protocol.

type Field = readonly [id: number, type: number, bytes: number[]];
type Column = { name: string; kind: keyof typeof KINDS; values: readonly (string | number | bigint)[] };

const KINDS = {
  text: { type: 6, converted: 0 },
  date: { type: 1, converted: 6 },
  timestamp: { type: 2, converted: 9 },
  int64: { type: 2, converted: undefined },
  float: { type: 4, converted: undefined },
};
const CODECS = {
  none: [0, (page: Buffer) => page],
  // A Snappy block may be a single literal.
  snappy: [1, (page: Buffer) => Buffer.from([...varint(page.length), 60 << 2, page.length - 1, ...page])],
  gzip: [2, gzipSync],
  lzo: [3, (page: Buffer) => page],
} as const;

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
const string = (text: string) => [...varint(Buffer.byteLength(text)), ...Buffer.from(text)];
const int = (id: number, value: number): Field => [id, 5, varint(value * 2)];
const long = (id: number, value: number): Field => [id, 6, varint(value * 2)];
const list = (id: number, type: number, items: number[][]): Field => [
  id,
  9,
  [items.length * 16 + type, ...items.flat()],
];
const struct = (...fields: Field[]) => [
  ...fields.flatMap(([id, type, bytes], at) => [(id - (fields[at - 1]?.[0] ?? 0)) * 16 + type, ...bytes]),
  0,
];

function plain({ kind, values }: Column) {
  if (kind === 'text')
    return Buffer.concat(
      values.flatMap((text) => [
        Buffer.from(Uint32Array.of(Buffer.byteLength(String(text))).buffer),
        Buffer.from(String(text)),
      ]),
    );
  if (kind === 'date') return Buffer.from(Int32Array.from(values, Number).buffer);
  return Buffer.from(
    (kind === 'float' ? Float32Array.from(values, Number) : BigInt64Array.from(values, BigInt)).buffer,
  );
}

export function parquet(columns: readonly Column[], codec: keyof typeof CODECS = 'none', groupSize = 100) {
  const rows = columns[0].values.length;
  const file = [...Buffer.from('PAR1')];
  const groups: number[][] = [];
  for (let from = 0; from < rows; from += groupSize) {
    const count = Math.min(groupSize, rows - from);
    const chunks = columns.map((column) => {
      const page = plain({ ...column, values: column.values.slice(from, from + count) });
      const packed = CODECS[codec][1](page);
      const header = struct(int(1, 0), int(2, page.length), int(3, packed.length), [
        5,
        12,
        struct(int(1, count), int(2, 0), int(3, 3), int(4, 3)),
      ]);
      const offset = file.length;
      file.push(...header, ...packed);
      const sizes = [long(5, count), long(6, header.length + page.length), long(7, header.length + packed.length)];
      const meta = struct(
        int(1, KINDS[column.kind].type),
        list(2, 5, [[0]]),
        list(3, 8, [string(column.name)]),
        int(4, CODECS[codec][0]),
        ...sizes,
        long(9, offset),
      );
      return struct(long(2, offset), [3, 12, meta]);
    });
    groups.push(struct(list(1, 12, chunks), long(2, file.length), long(3, count)));
  }
  const schema = columns.map(({ name, kind }) => {
    const { type, converted } = KINDS[kind];
    return struct(
      int(1, type),
      int(3, 0),
      [4, 8, string(name)],
      ...(converted === undefined ? [] : [int(6, converted)]),
    );
  });
  const root = struct([4, 8, string('schema')], int(5, columns.length));
  const footer = struct(int(1, 1), list(2, 12, [root, ...schema]), long(3, rows), list(4, 12, groups));
  return Buffer.concat([
    Buffer.from([...file, ...footer]),
    Buffer.from(Uint32Array.of(footer.length).buffer),
    Buffer.from('PAR1'),
  ]);
}
