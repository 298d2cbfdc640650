// Verifies a WebAuthn assertion (Level 3, section 7.2). Attestations are never checked: what vouches
// for a passkey is the signature of the principal who enrols it.
import { createHash, createPublicKey, type KeyObject, verify } from 'node:crypto';
import type { Assertion } from '../protocol/passkeys.js';
import { decodeObject } from './sources.js';
import { isWeakKey } from './weak-keys.js';

/** Authenticator data begins with the hash of the site's id, a byte of flags, and a counter. */
const FLAGS_AT = 32;
const COUNTER_AT = 33;
const COUNTER_BYTES = 4;
const USER_PRESENT_AND_VERIFIED = 0b101;
const BACKUP_ELIGIBLE = 0b1000;
const BACKED_UP = 0b1_0000;
/** Those of ES256, EdDSA and RS256. */
const KEY_KINDS = ['prime256v1', 'ed25519', 'rsa'];

export interface Ceremony {
  /** SubjectPublicKeyInfo, in base64url, as a browser's `getPublicKey` gives it. */
  publicKey: string;
  origin: string;
  rpId: string;
  challenge: Uint8Array;
}

/** The authenticator's counter, if it signed this challenge on this site with its owner verified. */
export function signedCounter(assertion: Assertion, expected: Ceremony): number | undefined {
  const data = Buffer.from(assertion.authenticator_data, 'base64url');
  const clientBytes = Buffer.from(assertion.client_data, 'base64url');
  const client = decodeObject(clientBytes);
  const key = passkeyPublicKey(expected.publicKey);
  if (key === undefined || data.length < COUNTER_AT + COUNTER_BYTES) return undefined;

  const isSound =
    client?.type === 'webauthn.get' &&
    client.challenge === Buffer.from(expected.challenge).toString('base64url') &&
    client.origin === expected.origin &&
    // The console is never in a frame.
    client.crossOrigin !== true &&
    client.topOrigin === undefined &&
    data.subarray(0, FLAGS_AT).equals(sha256(expected.rpId)) &&
    hasSoundFlags(data.readUInt8(FLAGS_AT)) &&
    verify(
      key.asymmetricKeyType === 'ed25519' ? null : 'sha256',
      Buffer.concat([data, sha256(clientBytes)]),
      key,
      Buffer.from(assertion.signature, 'base64url'),
    );
  return isSound ? data.readUInt32BE(COUNTER_AT) : undefined;
}

export function passkeyPublicKey(encoded: string): KeyObject | undefined {
  try {
    const spki = Buffer.from(encoded, 'base64url');
    const key = createPublicKey({ key: spki, format: 'der', type: 'spki' });
    const kind = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType ?? '';
    return KEY_KINDS.includes(kind) && !isWeakKey(key) ? key : undefined;
  } catch {
    return undefined;
  }
}

function hasSoundFlags(flags: number): boolean {
  const has = (bits: number) => (flags & bits) === bits;
  return has(USER_PRESENT_AND_VERIFIED) && (has(BACKUP_ELIGIBLE) || !has(BACKED_UP));
}

function sha256(data: string | Uint8Array): Buffer {
  return createHash('sha256').update(data).digest();
}
