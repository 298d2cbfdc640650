// The AID record: its syntax, and the choice among several (AID 2.1, sections 2.1 and 2.3).
import { base58, base64urlnopad } from '@scure/base';
import type { AidRecord } from '../../protocol/discovery.js';
import { quote } from '../../protocol/errors.js';
import { parseTimestamp } from '../../protocol/time.js';
import { urlOrNone } from '../../protocol/urls.js';
import { AidError } from './error.js';

const KEY_BYTES = 32;
const MAX_DESC_BYTES = 60;
/** The specification sets none, and the well-known fallback has room for megabytes. */
const MAX_FIELD_LENGTH = 2048;

/** Each field, with the other key that it may be written under. */
const ALIASES: Record<keyof AidRecord, string> = {
  v: 'version',
  uri: 'u',
  proto: 'p',
  auth: 'a',
  desc: 's',
  docs: 'd',
  dep: 'e',
  pka: 'k',
  kid: 'i',
};
const FIELDS = Object.keys(ALIASES) as (keyof AidRecord)[];

const SCHEMES = new Map([
  ['mcp', ['https://']],
  ['a2a', ['https://']],
  ['openapi', ['https://']],
  ['grpc', ['https://']],
  ['graphql', ['https://']],
  ['ucp', ['https://']],
  ['websocket', ['wss://']],
  ['local', ['docker:', 'npx:', 'pip:']],
  ['zeroconf', ['zeroconf:']],
]);

const AUTH_HINTS = /^(none|pat|apikey|basic|oauth2_device|oauth2_code|mtls|custom)$/;

/** Nothing if no text even claims to be a record, as when a wildcard answers with SPF. */
export function selectRecord(texts: string[]): AidRecord | undefined {
  const records: AidRecord[] = [];
  let fault: unknown;
  for (const text of texts.filter((each) => /(^|;)\s*v(ersion)?\s*=\s*aid\d/i.test(each))) {
    try {
      records.push(parseRecord(text));
    } catch (error) {
      fault ??= error;
    }
  }
  if (records.length === 0 && fault) throw fault;
  const current = records.filter(({ v }) => v === 'aid2');
  const [record, rival] = current.length > 0 ? current : records;
  if (rival) throw malformed(`There is more than one valid ${rival.v} record.`);
  return record;
}

export function parseRecord(text: string): AidRecord {
  const parts = text.split(';').filter((part) => part.trim() !== '');
  return recordFrom(
    parts.map((part) => {
      const [key = '', ...rest] = part.split('=');
      const value = rest.join('=');
      if (key.trim() && value.trim()) return [key, value];
      throw malformed(`${quote(part)} is not of the form key=value.`);
    }),
  );
}

export function recordFrom(pairs: [key: string, value: unknown][]): AidRecord {
  const fields: Partial<Record<keyof AidRecord, string>> = {};
  for (const [spelling, value] of pairs) {
    const key = spelling.trim().toLowerCase();
    const field = FIELDS.find((name) => name === key || ALIASES[name] === key);
    if (field === undefined) continue;
    if (field in fields) throw malformed(`It gives ${field} twice.`);
    if (typeof value !== 'string' || !value.trim()) throw malformed(`Its ${field} holds no text.`);
    if (value.length > MAX_FIELD_LENGTH) {
      throw malformed(`Its ${field} is over ${MAX_FIELD_LENGTH} characters.`);
    }
    fields[field] = value.trim();
  }

  const { v, uri, proto } = fields;
  if (!v || !uri || !proto) throw malformed('It needs a version, a uri and a proto.');
  if (v !== 'aid1' && v !== 'aid2') throw malformed(`Its version ${quote(v)} is not known.`);
  const schemes = SCHEMES.get(proto);
  if (!schemes) {
    throw new AidError('ERR_UNSUPPORTED_PROTO', `The protocol ${quote(proto)} is not known.`);
  }
  if (!schemes.some((scheme) => isUri(uri, scheme))) {
    throw malformed(`For ${proto}, its uri must be an address under ${schemes.join(' or ')}.`);
  }
  const record: AidRecord = { ...fields, v, uri, proto };
  const fault = faultInOptions(record);
  if (fault) throw malformed(fault);
  return record;
}

/** Nothing if the record has no key, or one that is not 32 bytes in its version's encoding. */
export function publicKeyOf({ v, pka = '' }: Pick<AidRecord, 'v' | 'pka'>): Buffer | undefined {
  if (v === 'aid1' && !pka.startsWith('z')) return undefined;
  try {
    const key = v === 'aid1' ? base58.decode(pka.slice(1)) : base64urlnopad.decode(pka);
    return key.length === KEY_BYTES ? Buffer.from(key) : undefined;
  } catch {
    return undefined;
  }
}

function faultInOptions(record: AidRecord): string | undefined {
  const { v, auth, desc = '', docs, dep, pka, kid } = record;
  if (auth && !AUTH_HINTS.test(auth)) return `Its auth ${quote(auth)} is not known.`;
  if (Buffer.byteLength(desc) > MAX_DESC_BYTES) return `Its desc is over ${MAX_DESC_BYTES} bytes.`;
  if (docs && !isUri(docs, 'https://')) return 'Its docs must be an address under https://.';
  if (dep && !isUtcTime(dep)) return 'Its dep must be a time in UTC, as in 2027-01-01T00:00:00Z.';
  if (v === 'aid1') return pka && !kid ? 'In aid1, a pka needs a kid.' : undefined;
  if (kid) return 'In aid2, there is no kid.';
  return pka && !publicKeyOf(record) ? 'Its pka must be 32 bytes in bare base64url.' : undefined;
}

function isUri(uri: string, scheme: string): boolean {
  const isLocator = !scheme.endsWith('//');
  return uri.startsWith(scheme) && (isLocator ? uri !== scheme : urlOrNone(uri) !== undefined);
}

function isUtcTime(text: string): boolean {
  try {
    return Number.isFinite(parseTimestamp(text)) && text.endsWith('Z');
  } catch {
    return false;
  }
}

function malformed(why: string): AidError {
  return new AidError('ERR_INVALID_TXT', `The AID record is not valid. ${why}`);
}
