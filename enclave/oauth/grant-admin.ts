// The operator's view of grants.
import { GatewayError, quote } from '../../protocol/errors.js';
import type { GrantSummary } from '../../protocol/oauth.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import { inspectAgent } from '../identity/agent-store.js';
import { summarizeClient } from './clients.js';
import { endGrant, type GrantRow, grantRows, whyEnded } from './grant-store.js';

/** Unchecked, so that a damaged grant can be listed and revoked. */
const GRANTS = `SELECT oauth_grants.*, name AS agent_name, state AS session_state
  FROM oauth_grants
  LEFT JOIN agents ON did = oauth_grants.agent
  LEFT JOIN sessions ON sid = oauth_grants.id`;

export async function listGrants(
  { reader }: OperatorCall,
  args: OperationArguments<'oauth.list'>,
): Promise<GrantSummary[]> {
  const agent = args.agent === undefined ? undefined : await inspectAgent(reader, args.agent);
  const rows = await reader.all<GrantRow>(
    `${GRANTS} WHERE did = COALESCE(?, did) ORDER BY answered_at DESC`,
    agent?.did ?? null,
  );
  return rows
    .map((row) => ({ ...summarize(row), damaged: grantRows.mark(reader, row) }))
    .filter(({ status }) => args.all || status === 'active');
}

export function revokeGrant(
  call: OperatorCall,
  { grant_id: id }: OperationArguments<'oauth.revoke'>,
) {
  return call.act(async ({ sql }) => {
    const grant = await sql.get<GrantRow>(`${GRANTS} WHERE id = ?`, id);
    if (!grant?.agent) {
      throw new GatewayError(
        'not_found',
        `There is no grant ${quote(id)}. To see them, run: trust-gateway oauth list`,
      );
    }
    await endGrant(sql, grant, 'revoked');
    const result = summarize({ ...grant, session_state: 'ended' });
    return { result, agent: grant.agent, details: { name: grant.agent_name, grant_id: id } };
  });
}

function summarize(grant: GrantRow): GrantSummary {
  const byTime = grant.expires_at > Date.now() ? 'active' : 'expired';
  return {
    grant_id: grant.id,
    agent: grant.agent_name,
    client: summarizeClient(grant.client_key, grant.client_name ?? undefined),
    redirect_uri: grant.redirect_uri,
    status: whyEnded(grant) ? 'revoked' : byTime,
    granted_at: formatTimestamp(grant.answered_at),
    last_refreshed_at: grant.renewed_at === null ? undefined : formatTimestamp(grant.renewed_at),
    expires_at: formatTimestamp(grant.expires_at),
  };
}
