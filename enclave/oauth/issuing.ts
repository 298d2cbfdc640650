// Makes codes and tokens. A code or a refresh token is a voucher: it names its grant and a
// generation, and is good while the grant is at that generation.
import { sha256Hex } from '../../protocol/json.js';
import type { Tokens } from '../../protocol/oauth.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { Transaction } from '../ledger/ledger.js';
import { ACCESS_TOKEN_PREFIX, accessTokenRows } from './access-tokens.js';
import { Envelope } from './envelopes.js';
import { type GrantRow, grantRows } from './grant-store.js';

/** A page in a background tab may take a minute to hear that the command has run. */
export const CODE_LIFETIME = 5 * MINUTE;

export interface Voucher {
  id: string;
  generation: number;
}

export const codes = new Envelope<Voucher>('tgc_');
export const refreshTokens = new Envelope<Voucher>('tgr_');

/**
 * Earlier access tokens are left to expire. If one stopped working now, that would tell a thief
 * who holds it the very second in which a stolen refresh token can join this refresh.
 */
export async function renew(
  gateway: Gateway,
  transaction: Transaction,
  last: GrantRow,
): Promise<Tokens> {
  const { sql, now } = transaction;
  const { access_token_lifetime: access, refresh_token_lifetime: refresh } =
    gateway.settings.config.oauth;
  const { id } = last;
  const generation = last.generation + 1;
  const tokens = tokensOf(gateway, { id, generation });
  const expiresAt = now + Math.max(refresh, access);
  await grantRows.change(sql, last, { generation, renewed_at: now, expires_at: expiresAt });
  const hash = sha256Hex(tokens.access_token);
  await accessTokenRows.insert(sql, { token_hash: hash, grant_id: id, expires_at: now + access });
  recordIssue(transaction, { ...last, generation });
  return tokens;
}

/** For a refresh that joins the last one. It may be a thief's, so it is on record too. */
export function repeat(gateway: Gateway, transaction: Transaction, grant: GrantRow): Tokens {
  recordIssue(transaction, grant, { merged: true });
  return tokensOf(gateway, grant);
}

function recordIssue({ record }: Transaction, grant: GrantRow, more?: { merged: true }): void {
  const details = {
    name: grant.agent_name,
    grant_id: grant.id,
    generation: grant.generation,
    ...more,
  };
  record({ type: 'oauth_tokens', agent: grant.agent ?? undefined, details });
}

/** The access token is derived, so that it can be given again though only its hash is kept. */
function tokensOf({ keyring, settings }: Gateway, { id, generation }: Voucher): Tokens {
  const secret = keyring.derive(`oauth access token ${id} ${generation}`);
  return {
    access_token: `${ACCESS_TOKEN_PREFIX}${secret.toString('base64url')}`,
    token_type: 'Bearer',
    expires_in: settings.config.oauth.access_token_lifetime / SECOND,
    refresh_token: refreshTokens.seal(keyring, { id, generation }),
  };
}
