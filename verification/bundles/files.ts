// Makes and reads the files of bundles and orders. Nothing that is read here is trusted yet.
import { gunzipSync, gzipSync } from 'node:zlib';
import type { z } from 'zod';
import {
  BUNDLE_FORMAT,
  type Bundle,
  type BundleReference,
  bundleFile,
  type EntryKind,
  ORDER_FORMAT,
  type Order,
  orderFile,
  type Signed,
} from '../../protocol/bundles.js';
import { GatewayError, quote, UPGRADE } from '../../protocol/errors.js';
import { hashJson, isObject, parseJson, sha256Hex } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { check, formatFault } from '../../protocol/shapes.js';

/** The same texts give the same bundle, in whatever order they come. */
export function makeBundle(name: string, version: number, texts: Map<string, string>): Bundle {
  const entries = [...texts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([alias, text]) => ({ alias, sha256: sha256Hex(text), text }));
  return parseShape(bundleFile, { format: BUNDLE_FORMAT, name, version, entries, signatures: [] });
}

/** The hash covers the name, the version and every entry, and leaves out the signatures. */
export function referenceTo({ format, name, version, entries }: Bundle): BundleReference {
  const lock = entries.map(({ alias, sha256 }) => ({ alias, sha256 }));
  return { name, version, hash: hashJson({ format, name, version, entries: lock }) };
}

/** The texts of one kind, by the rest of their aliases. */
export function entriesOf({ entries }: Bundle, kind: EntryKind): Map<string, string> {
  const own = entries.filter(({ alias }) => alias.startsWith(`${kind}/`));
  return new Map(own.map(({ alias, text }) => [alias.slice(kind.length + 1), text]));
}

export function isOrder(signed: Signed): signed is Order {
  return signed.format === ORDER_FORMAT;
}

export function formatSigned(signed: Signed): string {
  return `${JSON.stringify(signed, null, 2)}\n`;
}

/** Every entry of what it gives matches its hash. */
export function parseSigned(text: string): Signed {
  const value = parseJson(text);
  const format = isObject(value) ? value.format : undefined;
  if (format === BUNDLE_FORMAT) return assertLocked(parseShape(bundleFile, value));
  if (format !== ORDER_FORMAT) throw unknownFormat(format);
  const order = parseShape(orderFile, value);
  if (order.to) assertLocked(order.to.bundle);
  return order;
}

export function parseBundle(text: string): Bundle {
  const signed = parseSigned(text);
  if (isOrder(signed)) throw unusable('It is an order, and this needs a bundle.');
  return signed;
}

/** For the way to the enclave, whose frames are smaller than a large policy. */
export function pack(signed: Signed): string {
  const text = formatSigned(signed);
  const packed = gzipSync(text);
  if (Buffer.byteLength(text) > limits.bundleBytes || packed.length > limits.requestBytes) {
    throw unusable(`The bundle is over the limit of ${sizeLimit()}.`);
  }
  return packed.toString('base64');
}

export function unpack(packed: string): string {
  try {
    const options = { maxOutputLength: limits.bundleBytes };
    return gunzipSync(Buffer.from(packed, 'base64'), options).toString();
  } catch {
    throw unusable(`The bundle is damaged, or over the limit of ${sizeLimit()}.`);
  }
}

function sizeLimit(): string {
  return `${formatBytes(limits.bundleBytes)}, or ${formatBytes(limits.requestBytes)} compressed`;
}

function assertLocked(bundle: Bundle): Bundle {
  let previous = '';
  for (const { alias, sha256, text } of bundle.entries) {
    if (alias <= previous) throw altered(`${quote(alias)} is repeated or out of order.`);
    if (sha256Hex(text) !== sha256) throw altered(`${quote(alias)} does not match its hash.`);
    previous = alias;
  }
  return bundle;
}

function parseShape<T>(shape: z.ZodType<T>, value: unknown): T {
  const checked = check(shape, value);
  if (checked.faults) throw unusable(checked.faults.slice(0, 3).map(formatFault).join(' '));
  return checked.value;
}

function unknownFormat(format: unknown): GatewayError {
  const isOurs = typeof format === 'string' && /^trust-gateway-(bundle|order)-v\d+$/.test(format);
  return unusable(
    isOurs
      ? `Its format, ${quote(format)}, is newer than this release. ${UPGRADE}`
      : 'It is neither a bundle nor an order.',
  );
}

function altered(why: string): GatewayError {
  return new GatewayError('bundle_invalid', `The bundle has been altered: ${why}`);
}

function unusable(why: string): GatewayError {
  return new GatewayError('invalid_file', why);
}
