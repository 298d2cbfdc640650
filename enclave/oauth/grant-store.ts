// A grant lets one client act as one agent. It is also a session of that agent, under the same id,
// so whatever ends an agent's sessions ends its grants.
import { randomBytes } from 'node:crypto';
import type { Sql } from '../ledger/database.js';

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

export interface GrantRow {
  id: string;
  /** Absent in a denial, as are the agent's name and key hash. */
  agent: string | null;
  agent_name: string;
  key_hash: string;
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
  session_state: string | null;
}

export const GRANTS = `SELECT oauth_grants.*, name AS agent_name, key_hash, state AS session_state
  FROM oauth_grants
  LEFT JOIN agents ON did = oauth_grants.agent
  LEFT JOIN sessions ON sid = oauth_grants.id`;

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

export function findGrant(sql: Sql, id: string): Promise<GrantRow | undefined> {
  return sql.get(`${GRANTS} WHERE id = ?`, id);
}

/** Gives nothing while the grant stands. */
export function whyEnded({ ending, session_state: state }: GrantRow): string | undefined {
  if (state === 'open') return undefined;
  const why = ending ? ENDINGS[ending] : 'its agent was revoked or rotated';
  return `The grant has ended, because ${why}. Authorize again.`;
}

/** With its sessions, which fails their tokens at redemption. */
export async function endGrant(sql: Sql, { id, agent }: GrantRow, ending: Ending): Promise<void> {
  await sql.run('UPDATE oauth_grants SET ending = COALESCE(ending, ?) WHERE id = ?', ending, id);
  const statement = "UPDATE sessions SET state = 'ended' WHERE agent = ? AND sid LIKE ?";
  await sql.run(statement, agent, `${id}%`);
}

/** Since a backup was made, any of its grants may have been revoked, and any refresh token used. */
export async function endRestoredGrants(sql: Sql): Promise<void> {
  await sql.run("UPDATE oauth_grants SET ending = COALESCE(ending, 'restored')");
  await sql.run("UPDATE sessions SET state = 'ended' WHERE sid LIKE ?", `${PREFIX}%`);
}

export async function forgetGrants(sql: Sql, expiredBefore: number): Promise<void> {
  await sql.run('DELETE FROM oauth_access_tokens WHERE expires_at < ?', expiredBefore);
  await sql.run(
    'DELETE FROM sessions WHERE sid IN (SELECT id FROM oauth_grants WHERE expires_at < ?)',
    expiredBefore,
  );
  await sql.run('DELETE FROM oauth_grants WHERE expires_at < ?', expiredBefore);
}
