// What a passkey signs to sign in. The enclave chooses it (WebAuthn Level 3, section 13.4.3), or a
// signature could be made now for use at any later time. It is sealed, so a stranger writes nothing.
import { MINUTE } from '../../protocol/time.js';
import type { Keyring } from '../keys/keyring.js';

const LABEL = 'console sign-in challenge';
const LIFETIME = 5 * MINUTE;

/** A seal has a random nonce, and is longer than a hash, so it can pass for no action's challenge. */
export function newChallenge(keyring: Keyring, now: number): Buffer {
  return keyring.seal(Buffer.from(String(now)), LABEL);
}

export function isLiveChallenge(keyring: Keyring, challenge: Buffer, now: number): boolean {
  try {
    // Another replica's clock may be ahead.
    return Math.abs(now - Number(keyring.unseal(challenge, LABEL))) < LIFETIME;
  } catch {
    return false;
  }
}
