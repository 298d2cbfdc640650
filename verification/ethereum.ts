import { createHash } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1';
import { keccak_256 } from '@noble/hashes/sha3';
import type { KeyMaterial } from './signatures.js';

/** The lower-case address of a secp256k1 key; undefined for any other key. */
export function addressOf({ jwk, address }: KeyMaterial): string | undefined {
  if (jwk === undefined) return address;
  if (jwk.crv !== 'secp256k1') return undefined;
  const [x, y] = [Buffer.from(jwk.x ?? '', 'base64url'), Buffer.from(jwk.y ?? '', 'base64url')];
  return x.length === 32 && y.length === 32 ? addressOfPoint(Buffer.concat([x, y])) : undefined;
}

/** The address whose key made this signature (r and s) over the SHA-256 of `data`. */
export function recoverAddress(
  data: Uint8Array,
  signature: Uint8Array,
  recoveryBit: number,
): string | undefined {
  try {
    const point = secp256k1.Signature.fromCompact(signature)
      .addRecoveryBit(recoveryBit)
      .recoverPublicKey(createHash('sha256').update(data).digest());
    return addressOfPoint(point.toBytes(false).subarray(1));
  } catch {
    return undefined;
  }
}

export function addressOfPoint(coordinates: Uint8Array): string {
  return `0x${Buffer.from(keccak_256(coordinates).subarray(-20)).toString('hex')}`;
}
