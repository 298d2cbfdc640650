// What an approval does for the request that an agent repeats with its id.
import type { Approval } from '../../protocol/approvals.js';
import type { Reason } from '../../protocol/decisions.js';
import { quote } from '../../protocol/errors.js';
import type { Step } from '../step.js';
import { findApprovals } from './store.js';

const ASK_AGAIN = 'Repeat the request without decision_id to ask again.';

const REFUSALS: Partial<Record<Approval['state'], Reason>> = {
  denied: {
    code: 'approval_denied',
    message: 'The person you act for said no. Do not act, and do not ask again.',
  },
  expired: { code: 'approval_expired', message: `The approval has expired. ${ASK_AGAIN}` },
  withdrawn: { code: 'approval_withdrawn', message: `You canceled this request. ${ASK_AGAIN}` },
  used: {
    code: 'approval_used',
    message: `The approval has been used, and works once. ${ASK_AGAIN}`,
  },
};

/** The approval if it is pending or approved. Another agent's reads as one that does not exist. */
export async function approvalToUse(step: Step, id: string): Promise<Approval | Reason> {
  const query = { decision_id: id, agent: step.caller.did, limit: 1 };
  const [approval] = await findApprovals(step, step.gateway.keyring, query);
  if (approval !== undefined) return REFUSALS[approval.state] ?? approval;
  const message = `No request of yours was pending under the decision_id ${quote(id)}. ${ASK_AGAIN}`;
  return { code: 'approval_not_found', message };
}

export function mismatch(member: string): Reason {
  const message = `This request differs in its ${member} from the one that was put to the person. That approval is untouched: repeat the request exactly, or leave out decision_id to ask anew.`;
  return { code: 'approval_mismatch', message };
}
