import {
  type Approval,
  type ApprovalRequest,
  type ApprovalState,
  approvalHash,
} from '../../protocol/approvals.js';
import type { Keyring } from '../keys/keyring.js';
import type { SqlValue } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';

export interface ApprovalRow {
  decision_id: string;
  agent: string;
  principal: string;
  subject_hash: string;
  /** Params and bodies may hold secrets. */
  sealed_request: Buffer;
  state: Exclude<ApprovalState, 'expired'>;
  created_at: number;
  expires_at: number;
  /** When the webhook is next to be tried. Null once there is nothing to send. */
  notify_at: number | null;
  notify_attempts: number;
}

export interface ApprovalQuery {
  decision_id?: string;
  agent?: string;
  principal?: string;
  state?: ApprovalState;
  limit: number;
}

/** Newest first. */
export async function findApprovals(
  { sql, now }: Moment,
  keyring: Keyring,
  { decision_id: id, agent, principal, state, limit }: ApprovalQuery,
): Promise<Approval[]> {
  const isOpen = state === 'pending' || state === 'approved';
  const conditions = Object.entries({
    'created_at >= ?': 0,
    'decision_id = ?': id?.toLowerCase(),
    'agent = ?': agent,
    'principal = ?': principal,
    'state = ?': state === 'expired' ? undefined : state,
    'expires_at > ?': isOpen ? now : undefined,
    "state IN ('pending', 'approved') AND expires_at <= ?": state === 'expired' ? now : undefined,
  }).filter(([, value]) => value !== undefined);

  const rows = await sql.all<ApprovalRow>(
    `SELECT * FROM approvals WHERE ${conditions.map(([test]) => test).join(' AND ')}
     ORDER BY decision_id DESC LIMIT ?`,
    ...conditions.map(([, value]) => value as SqlValue),
    limit,
  );
  return rows.map((row) => openApproval(keyring, row, now));
}

export function openApproval(keyring: Keyring, row: ApprovalRow, now: number): Approval {
  const request: ApprovalRequest = JSON.parse(
    keyring.unseal(row.sealed_request, labelOf(row)).toString(),
  );
  const isOpen = row.state === 'pending' || row.state === 'approved';
  const state = isOpen && Date.parse(request.expires_at) <= now ? 'expired' : row.state;
  return { decision_id: row.decision_id, state, request_hash: approvalHash(request), request };
}

export async function insertApproval(
  { sql, now }: Moment,
  keyring: Keyring,
  entry: { id: string; subjectHash: string; request: ApprovalRequest; isToNotify: boolean },
): Promise<void> {
  const { id, subjectHash, request, isToNotify } = entry;
  const { agent, principal } = request;
  const label = labelOf({ decision_id: id, agent, principal });
  await sql.write(
    `INSERT INTO approvals (decision_id, agent, principal, subject_hash, sealed_request, state,
       created_at, expires_at, notify_at, notify_attempts)
     VALUES (?, ?, ?, ?, ?, 'pending', ?, ?, ?, 0)`,
    id,
    agent,
    principal,
    subjectHash,
    keyring.seal(Buffer.from(JSON.stringify(request)), label),
    now,
    Date.parse(request.expires_at),
    isToNotify ? now : null,
  );
}

export function setApprovalState({ sql }: Moment, id: string, state: ApprovalRow['state']) {
  return sql.write(
    'UPDATE approvals SET state = ?, notify_at = NULL WHERE decision_id = ?',
    state,
    id,
  );
}

function labelOf(row: Pick<ApprovalRow, 'decision_id' | 'agent' | 'principal'>): string {
  return `approval ${row.decision_id} for ${row.agent} by ${row.principal}`;
}
