import { createHash } from 'node:crypto';
import { isObject, type JsonObject, nestingTooDeep, parseJson } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { cite, Refusal } from '../refusal.js';
import { decodeBase64url } from '../values.js';

type Path = (string | number)[];

/** A claim or an element of a list, with the disclosure that it came from, if any. */
interface Member {
  value: unknown;
  name?: unknown;
  text?: string;
}

const HASHES = new Map<unknown, string>([
  ['sha-256', 'sha256'],
  ['sha-384', 'sha384'],
  ['sha-512', 'sha512'],
]);

/** The digest of a disclosure or of a whole presentation, with the hash that the issuer chose. */
export function digestOf(text: string, { _sd_alg: name = 'sha-256' }: JsonObject): string {
  const hash = HASHES.get(name);
  if (hash === undefined) {
    throw new Refusal('proof_unsupported', `The SD-JWT hash ${cite(name)} is not supported.`);
  }
  return createHash(hash).update(text).digest('base64url');
}

/**
 * Puts disclosures in the place of their digests (RFC 9901 section 7.1). `places` says, for each
 * disclosure, where in the claims it went.
 */
export function disclose(payload: JsonObject, disclosures: string[]) {
  const unused = new Map(disclosures.map((text) => [digestOf(text, payload), text]));
  if (unused.size < disclosures.length) throw invalid('A disclosure is given twice.');
  const digests = new Set<unknown>();
  const places = new Map<string, Path>();

  /** The disclosure of a digest, in a list that is empty if it was withheld. */
  function take(digest: unknown, length: number): Member[] {
    if (typeof digest !== 'string' || digests.has(digest)) {
      throw invalid('A digest is not a string, or appears twice.');
    }
    digests.add(digest);
    const text = unused.get(digest);
    if (text === undefined) return [];
    const disclosure = decode(text);
    if (disclosure.length !== length) throw invalid('A disclosure does not fit its place.');
    unused.delete(digest);
    return [{ text, name: disclosure.at(-2), value: disclosure.at(-1) }];
  }

  function restore({ value, text }: Member, path: Path): unknown {
    if (path.length > limits.nesting) throw nestingTooDeep();
    if (text !== undefined) places.set(text, path);
    if (Array.isArray(value)) {
      return value
        .flatMap((item) => (isPlaceholder(item) ? take(item['...'], 2) : [{ value: item }]))
        .map((item, index) => restore(item, [...path, index]));
    }
    if (!isObject(value)) return value;
    const { _sd: hidden = [], ...plain } = value;
    if (!Array.isArray(hidden)) throw invalid('An _sd member is not a list.');
    const members = new Map<string, Member>();
    for (const [name, member] of Object.entries(plain)) members.set(name, { value: member });
    for (const member of hidden.flatMap((digest) => take(digest, 3))) {
      const { name } = member;
      if (typeof name !== 'string' || name === '_sd' || name === '...' || members.has(name)) {
        throw invalid('A disclosure has a reserved name, or the name of another claim.');
      }
      members.set(name, member);
    }
    return Object.fromEntries(
      [...members].map(([name, member]) => [name, restore(member, [...path, name])]),
    );
  }

  const { _sd_alg: _, ...claims } = restore({ value: payload }, []) as JsonObject;
  if (unused.size > 0) throw invalid('A disclosure is not one that the issuer signed.');
  return { claims, places, undisclosed: digests.size - disclosures.length };
}

function isPlaceholder(item: unknown): item is JsonObject {
  return isObject(item) && '...' in item && Object.keys(item).length === 1;
}

function decode(text: string): unknown[] {
  const bytes = decodeBase64url(text);
  const value = bytes && parseJson(bytes.toString());
  if (!Array.isArray(value)) throw invalid('A disclosure is not a base64url JSON array.');
  return value;
}

function invalid(message: string): Refusal {
  return new Refusal('proof_invalid', message);
}
