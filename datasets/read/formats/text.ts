import { isAscii, isUtf8 } from 'node:buffer';
import { BYTE_ORDER_MARK, createDecoder, type Decoder, FALLBACK_ENCODING, wideEncodingOf } from '../../encoding.ts';
import { checkBytes, LIMITS } from '../limits.ts';
import type { Reading } from '../reading.ts';
import type { Progress } from '../table.ts';
import { fault, quote } from '../wording.ts';
import type { Bytes } from './bytes.ts';

/** A file's contents, decoded. */
export interface Text {
  readonly name: string;
  /** The first characters, enough to tell the format and the delimiter. */
  readonly head: string;
  chunks(onProgress?: Progress): AsyncIterable<string>;
}

const HEAD = 32_768;
/** Strings of this size die young, which costs far less than collecting large ones. */
const PIECE = 32_768;

export async function openText(bytes: Bytes, reading: Reading): Promise<Text> {
  const { name } = bytes;
  const encoding = await chooseEncoding(bytes, reading);
  async function* chunks(onProgress?: Progress): AsyncGenerator<string> {
    const decoder = decoderFor(name, encoding);
    let started = false;
    for await (const chunk of bytes.chunks(onProgress)) {
      for (let at = 0; at < chunk.length; at += PIECE) {
        const piece = chunk.subarray(at, at + PIECE);
        const text = encoding === 'utf-8' && isAscii(piece) ? piece.toString('latin1') : decoder.write(piece);
        yield !started ? text.replace(BYTE_ORDER_MARK, '') : text;
        started = true;
      }
    }
    yield decoder.end();
  }
  let head = '';
  for await (const chunk of chunks()) {
    head += chunk.slice(0, HEAD);
    if (head.length >= HEAD) break;
  }
  if (head.includes('\0') && !isPadded(head)) {
    const guesses = ['utf-16le', 'utf-16be'].map((wide) => ({ options: { encoding: wide }, guess: true }));
    throw fault(name, 'This is not text, a workbook or Parquet. Save it as CSV in UTF-8.', ...guesses);
  }
  return { name, head, chunks };
}

/** Some exports pad their fields with NULs. Unlike binary data and UTF-32, they have no other control characters. */
function isPadded(head: string): boolean {
  return !/^\0|\0{3}[^\0]\0{3}[^\0]\0{3}/.test(head) && !/\p{Cc}/u.test(head.replace(/[\0\s]/g, ''));
}

export async function wholeText(text: Text): Promise<string> {
  let whole = '';
  for await (const chunk of text.chunks()) {
    checkBytes(text.name, whole.length + chunk.length, LIMITS.wholeBytes, 'Save it as CSV, which is streamed.');
    whole += chunk;
  }
  return whole;
}

async function chooseEncoding(bytes: Bytes, reading: Reading): Promise<string> {
  const given = reading.options.encoding?.toLowerCase().replace(/^utf-?8(-sig)?$/, 'utf-8');
  const wide = wideEncodingOf(bytes.head);
  const guess = wide ?? ((await isAllUtf8(bytes)) ? 'utf-8' : FALLBACK_ENCODING);
  if (given === 'utf-8' && guess !== given) {
    throw fault(bytes.name, 'The file is not valid UTF-8. Give another --encoding, such as windows-1252, or none.');
  }
  const encoding = given === undefined || (given === 'utf-16' && wide) ? guess : given;
  if (encoding !== 'utf-8') {
    const reason = given || wide ? '' : ', because it is not valid UTF-8';
    reading.decide('encoding', encoding, `The text is read as ${encoding}${reason}.`);
  }
  return encoding;
}

async function isAllUtf8(bytes: Bytes): Promise<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes.chunks()) {
    const joined = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    // The last character may continue in the next chunk, so it is held back.
    let end = joined.length;
    while (end > 0 && end > joined.length - 3 && joined[end - 1] >> 6 === 0b10) end--;
    if (end > 0 && joined[end - 1] >> 6 === 0b11) end--;
    if (!isUtf8(joined.subarray(0, end))) return false;
    rest = joined.subarray(end);
  }
  return isUtf8(rest);
}

function decoderFor(name: string, encoding: string): Decoder {
  try {
    return createDecoder(encoding);
  } catch {
    throw fault(name, `Unknown encoding ${quote(encoding)}. Give --encoding a name such as utf-16le or windows-1250.`);
  }
}
