import {
  type Approval,
  type ApprovalRequest,
  type ApprovalState,
  approvalHash,
} from '../../protocol/approvals.js';
import type { Keyring } from '../keys/keyring.js';
import type { SqlValue } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';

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

export const approvalRows = taggedTable<ApprovalRow>('approvals');

export interface ApprovalQuery {
  decision_id?: string;
  agent?: string;
  principal?: string;
  state?: ApprovalState;
  limit: number;
}

/** Newest first. A damaged one is refused if it is asked for by its id, and otherwise left out. */
export async function findApprovals(
  { sql, now }: Moment,
  keyring: Keyring,
  { decision_id: id, agent, principal, state, limit }: ApprovalQuery,
): Promise<Approval[]> {
  const isOpen = state === 'pending' || state === 'approved';
  const conditions = Object.entries({
    'AND expires_at > ?': isOpen ? now : undefined,
    "AND state IN ('pending', 'approved') AND expires_at <= ?":
      state === 'expired' ? now : undefined,
  }).filter(([, value]) => value !== undefined);

  const stored = state === 'expired' ? undefined : state;
  const where = { decision_id: id?.toLowerCase(), agent, principal, state: stored };
  const rows = await approvalRows.inspect(
    sql,
    where,
    `${conditions.map(([test]) => test).join(' ')} ORDER BY decision_id DESC LIMIT ?`,
    ...conditions.map(([, value]) => value as SqlValue),
    limit,
  );
  return rows
    .filter((row) => id !== undefined || approvalRows.isSound(sql, row))
    .map((row) => openApproval(keyring, approvalRows.verify(sql, row, where), now))
    .filter((approval) => approval.state === (state ?? approval.state));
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
  await approvalRows.insert(sql, {
    decision_id: id,
    agent,
    principal,
    subject_hash: subjectHash,
    sealed_request: keyring.seal(Buffer.from(JSON.stringify(request)), label),
    state: 'pending',
    created_at: now,
    expires_at: Date.parse(request.expires_at),
    notify_at: isToNotify ? now : null,
    notify_attempts: 0,
  });
}

export function setApprovalState({ sql }: Moment, id: string, state: ApprovalRow['state']) {
  return approvalRows.update(sql, { decision_id: id }, { state, notify_at: null });
}

function labelOf(row: Pick<ApprovalRow, 'decision_id' | 'agent' | 'principal'>): string {
  return `approval ${row.decision_id} for ${row.agent} by ${row.principal}`;
}
