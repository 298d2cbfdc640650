import { randomBytes } from 'node:crypto';
import { GatewayError } from '../../protocol/errors.js';
import type { Sql } from '../ledger/database.js';
import type { Moment, Transaction } from '../ledger/ledger.js';

/** A dropped session takes no more calls. An ended one also fails its tokens at redemption. */
export type SessionState = 'open' | 'dropped' | 'ended';

/** The transport of the one session that stands for an agent's access key. */
export const KEY_SESSION = 'key';
/** The transport of the session that stands for an OAuth grant. */
export const OAUTH_SESSION = 'oauth';

export interface SessionRow {
  sid: string;
  agent: string;
  transport: string;
  state: SessionState;
  opened_at: number;
  last_used_at: number;
}

export function findSession(sql: Sql, sid: string): Promise<SessionRow | undefined> {
  return sql.get('SELECT * FROM sessions WHERE sid = ?', sid);
}

export function unknownSession(): GatewayError {
  return new GatewayError('session_unknown', 'This session is not known. Connect again.');
}

export function newSid(prefix = ''): string {
  return `${prefix}${randomBytes(16).toString('hex')}`;
}

export async function insertSession(
  { sql, now }: Moment,
  agent: string,
  transport: string,
  sid = newSid(),
): Promise<string> {
  await sql.run(
    `INSERT INTO sessions (sid, agent, transport, state, opened_at, last_used_at)
     VALUES (?, ?, ?, 'open', ?, ?)`,
    sid,
    agent,
    transport,
    now,
    now,
  );
  return sid;
}

export async function renewKeySession(transaction: Moment, agent: string): Promise<void> {
  const sid = await insertSession(transaction, agent, KEY_SESSION);
  await transaction.sql.run('UPDATE agents SET key_sid = ? WHERE did = ?', sid, agent);
}

export async function endSessionsOf({ sql }: Transaction, agent: string): Promise<void> {
  await sql.run("UPDATE sessions SET state = 'ended' WHERE agent = ?", agent);
}

/** An access key always has a session, so closing that one opens its successor. */
export async function closeSession(
  transaction: Transaction,
  sid: string,
  state: Exclude<SessionState, 'open'>,
): Promise<void> {
  const { sql } = transaction;
  await sql.run('UPDATE sessions SET state = ? WHERE sid = ?', state, sid);
  const owner = await sql.get<{ did: string }>(
    'SELECT did FROM agents JOIN sessions ON agent = did AND sid = key_sid WHERE sid = ?',
    sid,
  );
  if (owner !== undefined) await renewKeySession(transaction, owner.did);
}
