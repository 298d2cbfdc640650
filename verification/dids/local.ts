import { createPublicKey } from 'node:crypto';
import { didKeyMethodId } from '../../protocol/did-key.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import type { JsonObject } from '../../protocol/json.js';
import { cite, Refusal } from '../refusal.js';
import type { VerificationKey } from '../signatures.js';
import { decodeObject } from '../sources.js';
import { decodeBase64url } from '../values.js';
import { decodeMultibase, fromMultikey, keyMaterialOf, publicJwk } from './key-formats.js';

const LONGEST_DID = 2048;
/** The multicodec `jwk_jcs-pub`, which EBSI uses in did:key. */
const JWK_CODEC = 'd1d603';
const RSA_CODEC = '8524';

/** Whether the DID is itself its one key, so that resolving it reads nothing. */
export function isLocalDid(did: string): boolean {
  return /^did:(key|jwk|pkh):/.test(did);
}

/**
 * The keys of a did:key, did:jwk or did:pkh:eip155, which serve every signing relationship.
 * Throws a `Refusal` for any other text.
 */
export function localKeys(did: string): VerificationKey[] {
  const method = methodOf(normalizeDid(did));
  const material = method && keyMaterialOf(method);
  if (!material) {
    throw new Refusal('did_unsupported', `${cite(did)} does not hold a supported signing key.`);
  }
  return [{ id: method.id, ...material }];
}

function methodOf(did: string): (JsonObject & { id: string }) | undefined {
  const [, name, value = ''] = /^did:(key|jwk|pkh):([\w:-]+)$/.exec(did) ?? [];
  if (did.length > LONGEST_DID) return undefined;
  switch (name) {
    case 'key':
      return { id: didKeyMethodId(did), publicKeyJwk: signingKey(didKeyJwk(value)) };
    case 'jwk':
      return { id: `${did}#0`, publicKeyJwk: signingKey(jsonOf(decodeBase64url(value))) };
    case 'pkh':
      return value.startsWith('eip155:')
        ? { id: `${did}#blockchainAccountId`, blockchainAccountId: value }
        : undefined;
    default:
      return undefined;
  }
}

function didKeyJwk(value: string): unknown {
  // did:key allows base58 only: another base would give one key a second DID.
  const bytes = value.startsWith('z') ? decodeMultibase(value, LONGEST_DID) : undefined;
  if (bytes === undefined) return undefined;
  if (bytes.subarray(0, 2).toString('hex') === RSA_CODEC) return rsaJwk(bytes.subarray(2));
  const holdsJwk = bytes.subarray(0, 3).toString('hex') === JWK_CODEC;
  return holdsJwk ? jsonOf(bytes.subarray(3)) : fromMultikey(value);
}

function rsaJwk(der: Buffer): unknown {
  const encoding = { format: 'der', type: 'pkcs1' } as const;
  try {
    const key = createPublicKey({ key: der, ...encoding });
    // The parser also takes a private key, and ignores what follows a key.
    return key.export(encoding).equals(der) ? key.export({ format: 'jwk' }) : undefined;
  } catch {
    return undefined;
  }
}

function signingKey(value: unknown): unknown {
  const jwk = publicJwk(value);
  return jwk?.crv === 'X25519' ? undefined : jwk;
}

function jsonOf(bytes: Uint8Array | undefined): JsonObject | undefined {
  return bytes && decodeObject(bytes);
}
