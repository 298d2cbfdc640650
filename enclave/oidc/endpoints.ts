// The token endpoint and user info. The host passes on what it was sent, and checks nothing.
import { SignJWT } from 'jose';
import { hasCode } from '../../protocol/errors.js';
import { parseParameters } from '../../protocol/forms.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OAuthRefusal, OidcClient } from '../../protocol/oidc.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { SECOND } from '../../protocol/time.js';
import type { Delegation } from '../credentials/chain.js';
import { changeable, localFault } from '../credentials/standing.js';
import { findCredential } from '../credentials/store.js';
import { verifyFor } from '../credentials/verify-here.js';
import type { Gateway } from '../gateway.js';
import { standingDelegation } from '../grants/redemption.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import { meetsChallenge } from '../oauth/code-flow.js';
import { authenticateClient } from './clients.js';
import { ID_TOKEN_ALGORITHM, requireIssuer, signingKey } from './provider.js';
import { findSignIn, type SignIn, useCode, withdrawToken } from './sign-ins.js';

type Form = Record<string, string>;

/** Why a code or an access token is of no use. */
class Lapse extends Error {}

export async function exchangeCode(
  gateway: Gateway,
  { authorization, form: body }: OperationArguments<'oidc.token'>,
): Promise<JsonObject | OAuthRefusal> {
  const issuer = requireIssuer(gateway);
  const form = parseParameters(body);
  const client = authenticateClient(gateway.settings.config.oidc.clients, authorization, form);
  if (!client) return refuse('invalid_client', 'The client is unknown, or its secret is wrong.');
  if (form.grant_type !== 'authorization_code') {
    const error = form.grant_type === undefined ? 'invalid_request' : 'unsupported_grant_type';
    return refuse(error, 'The grant_type must be authorization_code.');
  }
  if (form.code === undefined) return refuse('invalid_request', 'The code is missing.');
  return redeem(gateway, issuer, client, form).catch(refusing('invalid_grant'));
}

export async function userInfo(
  gateway: Gateway,
  { access_token: token = '' }: OperationArguments<'oidc.userinfo'>,
): Promise<JsonObject | OAuthRefusal> {
  requireIssuer(gateway);
  const { ledger, keyring, settings } = gateway;
  const signIn = await findSignIn(ledger.reader, keyring, 'token', token);
  const hasClient = settings.config.oidc.clients.some(
    (each) => each.client_id === signIn?.clientId,
  );
  if (!signIn || !hasClient || signIn.expiresAt <= Date.now()) {
    return refuse('invalid_token', 'The access token is unknown, expired or withdrawn.');
  }
  return assertStillVerifies(gateway, signIn).then(
    () => signIn.identity,
    refusing('invalid_token'),
  );
}

async function redeem(gateway: Gateway, issuer: string, client: OidcClient, form: Form) {
  const { ledger, keyring } = gateway;
  const code = form.code ?? '';
  const signIn = await findSignIn(ledger.reader, keyring, 'code', code);
  if (signIn?.clientId !== client.client_id) {
    throw new Lapse("The code is unknown, or is another client's.");
  }
  // Whatever can fail or wait comes before the code is used up.
  if (!signIn.isUsed) {
    assertSameRequest(signIn, client, form);
    await assertStillVerifies(gateway, signIn);
  }
  const { kid, privateKey } = await signingKey(gateway);

  const issued = await ledger.transact((transaction) => useOnce(gateway, transaction, code));
  if (!issued) throw new Lapse('The code has been used. What it gave then is withdrawn.');
  const [iat, exp] = [toSeconds(issued.now), toSeconds(issued.until)];
  const { identity, nonce, signedInAt, clientId: aud } = signIn;
  const claims = {
    ...identity,
    iss: issuer,
    aud,
    iat,
    exp,
    auth_time: toSeconds(signedInAt),
    nonce,
  };
  return {
    access_token: issued.token,
    token_type: 'Bearer',
    expires_in: exp - iat,
    scope: signIn.scope,
    id_token: await new SignJWT(claims)
      .setProtectedHeader({ alg: ID_TOKEN_ALGORITHM, typ: 'JWT', kid })
      .sign(privateKey),
    vp_token: signIn.vpToken,
  };
}

/** A second use does not throw, since its withdrawal is to be committed (RFC 6749 section 4.1.2). */
async function useOnce(gateway: Gateway, transaction: Transaction, code: string) {
  const { sql, now, record } = transaction;
  const signIn = await findSignIn(sql, gateway.keyring, 'code', code);
  if (signIn === undefined) throw new Lapse('The code is unknown.');
  const note = (event: string) => {
    const details = { event, decision_id: signIn.decisionId, verifier: signIn.clientId };
    record({ type: 'presentation', agent: signIn.authority.sub, details });
  };
  if (signIn.isUsed) {
    if (await withdrawToken(sql, signIn)) note('code_reused');
    return undefined;
  }
  if (signIn.expiresAt <= now) throw new Lapse('The code has expired.');

  const { validUntil } = await standing(gateway, transaction, signIn);
  await assertStillHeld(gateway, transaction, signIn);
  const until = Math.min(now + gateway.settings.config.tokens.lifetime, validUntil ?? Infinity);
  note('exchanged');
  return { token: await useCode(transaction, signIn, until), now, until };
}

function assertSameRequest(signIn: SignIn, client: OidcClient, form: Form): void {
  const { redirectUri, challenge } = signIn;
  if (form.redirect_uri !== redirectUri || !client.redirect_uris.includes(redirectUri)) {
    throw new Lapse('The redirect_uri is not the one that the code was issued for.');
  }
  // A verifier where there was no challenge is a downgrade (RFC 9700 section 4.8).
  const { code_verifier: verifier } = form;
  if (verifier === undefined ? challenge !== undefined : !meetsChallenge(verifier, challenge)) {
    throw new Lapse('The code_verifier does not match the code_challenge.');
  }
}

/** Agent, session and delegation, as for the redemption of a token. */
function standing(gateway: Gateway, { sql, now }: Moment, signIn: SignIn): Promise<Delegation> {
  return standingDelegation(gateway, sql, signIn.authority, now).catch((error) => {
    if (!hasCode(error, 'token_revoked')) throw error;
    throw new Lapse(error.message.replace('The token', 'The sign-in'));
  });
}

async function assertStillVerifies(gateway: Gateway, signIn: SignIn): Promise<void> {
  const moment = { sql: gateway.ledger.reader, now: Date.now() };
  for (const { document } of changeable(await standing(gateway, moment, signIn))) {
    const { report } = await verifyFor(gateway, signIn.authority.sub, document, 'rely');
    if (!report.valid) throw new Lapse('The delegation of the sign-in no longer verifies.');
  }
}

async function assertStillHeld({ settings }: Gateway, { sql, now }: Moment, signIn: SignIn) {
  for (const { subject, id } of signIn.presented) {
    const credential = await findCredential(sql, subject, id);
    const fault = credential && localFault(credential, settings, now);
    if (fault) throw new Lapse(`A credential in the presentation is ${fault.status}.`);
  }
}

function refusing(code: string) {
  return (error: unknown): OAuthRefusal => {
    if (error instanceof Lapse) return refuse(code, error.message);
    throw error;
  };
}

function refuse(error: string, description: string): OAuthRefusal {
  return { error, error_description: description };
}

function toSeconds(time: number): number {
  return Math.floor(time / SECOND);
}
