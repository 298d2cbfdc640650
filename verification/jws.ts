import type { JsonObject } from '../protocol/json.js';
import { addressOf, recoverAddress } from './ethereum.js';
import { type KeyMaterial, signatureAlgorithms, verifySignature } from './signatures.js';
import { decodeObject } from './sources.js';
import { decodeBase64url } from './values.js';

export const jwsAlgorithms: readonly string[] = [...signatureAlgorithms, 'ES256K-R'];

/** Ethereum writes the recovery bit as 27 or 28. */
const RECOVERY_BITS: Record<number, number> = { 0: 0, 1: 1, 27: 0, 28: 1 };

export interface Jws {
  header: JsonObject;
  payload: Uint8Array;
  signingInput: Uint8Array;
  signature: Uint8Array;
}

/** Takes a compact JWS apart without checking it. Undefined when the text is not one. */
export function decodeJws(compact: string): Jws | undefined {
  const parts = compact.split('.', 4);
  const [protectedHeader, payload, signature] = parts.map(decodeBase64url);
  const header = protectedHeader && decodeObject(protectedHeader);
  if (parts.length !== 3 || !header || !payload || !signature) return undefined;
  return { header, payload, signature, signingInput: Buffer.from(`${parts[0]}.${parts[1]}`) };
}

/**
 * Whether `key` signed this JWS. An ECDSA signature has more than one valid form, so detect a
 * replay by what the payload says, never by the text of the JWS.
 */
export function verifyJws(jws: string | Jws, key: KeyMaterial): boolean {
  const decoded = typeof jws === 'string' ? decodeJws(jws) : jws;
  if (decoded === undefined) return false;
  const { header, signingInput, signature } = decoded;
  // RFC 7515 section 4.1.11: no extension is understood here, so none may be critical.
  if (typeof header.alg !== 'string' || header.crit !== undefined) return false;

  if (header.alg === 'ES256K-R') {
    const bit = signature.length === 65 ? RECOVERY_BITS[signature[64] as number] : undefined;
    return bit !== undefined && recovers(key, signingInput, signature.subarray(0, 64), bit);
  }
  if (key.jwk) return verifySignature(header.alg, key.jwk, signingInput, signature);
  return (
    header.alg === 'ES256K' && [0, 1].some((bit) => recovers(key, signingInput, signature, bit))
  );
}

function recovers(key: KeyMaterial, data: Uint8Array, signature: Uint8Array, bit: number): boolean {
  const address = addressOf(key);
  return address !== undefined && recoverAddress(data, signature, bit) === address;
}
