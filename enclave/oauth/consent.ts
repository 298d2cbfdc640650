// The operator's answer to a request. Only an approval that the operator signed makes a grant.

import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { Answer, Consent } from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { Action, OperatorCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import { type AgentRow, requireAgent } from '../identity/agent-store.js';
import { insertSession, OAUTH_SESSION } from '../identity/session-store.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { readDocument } from './documents.js';
import { grantRows } from './grant-store.js';
import { CODE_LIFETIME } from './issuing.js';
import { assertListedRedirect } from './redirects.js';
import {
  type AuthorizationRequest,
  assertNotPast,
  openRequest,
  summarizeRequest,
} from './requests.js';

export async function show({ gateway }: OperatorCall, args: OperationArguments<'oauth.show'>) {
  return summarizeRequest(await checkedRequest(gateway, args.request));
}

export async function approve(call: OperatorCall, args: OperationArguments<'oauth.approve'>) {
  const request = await checkedRequest(call.gateway, args.request);
  return call.act((transaction) => grant(call.gateway, transaction, request, args.agent));
}

export async function deny(call: OperatorCall, args: OperationArguments<'oauth.deny'>) {
  const request = await checkedRequest(call.gateway, args.request);
  return call.act<Answer>(async (transaction) => {
    await insertAnswer(transaction, request, null);
    const summary = summarizeRequest(request);
    return { result: summary, details: { ...summary } };
  });
}

/** With what the client's metadata document says, if it has one. */
export async function checkedRequest(
  gateway: Gateway,
  text: string,
): Promise<AuthorizationRequest> {
  const request = openRequest(gateway, text);
  const { document: url } = summarizeRequest(request).client;
  if (url === undefined) return request;
  const document = await readDocument(gateway, url);
  assertListedRedirect(document.redirect_uris, request.redirect);
  return { ...request, name: document.client_name };
}

export async function grant(
  gateway: Gateway,
  transaction: Moment,
  request: AuthorizationRequest,
  reference: string,
): Promise<Action<Answer>> {
  const { did, name } = await activeAgent(transaction.sql, reference);
  await insertAnswer(transaction, request, did);
  await insertSession(transaction, did, OAUTH_SESSION, request.id);
  const details = { name, grant_id: request.id, consent: consentTo(gateway, request, did) };
  return { result: { ...summarizeRequest(request), agent: name }, agent: did, details };
}

export function consentTo(
  { keyring }: Gateway,
  request: AuthorizationRequest,
  agent: string,
): Consent {
  return {
    gateway: keyring.did,
    ...summarizeRequest(request),
    client_key: request.client,
    code_challenge: request.challenge,
    agent,
  };
}

export async function activeAgent(sql: Sql, reference: string): Promise<AgentRow> {
  const agent = await requireAgent(sql, reference);
  if (agent.revoked_at === null) return agent;
  throw invalid(`The agent ${quote(agent.name)} is revoked. Choose another.`);
}

/** The row outlives its request, so that a request is answered once. */
async function insertAnswer(
  { sql, now }: Moment,
  request: AuthorizationRequest,
  agent: string | null,
) {
  assertNotPast(request.until, now);
  const isNew = await grantRows.insertIfNew(sql, {
    id: request.id,
    agent,
    client_key: request.client,
    client_name: request.name,
    redirect_uri: request.redirect,
    resource: request.resource,
    code_challenge: request.challenge,
    generation: 0,
    answered_at: now,
    expires_at: now + CODE_LIFETIME,
  });
  if (!isNew) throw new GatewayError('consent_closed', 'This request has been answered already.');
}
