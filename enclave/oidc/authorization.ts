// The authorization endpoint. It is reached through `present_credentials`, and never over HTTP.
import { createHmac } from 'node:crypto';
import type { Config } from '../../protocol/config.js';
import { DELEGATION_SCOPE } from '../../protocol/dcql.js';
import { quote } from '../../protocol/errors.js';
import { OIDC_PATHS, type OidcClient } from '../../protocol/oidc.js';
import type { VpToken } from '../../protocol/presentations.js';
import { decodeJws } from '../../verification/jws.js';
import { decodeObject } from '../../verification/sources.js';
import type { Granted } from '../grant.js';
import { CHALLENGE, redirectWith } from '../oauth/code-flow.js';
import { isBound } from '../presentations/answers.js';
import {
  type Inquiry,
  malformed,
  Parameters,
  readWanted,
  refusal,
  requireOrigin,
  unsupported,
} from '../presentations/inquiry.js';
import type { PresentationRequest } from '../presentations/requests.js';
import type { Step } from '../step.js';
import { saveSignIn } from './sign-ins.js';

/** An ID Token holds a nonce, which may be as long as any other parameter. */
const MAX_HINT_LENGTH = 8192;

interface SignInInquiry extends Inquiry {
  redirectUri: string;
  state: string | undefined;
  challenge: string | undefined;
  /** The only account that the client will take, if it names one. */
  account: string | undefined;
}

export function isOwnEndpoint({ public_url: issuer }: Config, url: URL): boolean {
  return `${url.origin}${url.pathname}` === `${issuer}${OIDC_PATHS.authorization}`;
}

export function readSignInRequest({ oidc }: Config, url: URL): SignInInquiry {
  const parameters = new Parameters(url.searchParams);
  const clientId = parameters.required('client_id');
  const client = oidc.clients.find((each) => each.client_id === clientId);
  if (client === undefined) {
    const message = `No client ${quote(clientId)} is registered. The operator can add it to oidc.clients.`;
    throw refusal('client_unknown', message);
  }
  assertCodeFlow(parameters);
  const redirectUri = parameters.required('redirect_uri');
  if (!client.redirect_uris.includes(redirectUri)) {
    const message = `That redirect_uri is not registered for ${quote(clientId)}. Do not follow it.`;
    throw refusal('redirect_uri_mismatch', message);
  }
  return {
    clientId,
    target: requireOrigin('redirect_uri', redirectUri),
    redirectUri,
    state: parameters.text('state'),
    challenge: readChallenge(parameters, client),
    account: hintedAccount(parameters),
    ...readWanted(parameters),
  };
}

/** Returns the URL that takes the code to the client. */
export async function issueCode(
  step: Step,
  { request, delegation, decisionId }: Granted<PresentationRequest<SignInInquiry>>,
  vpToken: VpToken | undefined,
): Promise<string> {
  const { gateway, settings, caller, now } = step;
  const { clientId, redirectUri, state, challenge, nonce, wanted, account } = request.inquiry;
  const sub = pairwiseSubject(step, clientId, delegation.principal);
  if (account !== undefined && account !== sub) {
    const message = "Its id_token_hint is for another agent's account, or another principal's.";
    throw refusal('account_mismatch', message);
  }
  const presented = [...request.answer.values()].map(({ disclosure: { id, about } }) => ({
    id,
    subject: about === 'agent' ? caller.did : delegation.principal,
  }));
  const terms = {
    ...{ clientId, redirectUri, challenge, nonce, vpToken, presented, decisionId },
    scope: wanted === DELEGATION_SCOPE ? `openid ${wanted}` : 'openid',
    authority: { sub: caller.did, sid: caller.sid, credential_id: delegation.credential.id },
    identity: {
      sub,
      // The presentation gives it away already. Here it ties that to the ID Token.
      agent_did: isBound(request.answer) ? caller.did : undefined,
    },
    signedInAt: now,
  };
  const expiresAt = now + settings.config.oidc.code_lifetime;
  const code = await saveSignIn(step.sql, gateway.keyring, terms, expiresAt);

  const iss = settings.config.public_url as string;
  return redirectWith(redirectUri, { code, ...(state && { state }), iss });
}

/** An agent that serves two principals has an account for each. */
function pairwiseSubject({ gateway, caller }: Step, clientId: string, principal: string): string {
  return createHmac('sha256', gateway.keyring.derive('pairwise subjects'))
    .update(JSON.stringify([clientId, caller.did, principal]))
    .digest('base64url');
}

/** OpenID Connect Core, section 3.1.2.2. A hint can only refuse, so its signature is not checked. */
function hintedAccount(parameters: Parameters): string | undefined {
  const hint = parameters.text('id_token_hint', MAX_HINT_LENGTH);
  if (hint === undefined) return undefined;
  const jws = decodeJws(hint);
  const sub = jws && decodeObject(jws.payload)?.sub;
  if (typeof sub === 'string') return sub;
  throw malformed('Its id_token_hint is not an ID Token.');
}

function assertCodeFlow(parameters: Parameters): void {
  if (parameters.has('request') || parameters.has('request_uri')) {
    throw unsupported('request objects from registered clients');
  }
  const type = parameters.required('response_type');
  if (type !== 'code') throw unsupported(`the response_type ${quote(type)} here, only code`);
  const mode = parameters.text('response_mode') ?? 'query';
  if (mode !== 'query') throw unsupported(`the response_mode ${quote(mode)} here, only query`);
  if (!parameters.scopes.includes('openid')) throw malformed('Its scope must include openid.');
}

function readChallenge(parameters: Parameters, client: OidcClient): string | undefined {
  const challenge = parameters.text('code_challenge');
  if (challenge === undefined && !client.require_pkce && parameters.has('nonce')) return undefined;
  const isS256 = parameters.text('code_challenge_method') === 'S256';
  if (isS256 && CHALLENGE.test(challenge ?? '')) return challenge;
  throw refusal('pkce_required', 'The request needs a code_challenge, made with the method S256.');
}
