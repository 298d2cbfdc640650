// Anyone can sign any card. A signature counts only if its key is tied to the card's endpoint.
import type { Proofs } from '../../protocol/directory.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { controllerOf, normalizeMethodId } from '../dids/document.js';
import { publicJwk } from '../dids/key-formats.js';
import { isLocalDid } from '../dids/local.js';
import { didWebUrl } from '../dids/web.js';
import { verifyJws } from '../jws.js';
import { Refusal } from '../refusal.js';
import type { KeyMaterial, VerificationKey } from '../signatures.js';
import { decodeObject } from '../sources.js';
import { decodeBase64url, isUrl, listOf } from '../values.js';
import { signedForms } from './forms.js';
import { cardSigningInput } from './signing-input.js';

export const KEY_SET_PATH = '/.well-known/jwks.json';

const MAX_SIGNATURES = 4;
const MAX_KEYS = 8;

export interface KeySources {
  /** Of the card's endpoint, if that is a web address. */
  origin: string | undefined;
  trustedSigners: readonly string[];
  /** These reject with a `GatewayError`. */
  keySetAt(url: string): Promise<JsonObject>;
  keysOf(did: string): Promise<VerificationKey[]>;
}

export interface SignedCard extends Pick<Proofs, 'signature' | 'did'> {
  /** All that the signature vouches for. */
  covered: JsonObject;
}

/** The first signature that counts, or else why each does not. */
export async function verifyCard(
  document: JsonObject,
  sources: KeySources,
): Promise<{ signed?: SignedCard; faults: string[] }> {
  const faults: string[] = [];
  for (const entry of listOf(document.signatures).slice(0, MAX_SIGNATURES)) {
    try {
      return { signed: await verifyOne(document, entry, sources), faults: [] };
    } catch (error) {
      if (!(error instanceof GatewayError || error instanceof Refusal)) throw error;
      faults.push(`A signature does not count. ${error.message}`);
    }
  }
  return { faults };
}

async function verifyOne(document: JsonObject, entry: unknown, sources: KeySources) {
  const { encodedHeader, header, signature } = decodeSignature(entry);
  const { signer, keys } = await findKeys(header, sources);
  const tiedBy = originOfSigner(signer) === sources.origin ? 'origin' : 'trusted_signers';

  for (const covered of signedForms(document)) {
    const signingInput = cardSigningInput(covered, encodedHeader);
    const jws = { header, signature, signingInput, payload: new Uint8Array() };
    const isSignedBy = (key: KeyMaterial) => verifyJws(jws, key);
    if (!keys.some(isSignedBy)) continue;
    // A did:key whose key an origin publishes is that origin's.
    const did = didIn(header);
    const isLinked =
      did === signer || (did && isLocalDid(did) && (await sources.keysOf(did)).some(isSignedBy));
    return {
      covered,
      signature: { signer, tied_by: tiedBy },
      did: isLinked ? did : undefined,
    } as const;
  }
  throw unproved(`The card is not what a key of ${signer} signed.`);
}

function decodeSignature(entry: unknown) {
  const { protected: encodedHeader, signature: encoded } = isObject(entry)
    ? entry
    : ({} as JsonObject);
  if (typeof encodedHeader === 'string' && typeof encoded === 'string') {
    const header = decodeObject(decodeBase64url(encodedHeader) ?? new Uint8Array());
    const signature = decodeBase64url(encoded);
    if (header && signature) return { encodedHeader, header, signature };
  }
  throw unproved('It is not a JWS with the members protected and signature.');
}

/** A key that could not count is not looked for, so a card cannot choose whom the gateway calls. */
async function findKeys(header: JsonObject, sources: KeySources) {
  const { origin, trustedSigners } = sources;
  const counts = (signer: string) =>
    trustedSigners.includes(signer) || (origin !== undefined && originOfSigner(signer) === origin);
  const { kid, jku } = header;

  const did = didIn(header);
  if (did !== undefined && counts(did)) {
    const method = normalizeMethodId(String(kid), did);
    const keys = (await sources.keysOf(did)).filter(({ id }) => method === id || method === did);
    return { signer: did, keys: keys.slice(0, MAX_KEYS) };
  }

  const address = jku ?? (did === undefined && origin && origin + KEY_SET_PATH);
  const signer = isUrl(address) ? new URL(address).origin : did;
  if (!isUrl(address) || signer === undefined || !counts(signer)) {
    const whose = signer === undefined ? '' : `, that of ${quote(signer)},`;
    throw unproved(
      `Its key${whose} is neither at the endpoint's origin nor in directory.trusted_signers.`,
    );
  }
  const keys = listOf((await sources.keySetAt(address)).keys)
    .filter((key) => isObject(key) && (key.kid ?? kid) === (kid ?? key.kid))
    .flatMap((key) => publicJwk(key) ?? []);
  return { signer, keys: keys.slice(0, MAX_KEYS).map((jwk) => ({ jwk })) };
}

function didIn({ kid }: JsonObject): string | undefined {
  return typeof kid === 'string' && /^did:[\w.:%-]+(#|$)/.test(kid) ? controllerOf(kid) : undefined;
}

function originOfSigner(signer: string): string {
  return signer.startsWith('did:web:') ? new URL(didWebUrl(signer)).origin : signer;
}

function unproved(why: string): GatewayError {
  return new GatewayError('signature_invalid', why);
}
