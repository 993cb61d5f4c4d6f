import { inflateRawSync } from 'node:zlib';
import { checkBytes, checkUnpacked, LIMITS } from '../limits.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DEFLATED = 8;
/** A 32-bit field with this value defers to a ZIP64 record. */
const DEFERRED = 0xffff_ffff;

/**
 * Refuses a zipped workbook that unpacks past the limits, before the workbook parser allocates for it.
 * The sizes that the archive declares are checked first, and then proved, since the parser does not hold it to them.
 */
export function checkZip(name: string, zip: Buffer): void {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error('the archive is cut short');
  let [at, total] = [zip.readUInt32LE(end + 16), 0];
  for (let entries = zip.readUInt16LE(end + 10); entries > 0; entries--) {
    const [size, offset] = [zip.readUInt32LE(at + 24), zip.readUInt32LE(at + 42)];
    if (size !== DEFERRED) checkTotal(name, zip, total + size);
    if (zip.readUInt16LE(at + 10) === DEFLATED && offset !== DEFERRED) {
      const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
      const maxOutputLength = Math.min(size, LIMITS.wholeBytes) + 1;
      total += inflateRawSync(zip.subarray(start), { maxOutputLength, chunkSize: 2 ** 18 }).length;
      checkTotal(name, zip, total);
    }
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

function checkTotal(name: string, zip: Buffer, total: number): void {
  checkBytes(name, total, LIMITS.wholeBytes, 'Save the sheet as CSV, which is streamed.');
  checkUnpacked(name, zip.length, total);
}
