// Puts a request to the principal, at a pace that a person can bear.
import { randomBytes } from 'node:crypto';
import {
  type Approval,
  type ApprovalRequest,
  type ApprovalSubject,
  approvalId,
} from '../../protocol/approvals.js';
import type { Reason } from '../../protocol/decisions.js';
import { canonicalJson, sha256Hex } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { formatTimestamp, HOUR } from '../../protocol/time.js';
import type { Step } from '../step.js';
import { approvalRows, insertApproval, openApproval } from './store.js';

export interface Question {
  approval: Omit<Approval, 'request_hash'>;
  isNew: boolean;
  refusal?: undefined;
}

/** The same request is the same question, until its answer is a no or has been used. */
export async function ask(
  step: Step,
  subject: ApprovalSubject,
  reasons: Reason[],
): Promise<Question | { refusal: Reason }> {
  const { sql, now, gateway, settings, policy } = step;
  const text = canonicalJson(subject);
  if (Buffer.byteLength(text) > limits.approvalBytes) {
    const message = `This needs a person's approval, and is over the limit of ${formatBytes(limits.approvalBytes)} that a person is asked to read. Ask for less at once.`;
    return { refusal: { code: 'approval_too_large', message } };
  }

  const subjectHash = sha256Hex(text);
  const waiting = await approvalRows.all(
    sql,
    { agent: subject.agent, subject_hash: subjectHash },
    "AND expires_at > ? AND state IN ('pending', 'approved')",
    now,
  );
  const same = waiting
    .map((row) => openApproval(gateway.keyring, row, now))
    .find(({ request }) => isAskedByAll(request, reasons));
  if (same) return { approval: same, isNew: false };

  const refusal = await tooMany(step);
  if (refusal) return { refusal };

  const { lifetime, webhook } = settings.config.approvals;
  const request: ApprovalRequest = {
    ...subject,
    gateway: gateway.keyring.did,
    policy_revision: policy?.revision,
    reasons,
    created_at: new Date(now).toISOString(),
    expires_at: formatTimestamp(now + lifetime),
    salt: randomBytes(16).toString('base64url'),
  };
  const id = approvalId(request);
  const isToNotify = webhook !== undefined;
  await insertApproval(step, gateway.keyring, { id, subjectHash, request, isToNotify });
  return { approval: { decision_id: id, state: 'pending', request }, isNew: true };
}

/** Whether the person was shown every rule that asks now. One added since is a new question. */
export function isAskedByAll(request: ApprovalRequest, reasons: Reason[]): boolean {
  return reasons.every(({ rule }) => request.reasons.some((shown) => shown.rule === rule));
}

async function tooMany({ sql, now, caller, settings }: Step): Promise<Reason | undefined> {
  const { max_pending: maxPending, max_per_hour: maxPerHour } = settings.config.approvals;
  const counts = await sql.get<{ pending: number; recent: number }>(
    `SELECT COUNT(CASE WHEN state = 'pending' AND expires_at > ? THEN 1 END) AS pending,
       COUNT(CASE WHEN created_at > ? THEN 1 END) AS recent
     FROM approvals WHERE agent = ? AND expires_at > ?`,
    now,
    now - HOUR,
    caller.did,
    now - HOUR,
  );
  const { pending = 0, recent = 0 } = counts ?? {};
  if (pending < maxPending && recent < maxPerHour) return undefined;
  const message =
    pending >= maxPending
      ? `${pending} of your requests are waiting for a person already. Wait until they are answered.`
      : `You have asked a person ${recent} times in an hour, which is the limit. Try again later.`;
  return { code: 'too_many_approvals', message };
}
