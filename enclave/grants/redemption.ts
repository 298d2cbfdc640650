// Checks a token against what only the gateway knows: revocations, sessions and earlier uses.
import { GatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { parseAudience } from '../../protocol/targets.js';
import type { TokenClaims } from '../../protocol/token.js';
import {
  alreadyUsed,
  assertAudience,
  invalidToken,
  readToken,
  tokenKeyId,
} from '../../verification/paseto/tokens.js';
import { type Delegation, loadDelegation } from '../credentials/chain.js';
import { changeable, localFault } from '../credentials/standing.js';
import { findCredential } from '../credentials/store.js';
import { verifyFor } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { findAgent } from '../identity/agent-store.js';
import { frozen } from '../identity/freezes.js';
import { findSession } from '../identity/session-store.js';
import { acceptedKey } from '../keys/token-keys.js';
import type { Sql } from '../ledger/database.js';

/** Does not use the token up. */
export async function verifyToken(
  gateway: Gateway,
  { token }: OperationArguments<'token.verify'>,
): Promise<TokenClaims> {
  const { reader } = gateway.ledger;
  const now = Date.now();
  const key = await acceptedKey(reader, tokenKeyId(token), now);
  if (key === undefined) throw unknownKey();

  const clock = { now, skewMs: gateway.settings.config.clock_skew };
  const claims = await readToken(token, await gateway.tokenKeys.readerFor(key), clock);
  // Whoever shares a key can write any claims with it, and must not reach other audiences.
  if (key.audience !== null) assertAudience(claims, key.audience);

  const delegation = await standingDelegation(gateway, reader, claims, now);
  for (const { document } of changeable(delegation)) {
    const { report } = await verifyFor(gateway, claims.sub, document, 'rely');
    if (!report.valid) throw revoked('its delegation no longer verifies');
  }
  return claims;
}

export async function redeemToken(
  gateway: Gateway,
  { token, audience }: OperationArguments<'token.redeem'>,
): Promise<TokenClaims> {
  const claims = await verifyToken(gateway, { token });
  assertAudience(claims, normalizeAudience(audience));
  const kid = tokenKeyId(token);

  return gateway.ledger.transact(async ({ sql, now, record }) => {
    // Again, now under the lock: a revocation may have come in between.
    if ((await acceptedKey(sql, kid, now)) === undefined) throw unknownKey();
    await standingDelegation(gateway, sql, claims, now);

    const isFirstUse = await sql.run(
      'INSERT INTO redemptions (jti, expires_at) VALUES (?, ?) ON CONFLICT DO NOTHING',
      `${claims.jti} ${claims.aud}`,
      Date.parse(claims.exp),
    );
    if (!isFirstUse) throw alreadyUsed();
    const details = { decision_id: claims.decision_id, audience: claims.aud };
    record({ type: 'redemption', agent: claims.sub, details });
    return claims;
  });
}

export async function standingDelegation(
  { settings }: Gateway,
  sql: Sql,
  { sub, sid, credential_id: id }: Pick<TokenClaims, 'sub' | 'sid' | 'credential_id'>,
  now: number,
): Promise<Delegation> {
  const agent = await findAgent(sql, sub);
  if (agent?.revoked_at !== null) throw revoked('its agent has been revoked');
  const session = await findSession(sql, sid);
  if (session?.agent !== sub || session.state === 'ended') throw revoked('its session was ended');
  const credential = await findCredential(sql, sub, id);
  if (credential === undefined) throw revoked('its delegation is unknown');

  const delegation = await loadDelegation(sql, credential);
  if ('status' in delegation) throw revoked(`its delegation is ${delegation.status}`);
  const fault = localFault(delegation, settings, now);
  if (fault) throw revoked(`its delegation is ${fault.status}`);
  if (await frozen({ sql, caller: agent }, delegation)) throw revoked('its agent is frozen');
  return delegation;
}

/** What is no audience at all is simply not the token's. */
function normalizeAudience(audience: string): string {
  try {
    return parseAudience(audience);
  } catch {
    return '';
  }
}

function unknownKey(): GatewayError {
  return invalidToken("Its key is not one of this gateway's, or no longer.");
}

function revoked(why: string): GatewayError {
  return new GatewayError('token_revoked', `The token no longer holds: ${why}.`);
}
