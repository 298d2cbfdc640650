import { constants, createPublicKey, verify } from 'node:crypto';
import { isWeakKey } from './weak-keys.js';

/** The public members of a JSON Web Key. */
export type PublicJwk = {
  kty: string;
  crv?: string;
  x?: string;
  y?: string;
  n?: string;
  e?: string;
};

/** A public key, or the lower-case Ethereum address of one. */
export type KeyMaterial =
  { jwk: PublicJwk; address?: undefined } | { address: string; jwk?: undefined };

/** A key from a DID document. Plain data, so it can cross threads and processes. */
export type VerificationKey = KeyMaterial & {
  /** The URL of the verification method. */
  id: string;
};

const PSS = {
  padding: constants.RSA_PKCS1_PSS_PADDING,
  saltLength: constants.RSA_PSS_SALTLEN_DIGEST,
};

/** Each algorithm fits one kind of key, so a header cannot choose how a key is used. */
const algorithms = new Map<string, { key: string; hash: string | null; options?: object }>([
  ['EdDSA', { key: 'Ed25519', hash: null }],
  ['Ed25519', { key: 'Ed25519', hash: null }],
  ['ES256', { key: 'P-256', hash: 'sha256' }],
  ['ES384', { key: 'P-384', hash: 'sha384' }],
  ['ES512', { key: 'P-521', hash: 'sha512' }],
  ['ES256K', { key: 'secp256k1', hash: 'sha256' }],
  ['RS256', { key: 'RSA', hash: 'sha256' }],
  ['RS384', { key: 'RSA', hash: 'sha384' }],
  ['RS512', { key: 'RSA', hash: 'sha512' }],
  ['PS256', { key: 'RSA', hash: 'sha256', options: PSS }],
  ['PS384', { key: 'RSA', hash: 'sha384', options: PSS }],
  ['PS512', { key: 'RSA', hash: 'sha512', options: PSS }],
]);

export const signatureAlgorithms: readonly string[] = [...algorithms.keys()];

/** ECDSA signatures are fixed-length r and s. False too for a key that does not fit. */
export function verifySignature(
  algorithm: string,
  jwk: PublicJwk,
  data: Uint8Array,
  signature: Uint8Array,
): boolean {
  const scheme = algorithms.get(algorithm);
  if (scheme === undefined || scheme.key !== (jwk.kty === 'RSA' ? 'RSA' : jwk.crv)) return false;
  try {
    const key = createPublicKey({ key: jwk, format: 'jwk' });
    if (isWeakKey(key)) return false;
    const options = { key, dsaEncoding: 'ieee-p1363', ...scheme.options } as const;
    return verify(scheme.hash, data, options, signature);
  } catch {
    // The key is not on its curve, or the signature has the wrong length.
    return false;
  }
}
