import { assertBounded, isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { malformed, Refusal } from '../refusal.js';
import type { Sources } from '../sources.js';
import { listOf } from '../values.js';
import { readDataIntegrity } from './data-integrity.js';
import type { Secured } from './run.js';

const ENVELOPES: unknown[] = ['EnvelopedVerifiableCredential', 'EnvelopedVerifiablePresentation'];
const DATA_URL = /^data:application\/[\w.+-]*jwt(?:;[\w=-]+)*[,;]/;
const COSE_URL = /^data:application\/v[cp]\+cose\b/;

/** Tells the format of an input: JSON with a proof, a JWT or an SD-JWT, bare or enveloped. */
export async function readInput(input: unknown, sources: Sources): Promise<Secured> {
  const value = typeof input === 'string' ? parseText(input) : input;
  assertBounded(value);
  const content = isObject(value) ? unwrap(value) : value;
  if (isObject(content)) return readDataIntegrity(content);
  if (typeof content !== 'string') throw malformed('It is not a JSON object, a JWT or an SD-JWT.');
  if (content.includes('~')) {
    return (await sources.load(() => import('./sd-jwt.js'))).readSdJwt(content);
  }
  return (await sources.load(() => import('./jwt.js'))).readJwt(content);
}

function parseText(input: string): unknown {
  // This takes a byte-order mark off too.
  const text = input.trim();
  // No JWT begins with a fence or a comment either, and the JSON parser names those.
  return /^[{["`/]/.test(text) ? parseJson(text) : text;
}

/** VC 2.0 section 4.13. */
export function unwrap(document: JsonObject): JsonObject | string {
  if (!listOf(document.type).some((type) => ENVELOPES.includes(type))) return document;
  const { id } = document;
  if (typeof id === 'string' && COSE_URL.test(id)) {
    throw new Refusal('proof_unsupported', 'Credentials secured with COSE are not supported.');
  }
  if (typeof id !== 'string' || !DATA_URL.test(id)) {
    throw malformed("An envelope's id must be a data: URL that holds a JWT or an SD-JWT.");
  }
  return id.replace(DATA_URL, '');
}
