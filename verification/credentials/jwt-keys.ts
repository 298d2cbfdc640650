import { createHash, X509Certificate } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { controllerOf, keysOf, normalizeMethodId, type Relationship } from '../dids/document.js';
import { publicJwk } from '../dids/key-formats.js';
import { isLocalDid } from '../dids/local.js';
import { type Jws, jwsAlgorithms, verifyJws } from '../jws.js';
import { cite, malformed, Refusal } from '../refusal.js';
import type { KeyMaterial } from '../signatures.js';
import { decodeObject, readDocument } from '../sources.js';
import { isUrl, listOf } from '../values.js';
import type { Run } from './run.js';
import { httpsDocument, keyAt, keyNotFound, keysFor } from './signing-keys.js';

/** Signatures that verified, each with its key. Keys are looked up afresh every time. */
const verified = new LRUCache<string, true>({ max: 4096 });

interface Candidates {
  /** Absent for a key that the JWT brings along, which says nothing about who made it. */
  signer?: string;
  keys: KeyMaterial[];
}

/** Returns the controller of the key that signed, if it has one. */
export async function verifyJwtSignature(
  jws: Jws,
  issuer: string | undefined,
  relationship: Relationship,
  run: Run,
): Promise<string | undefined> {
  const { alg, crit } = jws.header;
  if (alg === 'none') throw new Refusal('proof_missing', 'The JWT is not signed: its alg is none.');
  if (!jwsAlgorithms.includes(alg as string)) {
    throw new Refusal(
      'proof_unsupported',
      `The algorithm ${cite(alg)} is not supported. These are: ${jwsAlgorithms.join(', ')}.`,
    );
  }
  if (crit !== undefined) {
    throw new Refusal('proof_unsupported', 'The JWT has a critical header that is not supported.');
  }
  const { signer, keys } = await candidatesFor(jws, issuer, relationship, run);
  if (signer && keys.length === 0) throw keyNotFound(jws.header.kid, signer, relationship);
  if (!keys.some((key) => verifyOnce(jws, key))) {
    const key = signer ? `a key of ${cite(signer)}` : 'the key in its header';
    throw new Refusal('proof_invalid', `The ${alg} signature does not verify with ${key}.`);
  }
  return signer;
}

async function candidatesFor(
  jws: Jws,
  issuer: string | undefined,
  relationship: Relationship,
  run: Run,
): Promise<Candidates> {
  const { kid, x5c, jwk } = jws.header;
  if (kid !== undefined && typeof kid !== 'string') throw malformed('Its kid must be a string.');

  const named = issuer === undefined ? undefined : normalizeDid(issuer);
  if (isUrl(kid) && /^(did:|https:).*#/.test(kid) && controllerOf(kid) !== named) {
    return { signer: controllerOf(kid), keys: [await keyAt(kid, relationship, run)] };
  }
  if (named?.startsWith('did:')) {
    return { signer: named, keys: await didKeys(named, kid, relationship, run) };
  }
  if (x5c !== undefined) return { keys: certificateKeys(x5c) };
  if (jwk !== undefined && kid === undefined) return { keys: jwkKeys([jwk]) };
  if (named?.startsWith('https://')) {
    const isSdJwtVc = 'vct' in (decodeObject(jws.payload) ?? {});
    const keys = isSdJwtVc
      ? metadataKeys(named, kid, run)
      : httpsKeys(named, kid, relationship, run);
    return { signer: named, keys: await keys };
  }
  throw new Refusal('key_not_found', 'Neither its kid nor its iss is a DID or an HTTPS URL.');
}

async function didKeys(did: string, kid: string | undefined, relationship: Relationship, run: Run) {
  const keys = await keysFor(did, relationship, run);
  if (kid === undefined) return keys;
  const named = keys.filter(({ id }) => id === methodIdOf(kid, did));
  if (named.length > 0 || !isLocalDid(did)) return named;
  run.warn('key_id_ignored', `Its kid names no key of ${cite(did)}, whose only key was used.`);
  return keys;
}

/** A controlled identifier document, whose keys a `kid` names by URL or by their own `kid`. */
async function httpsKeys(
  url: string,
  kid: string | undefined,
  relationship: Relationship,
  run: Run,
) {
  const document = await httpsDocument(url, run);
  const keys = keysOf(document, url, relationship, run.now);
  if (kid === undefined) return keys;
  const ids = [document.verificationMethod, document[relationship]]
    .flatMap(listOf)
    .filter(isObject)
    .filter(({ publicKeyJwk }) => isObject(publicKeyJwk) && publicKeyJwk.kid === kid)
    .map(({ id }) => normalizeMethodId(String(id), url));
  return keys.filter(({ id }) => id === methodIdOf(kid, url) || ids.includes(id));
}

/** The JWT VC Issuer Metadata of SD-JWT VC. */
async function metadataKeys(issuer: string, kid: string | undefined, run: Run) {
  if (!isUrl(issuer) || /[?#]/.test(issuer))
    throw malformed('Its iss must be a URL with no query or fragment.');
  const { origin, pathname } = new URL(issuer);
  const read = async (url: string) =>
    decodeObject(await readDocument(run.keySources(issuer), url, 'did'));
  const url = `${origin}/.well-known/jwt-vc-issuer${pathname.replace(/\/$/, '')}`;
  const metadata = await read(url);
  if (metadata?.issuer !== issuer) {
    throw new Refusal('did_unresolvable', `${cite(url)} is not the metadata of ${cite(issuer)}.`);
  }
  if ('jwks' in metadata && 'jwks_uri' in metadata) {
    throw new Refusal('did_unresolvable', `${cite(url)} has both jwks and jwks_uri.`);
  }
  const set = isUrl(metadata.jwks_uri) ? await read(metadata.jwks_uri) : metadata.jwks;
  const keys = listOf(isObject(set) ? set.keys : undefined).filter(isObject);
  return jwkKeys(keys.filter((key: JsonObject) => kid === undefined || key.kid === kid));
}

function certificateKeys(chain: unknown): KeyMaterial[] {
  try {
    const leaf = new X509Certificate(Buffer.from(listOf(chain)[0] as string, 'base64'));
    return jwkKeys([leaf.publicKey.export({ format: 'jwk' })]);
  } catch {
    throw malformed('Its x5c does not begin with a certificate.');
  }
}

export function jwkKeys(values: unknown[]): KeyMaterial[] {
  return values.map(publicJwk).flatMap((jwk) => (jwk ? [{ jwk }] : []));
}

/** A `kid` may be a whole URL, a fragment, or a fragment without its `#`. */
function methodIdOf(kid: string, controller: string): string {
  return normalizeMethodId(/[:#]/.test(kid) ? kid : `#${kid}`, controller);
}

function verifyOnce(jws: Jws, key: KeyMaterial): boolean {
  const digest = createHash('sha256')
    .update(JSON.stringify([key.jwk ?? key.address, Buffer.from(jws.signature).toString('hex')]))
    .update(jws.signingInput)
    .digest('base64');
  if (verified.get(digest)) return true;
  if (!verifyJws(jws, key)) return false;
  verified.set(digest, true);
  return true;
}
