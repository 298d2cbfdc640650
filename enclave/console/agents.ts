// Agents with their delegations. A principal is shown those that lead back to them.
import type { ViewQuery } from '../../protocol/console.js';
import type { AgentView, ConsoleViews, DelegationView } from '../../protocol/console-views.js';
import { GatewayError, hasCode, quote } from '../../protocol/errors.js';
import { formatUsd } from '../../protocol/money.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { ConsoleCall } from '../calls.js';
import { loadDelegation } from '../credentials/chain.js';
import { localFault } from '../credentials/standing.js';
import { findCredential, liveCredentials, type StoredCredential } from '../credentials/store.js';
import { summarizeDelegation } from '../credentials/terms.js';
import { type AgentRow, agentRows, findAgent } from '../identity/agent-store.js';
import type { Sql } from '../ledger/database.js';
import { containing } from './like.js';
import { Pace } from './pace.js';

const PAGE_AGENTS = 25;
/** Of an agent's newest delegations, this many are shown even if they have ended. */
const RECENT = 3;

/** The delegations that one principal signed, and all that were passed on from them. */
export const WITH_THEIRS = `WITH RECURSIVE theirs (subject, id) AS (
  SELECT subject, id FROM credentials WHERE issuer = ? AND parent_id IS NULL AND is_delegation = 1
  UNION SELECT link.subject, link.id FROM credentials AS link
  JOIN theirs ON link.issuer = theirs.subject AND link.parent_id = theirs.id)`;

export async function showAgents(
  call: ConsoleCall,
  { name, after }: ViewQuery<'agents'>,
): Promise<ConsoleViews['agents']> {
  const { reader, principal } = call;
  const rows = await reader.all<AgentRow>(
    `${WITH_THEIRS} SELECT * FROM agents
     WHERE name > ? AND LOWER(name) LIKE ? ESCAPE '!'
     ${principal === undefined ? '' : 'AND did IN (SELECT subject FROM theirs)'}
     ORDER BY name LIMIT ?`,
    principal ?? '',
    after,
    containing(name),
    PAGE_AGENTS + 1,
  );
  const pace = new Pace();
  const agents: AgentView[] = [];
  for (const row of rows.slice(0, PAGE_AGENTS)) agents.push(await describeAgent(call, row, pace));
  return { agents, next: rows.length > PAGE_AGENTS ? agents.at(-1)?.name : undefined };
}

export async function theirAgents(sql: Sql, principal: string): Promise<Set<string>> {
  const query = `${WITH_THEIRS} SELECT subject FROM theirs`;
  const rows = await sql.all<{ subject: string }>(query, principal);
  return new Set(rows.map(({ subject }) => subject));
}

/** Refuses an agent, or a delegation of it, that is not this sign-in's, as if there were none. */
export async function assertTheirs(call: ConsoleCall, reference: string, id?: string) {
  const { reader, principal } = call;
  if (principal === undefined) return;
  const found = await reader.get(
    `${WITH_THEIRS} SELECT id FROM theirs WHERE subject = ? AND id = COALESCE(?, id)`,
    principal,
    (await findAgent(reader, reference))?.did ?? '',
    id ?? null,
  );
  if (found) return;
  throw new GatewayError('not_found', `Nothing of yours is called ${quote(id ?? reference)}.`);
}

/** One agent's damaged rows must not keep the page from showing the others. */
async function describeAgent(call: ConsoleCall, row: AgentRow, pace: Pace): Promise<AgentView> {
  const { name, did, revoked_at: revokedAt, created_at: createdAt } = row;
  const agent = { name, did, is_revoked: revokedAt !== null };
  try {
    agentRows.verify(call.reader, row);
    const delegations = await describeDelegations(call, row, pace);
    return { ...agent, created_at: formatTimestamp(createdAt), delegations };
  } catch (error) {
    if (!hasCode(error, 'row_damaged')) throw error;
    return { ...agent, created_at: null, delegations: [], damaged: true };
  }
}

async function describeDelegations(call: ConsoleCall, row: AgentRow, pace: Pace) {
  const { reader, gateway, principal } = call;
  const now = Date.now();
  const delegations: DelegationView[] = [];
  for (const credential of await delegationsOf(reader, row.did, now)) {
    await pace.giveWay();
    const delegation = await loadDelegation(reader, credential);
    // A broken chain allows nothing, and has no terms to show.
    if ('status' in delegation || delegation.principal !== (principal ?? delegation.principal)) {
      continue;
    }
    const status = localFault(delegation, gateway.settings, now)?.status ?? 'active';
    delegations.push({
      ...summarizeDelegation(delegation),
      status: status as DelegationView['status'],
      via: delegation.via,
      budgets: (delegation.terms.budgets ?? []).map(({ window, maxUsd }) => ({
        window: window.name,
        max_usd: formatUsd(maxUsd),
      })),
    });
  }
  return delegations;
}

async function delegationsOf(sql: Sql, agent: string, now: number): Promise<StoredCredential[]> {
  const shown = await liveCredentials(sql, agent, 'delegations', now);
  const recent = await sql.all<{ id: string }>(
    'SELECT id FROM credentials WHERE subject = ? AND is_delegation = 1 ORDER BY added_at DESC LIMIT ?',
    agent,
    RECENT,
  );
  for (const { id } of recent.filter((each) => !shown.some((live) => live.id === each.id))) {
    const ended = await findCredential(sql, agent, id);
    if (ended) shown.push(ended);
  }
  return shown;
}
