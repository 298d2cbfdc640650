// Where an agent and a person are sent, while a request waits.
import type { Config } from '../../protocol/config.js';
import type { Decision, Reason } from '../../protocol/decisions.js';
import { APPROVAL_PAGE_PATH } from '../../protocol/paths.js';
import type { Question } from './asking.js';

const STILL_WAITING: Reason = {
  code: 'approval_pending',
  message: 'The person has been asked, and has not answered yet. Try again later.',
};

const READY: Reason = {
  code: 'approval_pending',
  message: 'The person has approved this. Repeat the request with this decision_id.',
};

export function pendingResult(config: Config, { approval, isNew }: Question): Decision {
  const { decision_id: id, state, request } = approval;
  const news = state === 'approved' ? READY : STILL_WAITING;
  return {
    decision: 'pending',
    decision_id: id,
    reasons: isNew ? request.reasons : [...request.reasons, news],
    approval: { expires_at: request.expires_at, url: approvalUrl(config, id) },
  };
}

/** Without `public_url` the enclave does not know. */
export function approvalUrl({ public_url: base }: Config, id: string): string | undefined {
  return base === undefined ? undefined : `${base}${APPROVAL_PAGE_PATH}${id}`;
}
