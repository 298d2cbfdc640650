// What an agent with its own key signs: each request to the gateway, and each token it shows.
// A principal signs its operations in the same form.
import { createHash } from 'node:crypto';
import { MINUTE } from './time.js';

/** The JWS `typ` of each, so that none can pass for another, or for a credential. */
export const REQUEST_TYPE = 'trust-gateway-request+jwt';
export const PRINCIPAL_TYPE = 'trust-gateway-principal+jwt';
export const PROOF_TYPE = 'trust-gateway-proof+jwt';

/** Where a request's signature travels: a header over REST, a member of `_meta` over MCP. */
export const SIGNATURE_HEADER = 'request-signature';
export const SIGNATURE_META_KEY = 'trust-gateway/signature';
/** Where a relying party finds the proof, beside the token. */
export const PROOF_HEADER = 'token-proof';

export const PRINCIPAL_OPERATIONS = ['approval.list', 'approval.answer', 'passkey.enrol'] as const;

export type PrincipalOperation = (typeof PRINCIPAL_OPERATIONS)[number];

export const MAX_REQUEST_AGE = MINUTE;

export interface RequestClaims {
  /** The signer's DID. */
  iss: string;
  /** The gateway's DID. */
  aud: string;
  iat: number;
  /** The nonce. */
  jti: string;
  tool: string;
  /** SHA-256, in hex, of the JCS form of the arguments as they are sent. */
  args_hash: string;
}

/** A proof's one claim, `ath`, as in RFC 9449. The token says all the rest, and works once. */
export function tokenHash(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
