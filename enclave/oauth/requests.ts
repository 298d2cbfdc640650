// An authorization request, from the browser that begins it to the redirect that ends it.
import { z } from 'zod';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { OAuthResults, RequestSummary } from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { parseArguments } from '../../protocol/shapes.js';
import { formatTimestamp, MINUTE } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import { findClient, summarizeClient } from './clients.js';
import { CHALLENGE, redirectWith } from './code-flow.js';
import { Envelope } from './envelopes.js';
import { findGrant, newGrantId } from './grant-store.js';
import { assertOAuthOn, issuerAt, ownResource } from './issuer.js';
import { CODE_LIFETIME, codes } from './issuing.js';
import { assertListedRedirect, assertUsableRedirect, MAX_REDIRECT_LENGTH } from './redirects.js';

const REQUEST_LIFETIME = 10 * MINUTE;

/** A person pastes it into a terminal, so its members have short names. */
export interface AuthorizationRequest {
  /** The id that its grant will have. */
  id: string;
  client: string;
  name?: string;
  redirect: string;
  resource: string;
  challenge: string;
  until: number;
}

/** Only its holder learns the answer, so a request that is passed around gives nobody a code. */
interface Ticket extends Pick<AuthorizationRequest, 'id' | 'redirect' | 'until'> {
  issuer: string;
  state?: string;
}

const requests = new Envelope<AuthorizationRequest>('tgq_');
const tickets = new Envelope<Ticket>('tgt_');

const requestParameters = z.object({
  redirect_uri: z.string().max(MAX_REDIRECT_LENGTH),
  response_type: z.string(),
  code_challenge: z.string().regex(CHALLENGE, 'It must be a SHA-256 hash in base64url.'),
  code_challenge_method: z.literal('S256', 'It must be S256.'),
  resource: z.string().optional(),
  state: z.string().max(2048).optional(),
});

/** Anyone may ask, so this neither writes nor fetches. A metadata document is read before an answer. */
export function begin(
  gateway: Gateway,
  { origin, parameters }: OperationArguments<'oauth.begin'>,
): OAuthResults['oauth.begin'] {
  const { keyring } = gateway;
  const issuer = issuerAt(gateway, origin);
  const { key, registered } = findClient(keyring, parameters.client_id);
  // A client that registered one redirect URI need not name it (OAuth 2.1, section 4.1.1).
  const [sole] = registered?.redirectUris.length === 1 ? registered.redirectUris : [];
  const asked = parseArguments(requestParameters, { redirect_uri: sole, ...parameters });
  const { redirect_uri: redirect, code_challenge: challenge, state } = asked;
  assertUsableRedirect(redirect);
  if (registered) assertListedRedirect(registered.redirectUris, redirect);
  if (asked.response_type !== 'code') {
    throw new GatewayError('unsupported_response_type', 'The response_type must be code.');
  }
  // Clients from before resource indicators name none.
  const resource = ownResource(issuer, asked.resource ?? issuer);

  const id = newGrantId();
  const until = Date.now() + REQUEST_LIFETIME;
  const request = { id, client: key, name: registered?.name, redirect, resource, challenge, until };
  return {
    request: requests.seal(keyring, request),
    ticket: tickets.seal(keyring, { id, redirect, until, issuer, state }),
    summary: summarizeRequest(request),
  };
}

export async function collect(
  gateway: Gateway,
  args: OperationArguments<'oauth.collect'>,
): Promise<OAuthResults['oauth.collect']> {
  assertOAuthOn(gateway);
  const ticket = tickets.open(gateway.keyring, args.ticket);
  if (ticket === undefined) throw invalid('This browser did not begin a request here.');
  const grant = await findGrant(gateway.ledger.reader, ticket.id);
  assertNotPast(grant === undefined ? ticket.until : grant.answered_at + CODE_LIFETIME, Date.now());
  if (grant === undefined) return {};

  const { redirect, state, issuer } = ticket;
  const answer: Record<string, string> =
    grant.agent === null
      ? { error: 'access_denied' }
      : { code: codes.seal(gateway.keyring, { id: grant.id, generation: 0 }) };
  return {
    redirect_to: redirectWith(redirect, { ...answer, ...(state && { state }), iss: issuer }),
  };
}

export function openRequest(gateway: Gateway, text: string): AuthorizationRequest {
  assertOAuthOn(gateway);
  const request = requests.open(gateway.keyring, text);
  if (request === undefined) {
    throw invalid('That is no request to this gateway. Copy the whole command from the page.');
  }
  assertNotPast(request.until, Date.now());
  return request;
}

export function assertNotPast(until: number, now: number): void {
  if (now < until) return;
  throw new GatewayError(
    'consent_closed',
    'This request has expired. Connect again from the client.',
  );
}

export function summarizeRequest(request: AuthorizationRequest): RequestSummary {
  return {
    grant_id: request.id,
    client: summarizeClient(request.client, request.name),
    redirect_uri: request.redirect,
    resource: request.resource,
    expires_at: formatTimestamp(request.until),
  };
}
