import type { ApprovalRequest, ApprovalSubject } from '../../protocol/approvals.js';
import { hashJson } from '../../protocol/json.js';
import { formatUsd } from '../../protocol/money.js';
import type { ActionRequest } from '../../protocol/requests.js';
import { exactTarget, formatTarget } from '../../protocol/targets.js';
import type { Delegation } from '../credentials/chain.js';
import type { Caller } from '../identity/authenticate.js';

/** The part of a subject that the request alone decides. */
export type Wish = Omit<ApprovalSubject, 'principal' | 'credential_id'>;

export function wishOf(caller: Caller, tool: string, request: ActionRequest): Wish {
  const { actionAsSent, target, method, value, params, terms, seller } = request;
  return {
    agent: caller.did,
    agent_name: caller.name,
    signed_by: caller.key?.id,
    tool,
    action: actionAsSent,
    target: target.kind === 'url' ? exactTarget(target) : formatTarget(target),
    method,
    value_usd: value === undefined ? undefined : formatUsd(value),
    params,
    terms,
    seller: seller && { url: seller.url && exactTarget(seller.url), proven: seller.isProven },
  };
}

export function subjectOf(wish: Wish, { principal, credential }: Delegation): ApprovalSubject {
  return { ...wish, principal, credential_id: credential.id };
}

/** The first member in which a request differs from the one that was put to the person. */
export function difference(
  asked: ApprovalRequest,
  now: Wish | ApprovalSubject,
): string | undefined {
  return Object.entries(now).find(
    ([member, value]) =>
      hashJson([value ?? null]) !== hashJson([asked[member as keyof ApprovalSubject] ?? null]),
  )?.[0];
}
