import { counted, fault } from './wording.ts';

const MEBIBYTE = 2 ** 20;

export const LIMITS = {
  /** A file, before or after unpacking. Delimited text is streamed, so this bounds time and not memory. */
  bytes: 8192 * MEBIBYTE,
  /** JSON and workbooks are parsed whole, and V8 cannot hold a string of 512 MiB. */
  wholeBytes: 500 * MEBIBYTE,
  /** A file may unpack to any multiple of its size up to this many bytes, and beyond them to `packingRatio` times. */
  freelyUnpackedBytes: 256 * MEBIBYTE,
  packingRatio: 200,
  lineLength: 32 * MEBIBYTE,
  /** A report in columns of fixed width is made to be printed. */
  fixedLineLength: MEBIBYTE,
  columns: 1_000_000,
  idLength: 10_000,
  items: 10_000_000,
  periods: 100_000,
  /** Items times periods: 1.6 GB of numbers. */
  cells: 200_000_000,
} as const;

export function checkBytes(place: string, bytes: number, limit: number, cure: string = 'Split the file.'): void {
  if (bytes <= limit) return;
  const [size, most] = [bytes, limit].map((count) => counted(Math.ceil(count / MEBIBYTE), 'MiB').replace(/s$/, ''));
  throw fault(place, `The data takes at least ${size}, and the limit is ${most}. ${cure}`);
}

export function checkUnpacked(place: string, packed: number, unpacked: number): void {
  const limit = Math.min(LIMITS.bytes, Math.max(LIMITS.freelyUnpackedBytes, packed * LIMITS.packingRatio));
  checkBytes(place, unpacked, limit, 'That is the most that a file of this size may unpack to. Unpack it yourself.');
}

/** Called before anything of that size is allocated. */
export function checkSize(place: string, items: number, periods: number): void {
  if (items <= LIMITS.items && periods <= LIMITS.periods && items * periods <= LIMITS.cells) return;
  throw fault(
    place,
    `The data has at least ${counted(items, 'item')} over ${counted(periods, 'period')}. The limits are ` +
      `${counted(LIMITS.items, 'item')}, ${counted(LIMITS.periods, 'period')} and ${counted(LIMITS.cells, 'value')} ` +
      'in all. Look for a mistyped date, split the file, or export longer periods.',
  );
}
