/** From bytes to text: UTF-16 where it shows, else UTF-8 where that is valid, else windows-1252. */

import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';

/** The second form is what a file with a stray byte after its mark decodes to. */
export const BYTE_ORDER_MARK = /^(?:\ufeff|ï»¿)/;
export const FALLBACK_ENCODING = 'windows-1252';

export interface Decoder {
  write(chunk: Buffer): string;
  end(): string;
}

/** UTF-16 shows in a byte-order mark, or in the zero byte beside each Latin letter. */
export function wideEncodingOf(head: Buffer): string | undefined {
  if (head.length < 4) return undefined;
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] && !head[1] && head[2] && !head[3])) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || (!head[0] && head[1] && !head[2] && head[3])) return 'utf-16be';
  return undefined;
}

/** Throws a RangeError for an unknown encoding. */
export function createDecoder(encoding: string): Decoder {
  if (encoding === 'utf-8') return new StringDecoder('utf8');
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1 and loses the euro sign.
  return { write: (chunk) => decoder.decode(chunk, { stream: true }), end: () => decoder.decode() };
}

export function decode(bytes: Buffer): string {
  const decoder = createDecoder(wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : FALLBACK_ENCODING));
  return (decoder.write(bytes) + decoder.end()).replace(BYTE_ORDER_MARK, '');
}
