// PASETO v4.local, which the `paseto` package leaves to its user: it frames, libsodium ciphers.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import {
  InvalidTokenError,
  type Key,
  LocalDecrypt,
  LocalEncrypt,
  LocalProtocol,
  PAE,
} from 'paseto';
import { blake2b, xchacha20 } from '../../protocol/sodium.js';

const HEADER = Buffer.from('v4.local.');
const ENCRYPTION_LABEL = Buffer.from('paseto-encryption-key');
const AUTHENTICATION_LABEL = Buffer.from('paseto-auth-key-for-aead');
const NONCE_BYTES = 32;
const TAG_BYTES = 32;

export interface LocalKey extends Key {
  readonly bytes: Uint8Array;
}

export function localKey(bytes: Uint8Array): LocalKey {
  return { type: 'secret', algorithm: { name: 'PASETO v4.local' }, extractable: false, bytes };
}

/** Only a test of known answers has reason to choose the nonce. */
export function encryptPayload(
  key: Uint8Array,
  message: Uint8Array,
  footer: Uint8Array,
  implicit: Uint8Array,
  nonce: Uint8Array = randomBytes(NONCE_BYTES),
): Buffer {
  const ciphertext = crypt(key, nonce, message);
  return Buffer.concat([nonce, ciphertext, tag(key, nonce, ciphertext, footer, implicit)]);
}

function decryptPayload(
  key: Uint8Array,
  payload: Uint8Array,
  footer: Uint8Array,
  implicit: Uint8Array,
): Buffer {
  if (payload.length < NONCE_BYTES + TAG_BYTES) throw new InvalidTokenError('Token is cut off');
  const nonce = payload.subarray(0, NONCE_BYTES);
  const ciphertext = payload.subarray(NONCE_BYTES, -TAG_BYTES);
  const expected = tag(key, nonce, ciphertext, footer, implicit);
  if (!timingSafeEqual(expected, payload.subarray(-TAG_BYTES))) {
    throw new InvalidTokenError('Token authentication failed');
  }
  return crypt(key, nonce, ciphertext);
}

function crypt(key: Uint8Array, nonce: Uint8Array, input: Uint8Array): Buffer {
  const derived = blake2b(56, [ENCRYPTION_LABEL, nonce], key);
  return xchacha20(input, derived.subarray(32), derived.subarray(0, 32));
}

function tag(key: Uint8Array, nonce: Uint8Array, ...rest: Uint8Array[]): Buffer {
  const authenticationKey = blake2b(32, [AUTHENTICATION_LABEL, nonce], key);
  return blake2b(TAG_BYTES, [PAE([HEADER, nonce, ...rest])], authenticationKey);
}

export const v4local = new LocalProtocol(
  LocalEncrypt<4, LocalKey>({
    version: 4,
    run: async (key, message, footer, implicit) =>
      encryptPayload(key.bytes, message, footer, implicit),
  }),
  LocalDecrypt<4, LocalKey>({
    version: 4,
    run: async (key, payload, footer, implicit) =>
      decryptPayload(key.bytes, payload, footer, implicit),
  }),
);
