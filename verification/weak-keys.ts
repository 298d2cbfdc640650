import type { KeyObject } from 'node:crypto';

const MIN_RSA_BITS = 2048;

const FIELD = 2n ** 255n - 19n;
const ORDER_8 = 0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n;
/** The y coordinates of the eight Ed25519 points of small order. */
const SMALL_ORDER = [0n, 1n, FIELD - 1n, ORDER_8, FIELD - ORDER_8];

/** Whether someone without the private key could sign for this one. OpenSSL accepts such keys. */
export function isWeakKey(key: KeyObject): boolean {
  if (key.asymmetricKeyType === 'ed25519') {
    const bytes = Buffer.from(key.export({ format: 'jwk' }).x ?? '', 'base64url').reverse();
    return SMALL_ORDER.includes(BigInt.asUintN(255, BigInt(`0x${bytes.toString('hex')}`)) % FIELD);
  }
  const { modulusLength = MIN_RSA_BITS, publicExponent = 3n } = key.asymmetricKeyDetails ?? {};
  return modulusLength < MIN_RSA_BITS || publicExponent < 3n;
}
