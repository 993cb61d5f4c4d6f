import { open, readFile, stat } from 'node:fs/promises';
import { checkBytes, checkUnpacked, LIMITS } from '../limits.ts';
import type { Progress } from '../table.ts';
import { fault } from '../wording.ts';

/** A file's contents, unpacked if it is gzipped. */
export interface Bytes {
  readonly name: string;
  /** The first bytes, enough to tell the format. */
  readonly head: Buffer;
  chunks(onProgress?: Progress): AsyncIterable<Buffer>;
  whole(): Promise<Buffer>;
}

const CHUNK = 2 ** 20;
const HEAD = 4096;
/** Files up to this size are read from disk once. */
const KEPT_IN_MEMORY = 16 * CHUNK;
const WHOLE_CURE = 'Save it as CSV, which is streamed.';
const PIPE_CURE = 'Save it as a file, which is streamed.';
export const STANDARD_INPUT = 'stdin';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Give a file inside it.',
  EACCES: 'You may not read this file. Check its permissions.',
};

/** `-` is standard input. */
export async function openBytes(path: string): Promise<Bytes> {
  try {
    const stored = await (path === '-' ? openInput() : openStored(path));
    const gzipped = stored.head[0] === 0x1f && stored.head[1] === 0x8b;
    return gzipped ? await openGzipped(stored) : stored;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? fault(path, CAUSES[code] ?? `The file cannot be read (${code}).`) : error;
  }
}

interface Stored extends Bytes {
  readonly size: number;
}

async function openInput(): Promise<Stored> {
  if (process.stdin.isTTY) throw fault(STANDARD_INPUT, 'Nothing is piped in. Pipe a file to the command, or name one.');
  return inMemory(STANDARD_INPUT, await gather(STANDARD_INPUT, process.stdin, PIPE_CURE));
}

function inMemory(name: string, bytes: Buffer): Stored {
  async function* chunks(onProgress?: Progress): AsyncGenerator<Buffer> {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      onProgress?.(at / bytes.length);
      yield bytes.subarray(at, at + CHUNK);
    }
  }
  return { name, size: bytes.length, head: bytes.subarray(0, HEAD), chunks, whole: async (): Promise<Buffer> => bytes };
}

async function openStored(name: string): Promise<Stored> {
  const status = await stat(name);
  checkBytes(name, status.size, LIMITS.bytes);
  if (status.isCharacterDevice() || status.isBlockDevice()) throw fault(name, 'This is a device. Give a file.');
  // A pipe has no size and can be read only once, so it is kept in memory too.
  if (!status.isFile()) return inMemory(name, await gather(name, (await open(name)).createReadStream(), PIPE_CURE));
  if (status.size <= KEPT_IN_MEMORY) return inMemory(name, await readFile(name));
  const { size } = status;
  const head = Buffer.alloc(HEAD);
  const file = await open(name);
  await file.read(head, 0, HEAD, 0).finally(() => file.close());
  async function* chunks(onProgress?: Progress): AsyncGenerator<Buffer> {
    const stream = (await open(name)).createReadStream({ highWaterMark: CHUNK });
    for await (const chunk of stream) {
      onProgress?.(stream.bytesRead / size);
      yield chunk;
    }
  }
  function whole(): Promise<Buffer> {
    checkBytes(name, size, LIMITS.wholeBytes, WHOLE_CURE);
    return readFile(name);
  }
  return { name, size, head, chunks, whole };
}

async function openGzipped(stored: Stored): Promise<Bytes> {
  const { name, size } = stored;
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  async function* chunks(onProgress?: Progress): AsyncGenerator<Buffer> {
    let unpacked = 0;
    try {
      // Errors reach the loop through the last stream, so the callback has nothing to do.
      for await (const chunk of pipeline(stored.chunks(onProgress), createGunzip({ chunkSize: CHUNK }), () => {})) {
        unpacked += chunk.length;
        checkUnpacked(name, size, unpacked);
        yield chunk;
      }
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
      throw fault(name, `The gzip data is damaged or cut short (${(error as Error).message}). Copy the file again.`);
    }
  }
  let head = Buffer.alloc(0);
  for await (const chunk of chunks()) {
    head = Buffer.concat([head, chunk.subarray(0, HEAD)]);
    if (head.length >= HEAD) break;
  }
  return { name, head, chunks, whole: (): Promise<Buffer> => gather(name, chunks(), WHOLE_CURE) };
}

async function gather(name: string, chunks: AsyncIterable<Buffer>, cure: string): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkBytes(name, size, LIMITS.wholeBytes, cure);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
