import { randomBytes } from 'node:crypto';
import { GatewayError } from '../../protocol/errors.js';
import type { Sql } from '../ledger/database.js';
import type { Moment, Transaction } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';
import { agentRows } from './agent-store.js';

/** A dropped session takes no more calls. An ended one also fails its tokens at redemption. */
export type SessionState = 'open' | 'dropped' | 'ended';

/** The transport of the one session that stands for an agent's access key. */
export const KEY_SESSION = 'key';
/** The transport of the session that stands for an OAuth grant. */
export const OAUTH_SESSION = 'oauth';

const OF_ITS_SESSION = 'AND did = (SELECT agent FROM sessions WHERE sid = ?)';

export interface SessionRow {
  sid: string;
  agent: string;
  transport: string;
  state: SessionState;
  opened_at: number;
  last_used_at: number;
}

export const sessionRows = taggedTable<SessionRow>('sessions');

export function findSession(sql: Sql, sid: string): Promise<SessionRow | undefined> {
  return sessionRows.find(sql, { sid });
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
  const times = { opened_at: now, last_used_at: now };
  await sessionRows.insert(sql, { sid, agent, transport, state: 'open', ...times });
  return sid;
}

export async function renewKeySession(transaction: Moment, agent: string): Promise<void> {
  const sid = await insertSession(transaction, agent, KEY_SESSION);
  await agentRows.update(transaction.sql, { did: agent }, { key_sid: sid });
}

export async function endSessionsOf({ sql }: Transaction, agent: string): Promise<void> {
  await sessionRows.update(sql, { agent }, { state: 'ended' });
}

/** An access key always has a session, so closing that one opens its successor. */
export async function closeSession(
  transaction: Transaction,
  sid: string,
  state: Exclude<SessionState, 'open'>,
): Promise<void> {
  const { sql } = transaction;
  await sessionRows.update(sql, { sid }, { state });
  const [owner] = await agentRows.inspect(sql, { key_sid: sid }, OF_ITS_SESSION, sid);
  if (owner && agentRows.isSound(sql, owner)) await renewKeySession(transaction, owner.did);
}
