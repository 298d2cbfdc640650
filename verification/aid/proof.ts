// Challenges an endpoint to show that it holds its record's key (AID 2.1, appendix B).
import {
  type InnerList,
  isInnerList,
  serializeDictionary,
  serializeInnerList,
} from 'structured-headers';
import type { AidFinding, AidRecord } from '../../protocol/discovery.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';
import { verifySignature } from '../signatures.js';
import { AidError } from './error.js';
import {
  type Component,
  keyIdOf,
  PROOF_LABEL,
  PROOF_TAG,
  proofComponents,
  proofInput,
  readDictionary,
  signatureBase,
} from './message-signature.js';
import { publicKeyOf } from './record.js';
import { type AidSources, type Answer, headerOf } from './sources.js';

const MAX_SECONDS = 300;

/** With a `domain`, an aid2 endpoint is also asked whether it serves that. */
export async function proveEndpoint(
  record: AidRecord,
  domain: string | undefined,
  sources: AidSources,
): Promise<AidFinding['endpoint_proof']> {
  const key = publicKeyOf(record);
  demand(key, "the record's pka is not an Ed25519 key");
  demand(/^(https|wss):/.test(record.uri), `${quote(record.uri)} is no endpoint to ask`);
  // A WebSocket begins as a GET over HTTPS.
  const url = new URL(record.uri.replace(/^wss:/, 'https:'));
  url.hash = '';
  try {
    if (record.v === 'aid1') return await proveAid1(url, key, record, sources);
    return await proveAid2(url, key, domain, sources);
  } catch (error) {
    throw error instanceof GatewayError ? failed(error.message.replace(/\.$/, '')) : error;
  }
}

async function proveAid2(url: URL, key: Buffer, domain: string | undefined, sources: AidSources) {
  const nonce = sources.nonce();
  const bare = { created: true, expires: true } as const;
  const wanted = proofInput(proofComponents(url, domain, 0), key, nonce, bare);
  const answer = await sources.get(url.href, {
    'accept-signature': serializeDictionary({ [PROOF_LABEL]: wanted }),
    'cache-control': 'no-store',
    ...(domain !== undefined && { 'aid-domain': domain }),
  });
  const { input, signature } = signatureIn(answer, PROOF_LABEL);
  const [covered, parameters] = input;

  const isBound = covered.some(([name]) => name === 'aid-domain');
  const components = proofComponents(url, isBound ? domain : undefined, answer.status);
  const expected = serializeInnerList([components.map(([identifier]) => identifier), parameters]);
  demand(serializeInnerList(input) === expected, 'it covers other components than were asked for');
  demand(parameters.get('tag') === PROOF_TAG, `its tag is not ${PROOF_TAG}`);
  demand(parameters.get('keyid') === keyIdOf(key), "its keyid is not that of the record's key");
  demand(parameters.get('nonce') === nonce, 'its nonce is not the one that was sent');
  demand(/(^|,)\s*no-store\s*(,|$)/i.test(headerOf(answer, 'cache-control')), 'it lacks no-store');

  const [created, expires] = [secondsIn(input, 'created'), secondsIn(input, 'expires')];
  demand(
    expires > created && expires - created <= MAX_SECONDS,
    `it must last from 1 to ${MAX_SECONDS} seconds`,
  );
  const now = sources.now();
  demand(created * SECOND <= now + sources.clockSkewMs, 'it is dated in the future');
  demand(now <= expires * SECOND, 'it has expired');
  checkSignature(components, input, signature, key);
  return isBound ? 'domain-bound' : 'unbound';
}

async function proveAid1(url: URL, key: Buffer, { uri, kid }: AidRecord, sources: AidSources) {
  const [challenge, sentAt] = [sources.nonce(), new Date(sources.now()).toUTCString()];
  const answer = await sources.get(url.href, { 'aid-challenge': challenge, date: sentAt });
  demand(answer.status === 200, `the endpoint answered ${answer.status}`);
  const { input, signature } = signatureIn(answer, 'sig');
  const [covered, parameters] = input;

  const date = headerOf(answer, 'date') || sentAt;
  // The reference client signs the first name with its capitals, however it is listed.
  const required = Object.entries({
    'AID-Challenge': challenge,
    '@method': 'GET',
    '@target-uri': uri,
    host: url.host,
    date,
  });
  const components = covered.map(([listed]): Component => {
    const at = required.findIndex(([name]) => name.toLowerCase() === String(listed).toLowerCase());
    demand(at !== -1, 'it covers other components than were asked for');
    const [[name, value]] = required.splice(at, 1) as [[string, string]];
    return [[name, new Map()], value];
  });
  demand(required.length === 0, 'it leaves out a component');
  demand(String(parameters.get('keyid')) === kid, "its keyid is not the record's kid");
  const isRecent = (time: number) => Math.abs(sources.now() - time) <= MAX_SECONDS * SECOND;
  demand(
    isRecent(secondsIn(input, 'created') * SECOND) && isRecent(Date.parse(date)),
    `it is dated more than ${MAX_SECONDS} seconds from now`,
  );
  checkSignature(components, input, signature, key);
  return 'unbound' as const;
}

function signatureIn(answer: Answer, label: string) {
  const inputs = readDictionary(headerOf(answer, 'signature-input'));
  const signatures = readDictionary(headerOf(answer, 'signature'));
  demand(inputs && signatures, 'its headers are malformed, or repeat a label or a parameter');
  const [input, signature] = [inputs.get(label), signatures.get(label)?.[0]];
  demand(
    input && isInnerList(input) && signature instanceof ArrayBuffer,
    `the endpoint answered ${answer.status} with no signature`,
  );
  return { input, signature: Buffer.from(signature) };
}

function secondsIn([, parameters]: InnerList, name: string): number {
  const seconds = parameters.get(name);
  demand(typeof seconds === 'number' && Number.isInteger(seconds), `it has no ${name} time`);
  return seconds;
}

function checkSignature(components: Component[], input: InnerList, signature: Buffer, x: Buffer) {
  demand(String(input[1].get('alg')).toLowerCase() === 'ed25519', 'its alg is not ed25519');
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: x.toString('base64url') };
  const base = signatureBase(components, input);
  demand(verifySignature('Ed25519', jwk, base, signature), 'its signature is wrong');
}

function demand(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw failed(otherwise);
}

function failed(why: string): AidError {
  return new AidError('ERR_SECURITY', `The endpoint proof failed: ${why}.`);
}
