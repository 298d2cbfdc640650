// The token and revocation endpoints.
import { z } from 'zod';
import { GatewayError } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import type { OAuthResults } from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { parseArguments } from '../../protocol/shapes.js';
import { SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Transaction } from '../ledger/ledger.js';
import { findAccessToken } from './access-tokens.js';
import { authenticateClient, type Client } from './clients.js';
import { meetsChallenge } from './code-flow.js';
import { type Ending, endGrant, findGrant, type GrantRow, whyEnded } from './grant-store.js';
import { assertOAuthOn, issuerAt, ownResource } from './issuer.js';
import { codes, refreshTokens, renew, repeat, type Voucher } from './issuing.js';

/**
 * A stock client whose calls run side by side refreshes once for each. So the answer to a refresh
 * waits this long, and the same refresh may join it meanwhile. One that follows the answer is a reuse.
 */
const OVERLAP = SECOND;

/** A voucher as a client brought it, with what must hold of its grant. */
interface Presented {
  noun: 'code' | 'refresh token';
  voucher: Voucher | undefined;
  assertFits?(grant: GrantRow): void;
}

const grantType = z.object({ grant_type: z.string() });
const refreshParameters = z.object({ refresh_token: z.string() });
const revocationParameters = z.object({ token: z.string() });
const codeParameters = z.object({
  code: z.string(),
  code_verifier: z.string(),
  // OAuth 2.1 lets a client leave it out.
  redirect_uri: z.string().optional(),
});

export async function exchange(
  gateway: Gateway,
  args: OperationArguments<'oauth.token'>,
): Promise<OAuthResults['oauth.token']> {
  const { keyring, ledger, settings } = gateway;
  const issuer = issuerAt(gateway, args.origin);
  const client = authenticateClient(keyring, args.parameters);
  const { noun, voucher, assertFits } = presentedIn(keyring, args.parameters);
  if (voucher === undefined) throw invalidGrant(`The ${noun} was not issued here.`);

  // Whoever cannot show all of this gets no further: not to the lock, and not to end the grant.
  const found = await standingGrant(ledger.reader, voucher.id, Date.now(), noun);
  assertOwner(client, found, noun);
  assertFits?.(found);
  assertWithin(found, issuer, args.parameters.resource);
  const span = noun !== 'code' && settings.config.oauth.merge_refreshes ? OVERLAP : 0;
  // A reuse must end the grant however busy its agent is.
  if (voucher.generation === found.generation || overlaps(found, voucher, Date.now(), span)) {
    const agentKey = { keyHash: found.key_hash, sid: undefined };
    await gateway.admission.admit(agentKey, settings.config.rate_limit.per_second);
  }

  const tokens = await ledger.transact(async (transaction) => {
    const { sql, now } = transaction;
    const grant = await standingGrant(sql, voucher.id, now, noun);
    if (voucher.generation === grant.generation) return renew(gateway, transaction, grant);
    if (overlaps(grant, voucher, now, span)) return repeat(gateway, transaction, grant);
    // It has been used, so somebody has a copy. A throw from here would undo the ending.
    return endOnRecord(
      transaction,
      grant,
      noun === 'code' ? 'code_reused' : 'refresh_token_reused',
    );
  });
  if (tokens !== undefined) return { tokens, hold_ms: span };
  throw invalidGrant(
    `The ${noun} has been used before, so its grant has been ended. Authorize again.`,
  );
}

/** RFC 7009. Either kind of token ends the whole grant, and an unknown one is no error. */
export async function surrender(gateway: Gateway, args: OperationArguments<'oauth.surrender'>) {
  const { keyring, ledger } = gateway;
  assertOAuthOn(gateway);
  const client = authenticateClient(keyring, args.parameters);
  const { token } = parseArguments(revocationParameters, args.parameters);
  const id =
    refreshTokens.open(keyring, token)?.id ??
    (await findAccessToken(ledger.reader, sha256Hex(token)))?.grant_id;
  const grant = id === undefined ? undefined : await findGrant(ledger.reader, id);
  if (grant === undefined || whyEnded(grant)) return {};

  assertOwner(client, grant, 'token');
  await ledger.transact((transaction) => endOnRecord(transaction, grant, 'surrendered'));
  return {};
}

function presentedIn(keyring: Keyring, parameters: Record<string, string>): Presented {
  const { grant_type: type } = parseArguments(grantType, parameters);
  if (type === 'refresh_token') {
    const { refresh_token: token } = parseArguments(refreshParameters, parameters);
    return { noun: 'refresh token', voucher: refreshTokens.open(keyring, token) };
  }
  if (type !== 'authorization_code') {
    const message = 'The grant_type must be authorization_code or refresh_token.';
    throw new GatewayError('unsupported_grant_type', message);
  }
  const {
    code,
    code_verifier: verifier,
    redirect_uri: redirect,
  } = parseArguments(codeParameters, parameters);
  const assertFits = (grant: GrantRow) => {
    if (redirect !== undefined && redirect !== grant.redirect_uri) {
      throw invalidGrant('The redirect_uri is not the one to which the code was sent.');
    }
    if (!meetsChallenge(verifier, grant.code_challenge)) {
      throw invalidGrant('The code_verifier does not match the code_challenge.');
    }
  };
  return { noun: 'code', voucher: codes.open(keyring, code), assertFits };
}

async function standingGrant(sql: Sql, id: string, now: number, noun: string): Promise<GrantRow> {
  const grant = await findGrant(sql, id);
  if (grant === undefined || grant.expires_at <= now) {
    throw invalidGrant(`The ${noun} has expired. Authorize again.`);
  }
  const ended = whyEnded(grant);
  if (ended) throw invalidGrant(ended);
  return grant;
}

function assertOwner(client: Client, grant: GrantRow, noun: string): void {
  if (client.key !== grant.client_key)
    throw invalidGrant(`The ${noun} was issued to another client.`);
}

function assertWithin({ resource: granted }: GrantRow, issuer: string, named = granted): void {
  if (ownResource(issuer, named) === granted || granted === issuer) return;
  throw new GatewayError('invalid_target', `The grant is for the resource ${granted}.`);
}

function overlaps(grant: GrantRow, { generation }: Voucher, now: number, span: number): boolean {
  // Another replica's clock may be a little ahead.
  return generation === grant.generation - 1 && Math.abs(now - (grant.renewed_at ?? 0)) < span;
}

async function endOnRecord(
  { sql, record }: Transaction,
  grant: GrantRow,
  ending: Ending,
): Promise<undefined> {
  await endGrant(sql, grant, ending);
  const details = { name: grant.agent_name, grant_id: grant.id, reason: ending };
  record({ type: 'oauth_ended', agent: grant.agent ?? undefined, details });
}

function invalidGrant(message: string): GatewayError {
  return new GatewayError('invalid_grant', message);
}
