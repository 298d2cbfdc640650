// `request_authorization`, and `check_policy`, its dry run.
import { DIRECTORY_ACTIONS } from '../../protocol/directory.js';
import { invalid, quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import { RESERVED_ACTIONS, toActionRequest } from '../../protocol/requests.js';
import { audienceOf, exactTarget } from '../../protocol/targets.js';
import { formatTimestamp, SECOND } from '../../protocol/time.js';
import type { TokenClaims } from '../../protocol/token.js';
import type { ToolArguments, ToolResult } from '../../protocol/tools.js';
import type { VerificationKey } from '../../verification/signatures.js';
import type { AgentCall } from '../calls.js';
import { present } from '../credentials/store.js';
import type { Granted } from '../grant.js';
import { timeOrderedId } from '../ledger/ids.js';
import { decide } from '../pipeline.js';
import { rehearse } from '../rehearsal.js';
import type { Step } from '../step.js';

export async function requestAuthorization(
  call: AgentCall,
  args: ToolArguments<'request_authorization'>,
): Promise<ToolResult<'request_authorization'>> {
  const petition = petitionOf(args);
  const { request } = petition;
  const owner = RESERVED_ACTIONS.get(request.action)?.tool;
  // Loaded here, since a release holds the ledger's lock.
  const permits = args.permit && (await import('./permit.js'));
  return decide(call, {
    ...petition,
    idempotencyKey: args.idempotency_key,
    refusal:
      owner === undefined
        ? undefined
        : {
            code: 'reserved_action',
            message: `There is no token for ${quote(request.action)}. Use the ${owner} tool, if this gateway lists it.`,
          },
    async release(step, granted) {
      const expiresAt = expiryOf(step, granted);
      const token = await issueToken(step, granted, expiresAt);
      if (!permits) return token;
      const permit = await permits.issuePermit(step.gateway.keyring, granted, expiresAt);
      return { ...token, permit };
    },
  });
}

export function checkPolicy(
  call: AgentCall,
  args: ToolArguments<'check_policy'>,
): Promise<ToolResult<'check_policy'>> {
  return rehearse(call, petitionOf(args));
}

function petitionOf(args: ToolArguments<'request_authorization'>) {
  const { credential, credential_id: id, decision_id: approvalId } = args;
  if (credential !== undefined && id !== undefined) {
    throw invalid('Give either credential or credential_id, and not both.');
  }
  const request = toActionRequest(args);
  const takesContext =
    request.action === 'get_context' || DIRECTORY_ACTIONS.includes(request.action);
  if (request.target.kind === 'context' && !takesContext) {
    throw invalid('A context: target goes with the action get_context only.');
  }
  const presented = credential === undefined ? undefined : present(credential);
  return { tool: 'request_authorization', request, selector: { id, presented }, approvalId };
}

/** In whole seconds, and never past the delegation's own end. */
function expiryOf({ settings, now }: Step, { delegation }: Granted): number {
  const ends = Math.min(now + settings.config.tokens.lifetime, delegation.validUntil ?? Infinity);
  return Math.floor(ends / SECOND) * SECOND;
}

async function issueToken(
  step: Step,
  { request, delegation, decisionId }: Granted,
  expiresAt: number,
): Promise<{ token: string; expires_at: string }> {
  const { actionAsSent, target, value, paramsHash } = request;
  const { gateway, caller, now } = step;
  const issuedAt = formatTimestamp(now);

  const claims: TokenClaims = {
    iss: gateway.keyring.did,
    sub: caller.did,
    aud: audienceOf(target),
    iat: issuedAt,
    nbf: issuedAt,
    exp: formatTimestamp(expiresAt),
    jti: timeOrderedId(now),
    sid: caller.sid,
    action: actionAsSent,
    target: exactTarget(target),
    // No stated value is a ceiling of nothing, never the absence of a ceiling.
    max_usd: formatUsd(value ?? 0n),
    params_hash: paramsHash,
    credential_id: delegation.credential.id,
    decision_id: decisionId,
  };
  if (target.kind === 'account') claims.chain_id = target.chainId;
  if (caller.key) claims.cnf = confirmationOf(caller.key);
  return { token: await gateway.tokenKeys.issue(step, claims, expiresAt), expires_at: claims.exp };
}

/** RFC 7800. The key itself is there, so that a relying party need not resolve the DID. */
function confirmationOf({ id: kid, jwk, address }: VerificationKey): TokenClaims['cnf'] {
  return jwk ? { kid, jwk: jwk as Record<string, string> } : { kid, address };
}
