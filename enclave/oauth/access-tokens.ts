// An access token stands in for its agent's access key, for a while and within its grant's sessions.

import { GatewayError } from '../../protocol/errors.js';
import type { Claim } from '../identity/claim.js';
import { findSession, unknownSession } from '../identity/session-store.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';
import { findGrant, whyEnded } from './grant-store.js';

export const ACCESS_TOKEN_PREFIX = 'tga_';

interface AccessTokenRow {
  token_hash: string;
  grant_id: string;
  expires_at: number;
}

export const accessTokenRows = taggedTable<AccessTokenRow>('oauth_access_tokens');

export function findAccessToken(sql: Sql, hash: string) {
  return accessTokenRows.find(sql, { token_hash: hash });
}

/** What the holder of the agent's access key would have shown, to make the same call. */
export async function claimBehind(sql: Sql, claim: Claim) {
  const token = await findAccessToken(sql, claim.keyHash);
  const grant = token && (await findGrant(sql, token.grant_id));
  if (!token || !grant) throw new GatewayError('unauthenticated', 'The access token is unknown.');
  const ended = whyEnded(grant);
  if (ended) throw new GatewayError('unauthenticated', ended);
  // A session that this grant did not open is as good as unknown.
  const isOwn = claim.sid === undefined || claim.sid.startsWith(`${grant.id}-`);
  const sid = isOwn ? (claim.sid ?? grant.id) : '';
  // A client that hears of expiry repeats its call, so one that has had effects is let finish.
  if (token.expires_at <= Date.now() && !claim.isUnderWay) throw await expiry(sql, sid);
  return { keyHash: grant.key_hash, sid };
}

/** A stream waits for its client to refresh, so it must hear if its session has gone meanwhile. */
async function expiry(sql: Sql, sid: string): Promise<GatewayError> {
  if ((await findSession(sql, sid))?.state !== 'open') return unknownSession();
  return new GatewayError('access_token_expired', 'The access token has expired. Refresh it.');
}
