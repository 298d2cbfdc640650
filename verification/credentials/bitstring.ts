import { gunzipSync, inflateSync } from 'node:zlib';
import { systemCode } from '../../protocol/errors.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { Refusal } from '../refusal.js';

/** How each kind of status list packs its bytes. */
const encodings = {
  /** Bitstring Status List: multibase base64url, of gzip. */
  multibase: { pattern: /^u([\w-]+)$/, unpack: gunzipSync },
  /** StatusList2021: gzip. Its issuers use both alphabets of base64, padded or not. */
  base64: { pattern: /^([\w+/-]+)={0,2}$/, unpack: gunzipSync },
  /** Token Status List: base64url, of zlib. */
  zlib: { pattern: /^([\w-]+)$/, unpack: inflateSync },
};

export type ListEncoding = keyof typeof encodings;

export function decodeList(encoded: unknown, encoding: ListEncoding): Uint8Array {
  const { pattern, unpack } = encodings[encoding];
  const text = (typeof encoded === 'string' && pattern.exec(encoded)?.[1]) || '';
  try {
    return unpack(Buffer.from(text, 'base64'), { maxOutputLength: limits.statusListBytes });
  } catch (error) {
    if (systemCode(error) === 'ERR_BUFFER_TOO_LARGE') {
      const limit = formatBytes(limits.statusListBytes);
      throw new Refusal('limit_exceeded', `Its status list unpacks past the limit of ${limit}.`);
    }
    throw new Refusal('status_unusable', 'Its status list cannot be decoded.');
  }
}

/** Whether any bit of an entry is set. Index 0 is the most significant bit of the first byte. */
export function isSet(list: Uint8Array, index: number, size: number): boolean {
  let found = false;
  for (let bit = index * size; bit < (index + 1) * size; bit++) {
    found ||= (byteAt(list, bit) & (0x80 >> (bit % 8))) !== 0;
  }
  return found;
}

/** An entry of a Token Status List, which counts from the least significant bit instead. */
export function tokenStatusAt(list: Uint8Array, index: number, size: number): number {
  const bit = index * size;
  return (byteAt(list, bit) >> (bit % 8)) & (2 ** size - 1);
}

function byteAt(list: Uint8Array, bit: number): number {
  const byte = list[Math.floor(bit / 8)];
  if (byte !== undefined) return byte;
  throw new Refusal('status_unusable', 'Its status index is past the end of its status list.');
}
