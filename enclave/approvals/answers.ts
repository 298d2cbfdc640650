// The principal's side: seeing what is asked, and answering.
import type { Approval } from '../../protocol/approvals.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { PrincipalCall } from '../identity/principals.js';
import type { Keyring } from '../keys/keyring.js';
import type { Transaction } from '../ledger/ledger.js';
import { findApprovals, setApprovalState } from './store.js';

export interface Answer extends OperationArguments<'approval.answer'> {
  /** Whose answer it is, as the caller has verified. Only a denial may come from someone else. */
  principal: string | undefined;
  /** What shows that, for the record. */
  evidence: JsonObject;
}

export function listApprovals(
  { gateway: { ledger, keyring }, principal }: PrincipalCall,
  query: OperationArguments<'approval.list'>,
): Promise<Approval[]> {
  return findApprovals({ sql: ledger.reader, now: Date.now() }, keyring, { ...query, principal });
}

export function answerApproval(
  { gateway: { ledger, keyring }, principal, signature }: PrincipalCall,
  args: OperationArguments<'approval.answer'>,
): Promise<Approval> {
  const answer = { ...args, principal, evidence: { signature } };
  return ledger.transact((transaction) => settleApproval(transaction, keyring, answer));
}

/** A yes can be taken back until it is used. A no is final, so an old yes cannot be replayed over it. */
export async function settleApproval(
  transaction: Transaction,
  keyring: Keyring,
  { decision_id: id, request_hash: hash, verdict, principal, evidence }: Answer,
): Promise<Approval> {
  const [approval] = await findApprovals(transaction, keyring, {
    decision_id: id,
    principal,
    limit: 1,
  });
  if (approval === undefined || (verdict === 'approve' && principal === undefined)) {
    throw new GatewayError('not_found', `No request ${quote(id)} was put to this principal.`);
  }
  if (approval.request_hash !== hash) {
    throw new GatewayError('signature_invalid', 'The answer is to another request than this one.');
  }
  const state = verdict === 'approve' ? 'approved' : 'denied';
  if (approval.state === state) return approval;
  if (approval.state !== 'pending' && approval.state !== 'approved') {
    throw new GatewayError('approval_closed', `It is too late: the request is ${approval.state}.`);
  }

  await setApprovalState(transaction, approval.decision_id, state);
  transaction.record({
    type: 'approval',
    agent: approval.request.agent,
    details: {
      decision_id: approval.decision_id,
      verdict,
      principal,
      request_hash: hash,
      ...evidence,
    },
  });
  return { ...approval, state };
}
