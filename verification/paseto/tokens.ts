import { type Claims, ClaimValidationError, InspectFooter, PublicProtocol } from 'paseto';
import { GatewayError, quote } from '../../protocol/errors.js';
import { type TokenClaims, tokenClaims } from '../../protocol/token.js';

/** Above what the longest URL, DIDs and ids together can come to. */
const MAX_TOKEN_LENGTH = 32 * 1024;

/** A key, ready to check tokens of its own version and purpose and no other. */
export type TokenReader = (
  token: string,
  options: { now: Date; clockTolerance: number },
) => Promise<{ claims: Claims }>;

/** Takes `k4.public.…` or `k4.local.…`. Each loads only what it needs. */
export async function tokenReader(paserk: string): Promise<TokenReader> {
  if (paserk.startsWith('k4.local.')) {
    const { decodeKey } = await import('../../protocol/paserk.js');
    const { localKey, v4local } = await import('./local.js');
    const key = localKey(decodeKey('local', paserk));
    return (token, options) => v4local.Decrypt(key, token, options);
  }
  const { ImportPublicKeyFactory, VerifyFactory } = await import('paseto/v4/public');
  const v4public = new PublicProtocol(VerifyFactory, ImportPublicKeyFactory);
  try {
    const key = await v4public.ImportPublicKey(paserk as `k4.public.${string}`);
    return (token, options) => v4public.Verify(key, token, options);
  } catch {
    throw new GatewayError('key_unusable', 'A token key must be k4.public.… or k4.local.….');
  }
}

/** The key id in a token's footer. It is not authenticated: use it only to find the key. */
export function tokenKeyId(token: string): string {
  if (token.length > MAX_TOKEN_LENGTH || !/^v4\.(public|local)\./.test(token)) {
    throw invalidToken('It is not a PASETO v4 token.');
  }
  try {
    const { kid } = JSON.parse(Buffer.from(InspectFooter(token)).toString());
    if (typeof kid === 'string' && /^k4\.[pl]id\.[\w-]{44}$/.test(kid)) return kid;
  } catch {
    // Reported below.
  }
  throw invalidToken('It is malformed, or its footer names no key.');
}

/** Signature first, claims second. Skew excuses an early token, never a late one. */
export async function readToken(
  token: string,
  reader: TokenReader,
  clock: { now: number; skewMs: number },
): Promise<TokenClaims> {
  let claims: Claims;
  try {
    const options = { now: new Date(clock.now), clockTolerance: Math.ceil(clock.skewMs / 1000) };
    ({ claims } = await reader(token, options));
  } catch (error) {
    if (!(error instanceof ClaimValidationError)) throw invalidToken('Its signature is wrong.');
    if (/expired/i.test(error.message)) throw expired();
    throw invalidToken(`Its ${error.claim ?? 'time'} claim is malformed or lies in the future.`);
  }

  const parsed = tokenClaims.safeParse(claims);
  if (!parsed.success) throw invalidToken("It lacks a gateway token's claims.");
  if (!(Date.parse(parsed.data.exp) > clock.now)) throw expired();
  return parsed.data;
}

export function invalidToken(why: string): GatewayError {
  return new GatewayError('token_invalid', `The token is not valid. ${why}`);
}

export function alreadyUsed(): GatewayError {
  return new GatewayError('token_already_used', 'The token has been used. Each works once.');
}

export function assertAudience(claims: TokenClaims, audience: string): void {
  if (claims.aud === audience) return;
  const message = `The token is for another audience than ${quote(audience)}.`;
  throw new GatewayError('token_wrong_audience', message);
}

function expired(): GatewayError {
  return new GatewayError('token_expired', 'The token has expired. Request a new one.');
}
