import { GatewayError, quote } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import type { OperationArguments, SessionSummary } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { AgentCall, OperatorCall } from '../calls.js';
import { endGrant, grantOf, grantRows } from '../oauth/grant-store.js';
import { inspectAgent } from './agent-store.js';
import { authenticate, identify } from './authenticate.js';
import {
  closeSession,
  insertSession,
  KEY_SESSION,
  newSid,
  OAUTH_SESSION,
  type SessionRow,
  sessionRows,
} from './session-store.js';

export function openSession(call: AgentCall, { transport }: OperationArguments<'session.open'>) {
  return call.gateway.ledger.transact(async (transaction) => {
    const { did, sid: parent } = await authenticate(transaction, call.claim);
    // An agent is never turned away for its sessions: at the cap, the longest idle gives way.
    await sessionRows.update(
      transaction.sql,
      { agent: did, state: 'open' },
      { state: 'dropped' },
      'AND transport NOT IN (?, ?) ORDER BY last_used_at DESC, opened_at DESC LIMIT ? OFFSET ?',
      KEY_SESSION,
      OAUTH_SESSION,
      limits.sessionsPerAgent,
      limits.sessionsPerAgent - 1,
    );
    // What an OAuth grant opens bears its id, and ends with it.
    const sid = newSid(call.claim.isAccessToken ? `${grantOf(parent)}-` : '');
    return { sid: await insertSession(transaction, did, transport, sid) };
  });
}

export async function checkSession({ gateway, claim }: AgentCall) {
  const { name } = await identify(gateway.ledger.reader, claim);
  return { name };
}

export function leaveSession(call: AgentCall, args: OperationArguments<'session.close'>) {
  if (call.claim.sid === undefined) {
    throw new GatewayError('session_unknown', 'There is no session to close.');
  }
  return call.gateway.ledger.transact(async (transaction) => {
    const { did, sid } = await authenticate(transaction, call.claim);
    await closeSession(transaction, sid, args.on_purpose ? 'ended' : 'dropped');
    if (args.on_purpose)
      transaction.record({ type: 'session_ended', agent: did, details: { sid } });
    return { sid };
  });
}

export async function listSessions(
  { reader }: OperatorCall,
  args: OperationArguments<'session.list'>,
): Promise<SessionSummary[]> {
  const agent = args.agent === undefined ? undefined : await inspectAgent(reader, args.agent);
  const rows = await reader.all<SessionRow & { name: string }>(
    `SELECT sessions.*, name FROM sessions JOIN agents ON did = agent
     WHERE state = 'open' AND agent = COALESCE(?, agent) ORDER BY last_used_at DESC`,
    agent?.did ?? null,
  );
  return rows.map((row) => ({
    sid: row.sid,
    agent: row.name,
    transport: row.transport,
    opened_at: formatTimestamp(row.opened_at),
    last_used_at: formatTimestamp(row.last_used_at),
    damaged: sessionRows.mark(reader, row),
  }));
}

export function endSession(call: OperatorCall, { sid }: OperationArguments<'session.end'>) {
  return call.act(async (transaction) => {
    const [session] = await sessionRows.inspect(transaction.sql, { sid });
    if (session === undefined) {
      throw new GatewayError(
        'not_found',
        `There is no session ${quote(sid)}. To see them, run: trust-gateway session list`,
      );
    }
    const [grant] = await grantRows.inspect(transaction.sql, { id: sid });
    if (grant) await endGrant(transaction.sql, grant, 'revoked');
    else await closeSession(transaction, sid, 'ended');
    return { result: { sid }, agent: session.agent, details: { sid } };
  });
}
