import { normalizeDid } from '../../protocol/identifiers.js';
import type { JsonObject } from '../../protocol/json.js';
import { cite, malformed, Refusal } from '../refusal.js';
import { readDocument } from '../sources.js';
import { isUrl, listOf } from '../values.js';
import { readAuthentic } from './authenticity.js';
import { decodeList, isSet, type ListEncoding, tokenStatusAt } from './bitstring.js';
import { type Run, refuseIfRelying } from './run.js';

const MAX_ENTRY_BITS = 8;

/** By the type of an entry: the types that its list must have, and how that is encoded. */
const listKinds = new Map<unknown, { type: string; subject?: string; encoding: ListEncoding }>([
  [
    'BitstringStatusListEntry',
    {
      type: 'BitstringStatusListCredential',
      subject: 'BitstringStatusList',
      encoding: 'multibase',
    },
  ],
  ['StatusList2021Entry', { type: 'StatusList2021Credential', encoding: 'base64' }],
]);

const purposes = new Map<unknown, 'revoked' | 'suspended'>([
  ['revocation', 'revoked'],
  ['suspension', 'suspended'],
]);
const HARMLESS_PURPOSES: unknown[] = ['refresh', 'message'];

/** Returns whether the entry was read. */
export async function checkStatus(entry: JsonObject, issuer: string, run: Run): Promise<boolean> {
  if (run.ownStatusList && entry.statusListCredential === run.ownStatusList) return false;
  if (entry.type === 'status_list') return checkTokenStatus(entry, issuer, run);
  const types = listOf(entry.type);
  const kind = types.map((type) => listKinds.get(type)).find(Boolean);
  if (kind === undefined) {
    throw new Refusal('status_unsupported', `The status type ${cite(types[0])} is not supported.`);
  }
  const { statusPurpose: purpose, statusListCredential: url } = entry;
  if (HARMLESS_PURPOSES.includes(purpose)) {
    run.warn('status_ignored', `Its status for the purpose ${cite(purpose)} was not read.`);
    return false;
  }
  const code = purposes.get(purpose);
  if (code === undefined) {
    throw new Refusal('status_unsupported', `The statusPurpose ${cite(purpose)} is not supported.`);
  }
  const index = wholeNumber(entry.statusListIndex, 'statusListIndex');
  const size = entrySize(entry.statusSize ?? 1);

  const list = await readList(url, kind.type, issuer, run);
  if (kind.subject && !listOf(list.type).includes(kind.subject)) {
    throw unusable(url, `Its subject is not a ${kind.subject}.`);
  }
  if (!listOf(list.statusPurpose).includes(purpose)) {
    throw unusable(url, `It is not a list for ${purpose}.`);
  }
  if (isSet(decodeList(list.encodedList, kind.encoding), index, size)) throw marked(code, url);
  return true;
}

/** The IETF Token Status List, in which 0 is valid, 1 is invalid and 2 is suspended. */
async function checkTokenStatus({ uri, idx }: JsonObject, issuer: string, run: Run) {
  const index = wholeNumber(idx, 'idx');
  const { bits, lst } = await readList(uri, 'statuslist+jwt', issuer, run);
  if (bits !== 1 && bits !== 2 && bits !== 4 && bits !== 8) {
    throw unusable(uri, 'Its bits must be 1, 2, 4 or 8.');
  }
  const status = tokenStatusAt(decodeList(lst, 'zlib'), index, bits);
  if (status > 2)
    throw new Refusal('status_unsupported', `Its status ${status} is not understood.`);
  if (status > 0) throw marked(status === 1 ? 'revoked' : 'suspended', uri);
  return true;
}

/** Returns the subject of a list whose own proof, issuer and dates are good. */
async function readList(url: unknown, type: string, issuer: string, run: Run): Promise<JsonObject> {
  if (!isUrl(url)) throw malformed('Its status entry must give the URL of a status list.');
  const bytes = await readDocument(run.sources, url, 'status');
  const list = await readAuthentic(bytes, issuer, run).catch((error) => {
    throw unusable(url, Refusal.from(error).message);
  });
  const [subject, ...others] = list.subjects;
  if (!list.types.includes(type) || subject === undefined || others.length > 0) {
    throw unusable(url, `It is not a ${type} with one subject.`);
  }

  const named = Object.entries(run.statusSigners ?? {})
    .filter(([key]) => normalizeDid(key) === issuer)
    .flatMap(([, signers]) => signers.map(normalizeDid));
  if (![issuer, ...named].includes(list.author ?? '')) {
    const message = `Its status list is signed by ${cite(list.author)}, not by ${cite(issuer)}.`;
    refuseIfRelying(run, 'status_list_foreign', message);
  }
  if (list.id !== url) {
    const message = `The status list at ${cite(url)} has the id ${cite(list.id)}.`;
    refuseIfRelying(run, 'status_list_foreign', message);
  }
  return subject;
}

function wholeNumber(value: unknown, name: string): number {
  const isScalar = typeof value === 'string' || typeof value === 'number';
  if (isScalar && /^\d{1,15}$/.test(String(value))) return Number(value);
  throw malformed(`The ${name} of its status must be a whole number.`);
}

function entrySize(value: unknown): number {
  const size = wholeNumber(value, 'statusSize');
  if (size >= 1 && size <= MAX_ENTRY_BITS) return size;
  throw malformed(`The statusSize of its status must be from 1 to ${MAX_ENTRY_BITS}.`);
}

function marked(code: 'revoked' | 'suspended', url: unknown): Refusal {
  return new Refusal(code, `The status list ${cite(url)} marks it as ${code}.`);
}

function unusable(url: unknown, why: string): Refusal {
  return new Refusal('status_unusable', `The status list ${cite(url)} cannot be used. ${why}`);
}
