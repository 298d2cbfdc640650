// A grant lets one client act as one agent. It is also a session of that agent, under the same id,
// so whatever ends an agent's sessions ends its grants.

import { randomBytes } from 'node:crypto';
import { agentRows } from '../identity/agent-store.js';
import { findSession, sessionRows } from '../identity/session-store.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

const PREFIX = 'oauth-';
const ID_BYTES = 8;

const ENDINGS = {
  revoked: 'the operator revoked it',
  surrendered: 'its client gave it up',
  code_reused: 'its code was used twice',
  refresh_token_reused: 'one of its refresh tokens was used twice',
  restored: 'the gateway was restored from a backup',
};

export type Ending = keyof typeof ENDINGS;

interface StoredGrant {
  id: string;
  /** Absent in a denial. */
  agent: string | null;
  client_key: string;
  client_name: string | null;
  redirect_uri: string;
  resource: string;
  code_challenge: string;
  /** How often tokens have been issued. The code is of generation 0, the first refresh token of 1. */
  generation: number;
  answered_at: number;
  renewed_at: number | null;
  /** When its code, or its newest refresh token, expires. */
  expires_at: number;
  ending: Ending | null;
}

/** With what its agent's row and its session's say. A denial has neither. */
export interface GrantRow extends StoredGrant {
  agent_name: string;
  key_hash: string;
  session_state: string | null;
}

export const grantRows = taggedTable<StoredGrant>('oauth_grants');

export function newGrantId(): string {
  return `${PREFIX}${randomBytes(ID_BYTES).toString('hex')}`;
}

/** The `sid` of each session that a grant opens begins with the grant's id. */
export function grantOf(sid: string): string {
  return sid.slice(0, PREFIX.length + 2 * ID_BYTES);
}

/** Whether it is a grant's own session, or one that a grant opened. */
export function isOfGrant(sid: string | undefined): boolean {
  return sid?.startsWith(PREFIX) ?? false;
}

export async function findGrant(sql: Sql, id: string): Promise<GrantRow | undefined> {
  const grant = await grantRows.find(sql, { id });
  if (grant === undefined) return undefined;
  const agent = await agentRows.find(sql, { did: grant.agent ?? '' });
  const session = agent && (await findSession(sql, id));
  const { name = '', key_hash = '' } = agent ?? {};
  return { ...grant, agent_name: name, key_hash, session_state: session?.state ?? null };
}

/** Gives nothing while the grant stands. */
export function whyEnded({ ending, session_state: state }: GrantRow): string | undefined {
  if (state === 'open') return undefined;
  const why = ending ? ENDINGS[ending] : 'its agent was revoked or rotated';
  return `The grant has ended, because ${why}. Authorize again.`;
}

/** With its sessions, which fails their tokens at redemption. */
export async function endGrant(sql: Sql, { id }: StoredGrant, ending: Ending): Promise<void> {
  await grantRows.update(sql, { id, ending: null }, { ending });
  // All that begin with the id, and not by the grant's agent, which a damaged row may misname.
  await sessionRows.update(sql, {}, { state: 'ended' }, 'AND sid >= ? AND sid < ?', id, `${id}.`);
}

/** Since a backup was made, any of its grants may have been revoked, and any refresh token used. */
export async function endRestoredGrants(sql: Sql): Promise<void> {
  await grantRows.update(sql, { ending: null }, { ending: 'restored' });
  await sessionRows.update(sql, {}, { state: 'ended' }, 'AND sid LIKE ?', `${PREFIX}%`);
}

export async function forgetGrants(sql: Sql, expiredBefore: number): Promise<void> {
  await sql.run('DELETE FROM oauth_access_tokens WHERE expires_at < ?', expiredBefore);
  await sql.run(
    'DELETE FROM sessions WHERE sid IN (SELECT id FROM oauth_grants WHERE expires_at < ?)',
    expiredBefore,
  );
  await sql.run('DELETE FROM oauth_grants WHERE expires_at < ?', expiredBefore);
}
