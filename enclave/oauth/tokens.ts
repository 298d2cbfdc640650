// The token endpoint. A code or a refresh token names its grant and a generation, and is good
// while the grant is at that generation. One from before has been used, so somebody has a copy.
import { hash } from 'node:crypto';
import { z } from 'zod';
import { GatewayError } from '../../protocol/errors.js';
import { sha256Hex } from '../../protocol/json.js';
import type { Tokens } from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { parseArguments } from '../../protocol/shapes.js';
import { MINUTE, SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Transaction } from '../ledger/ledger.js';
import { ACCESS_TOKEN_PREFIX, findAccessToken } from './access-tokens.js';
import { authenticateClient, type Client } from './clients.js';
import { Envelope } from './envelopes.js';
import { type Ending, endGrant, findGrant, type GrantRow, whyEnded } from './grant-store.js';
import { assertOAuthOn, issuerAt, ownResource } from './issuer.js';

/** A page in a background tab may take a minute to hear that the command has run. */
export const CODE_LIFETIME = 5 * MINUTE;

interface Voucher {
  id: string;
  generation: number;
}

/** A voucher as a client brought it, with what must hold of its grant. */
interface Presented {
  noun: 'code' | 'refresh token';
  voucher: Voucher | undefined;
  assertFits?(grant: GrantRow): void;
}

const codes = new Envelope<Voucher>('tgc_');
const refreshTokens = new Envelope<Voucher>('tgr_');

const grantType = z.object({ grant_type: z.string() });
const refreshParameters = z.object({ refresh_token: z.string() });
const revocationParameters = z.object({ token: z.string() });
const codeParameters = z.object({
  code: z.string(),
  code_verifier: z.string(),
  // OAuth 2.1 lets a client leave it out.
  redirect_uri: z.string().optional(),
});

export function sealCode(keyring: Keyring, id: string): string {
  return codes.seal(keyring, { id, generation: 0 });
}

export async function exchange(
  gateway: Gateway,
  args: OperationArguments<'oauth.token'>,
): Promise<Tokens> {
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
  const agentKey = { keyHash: found.key_hash, sid: undefined };
  const isReuse = voucher.generation < found.generation;
  if (!isReuse) await gateway.admission.admit(agentKey, settings.config.rate_limit.per_second);

  const tokens = await ledger.transact(async (transaction) => {
    const grant = await standingGrant(transaction.sql, voucher.id, transaction.now, noun);
    if (voucher.generation === grant.generation) return renew(gateway, transaction, grant);
    if (isInGrace(gateway, grant, voucher, transaction.now))
      return tokensOf(gateway, grant, transaction.now);
    return endOnRecord(
      transaction,
      grant,
      noun === 'code' ? 'code_reused' : 'refresh_token_reused',
    );
  });
  if (tokens !== undefined) return tokens;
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
    if (
      !/^[\w.~-]{43,128}$/.test(verifier) ||
      hash('sha256', verifier, 'base64url') !== grant.code_challenge
    ) {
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

/** A client whose calls run side by side may refresh once for each. They all get the same answer. */
function isInGrace({ settings }: Gateway, grant: GrantRow, { generation }: Voucher, now: number) {
  const { refresh_grace: grace = 0 } = settings.config.oauth;
  const age = now - (grant.renewed_at ?? 0);
  return generation > 0 && generation === grant.generation - 1 && age >= 0 && age < grace;
}

async function renew(
  gateway: Gateway,
  { sql, now, record }: Transaction,
  last: GrantRow,
): Promise<Tokens> {
  const { access_token_lifetime: access, refresh_token_lifetime: refresh } =
    gateway.settings.config.oauth;
  const { id, agent, agent_name: name } = last;
  const generation = last.generation + 1;
  const tokens = tokensOf(gateway, { ...last, generation, renewed_at: now }, now);
  await sql.run(
    'UPDATE oauth_grants SET generation = ?, renewed_at = ?, expires_at = ? WHERE id = ?',
    generation,
    now,
    now + Math.max(refresh, access),
    id,
  );
  // The last access token stays, for the calls that are under way with it.
  await sql.run(
    'DELETE FROM oauth_access_tokens WHERE grant_id = ? AND generation < ?',
    id,
    last.generation,
  );
  await sql.run(
    'INSERT INTO oauth_access_tokens (token_hash, grant_id, generation, expires_at) VALUES (?, ?, ?, ?)',
    sha256Hex(tokens.access_token),
    id,
    generation,
    now + access,
  );
  record({
    type: 'oauth_tokens',
    agent: agent ?? undefined,
    details: { name, grant_id: id, generation },
  });
  return tokens;
}

/** The access token is derived, so that it can be given again though only its hash is kept. */
function tokensOf({ keyring, settings }: Gateway, grant: GrantRow, now: number): Tokens {
  const { id, generation, renewed_at: issuedAt } = grant;
  const secret = keyring.derive(`oauth access token ${id} ${generation}`);
  const lifeLeft = settings.config.oauth.access_token_lifetime - (now - (issuedAt ?? now));
  return {
    access_token: `${ACCESS_TOKEN_PREFIX}${secret.toString('base64url')}`,
    token_type: 'Bearer',
    expires_in: Math.max(0, Math.floor(lifeLeft / SECOND)),
    refresh_token: refreshTokens.seal(keyring, { id, generation }),
  };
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
