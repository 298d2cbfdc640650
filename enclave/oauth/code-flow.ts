// What the authorization server and the OpenID provider do alike.
import { hash, timingSafeEqual } from 'node:crypto';

/** A PKCE challenge of the method S256. */
export const CHALLENGE = /^[\w-]{43}$/;

/** RFC 7636, section 4.6. */
export function meetsChallenge(verifier: string, challenge: string | undefined): boolean {
  return /^[\w.~-]{43,128}$/.test(verifier) && hash('sha256', verifier, 'base64url') === challenge;
}

export function isSameSecret(expected: string, given: string): boolean {
  return timingSafeEqual(hash('sha256', expected, 'buffer'), hash('sha256', given, 'buffer'));
}

/** The client's own query stays exactly as it was. */
export function redirectWith(uri: string, answer: Record<string, string>): string {
  return `${uri}${uri.includes('?') ? '&' : '?'}${new URLSearchParams(answer)}`;
}
