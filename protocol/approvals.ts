// What a person is asked to approve, and how the question and the answer are bound to each other.
import { z } from 'zod';
import type { Decision, Reason } from './decisions.js';
import { hashJson, isObject, type JsonObject } from './json.js';
import { oneOf, section, wholeNumber } from './shapes.js';
import * as values from './values.js';

/** What an agent wants, in full. An approval serves only a request with this very subject. */
export interface ApprovalSubject {
  agent: string;
  agent_name: string;
  principal: string;
  credential_id: string;
  /** The key with which the agent signed its request. */
  signed_by?: string;
  tool: string;
  action: string;
  /** With a URL's query. */
  target: string;
  method?: string;
  value_usd?: string;
  params: JsonObject;
  /** What else the grant is bound to, such as the body of an API call. */
  terms?: JsonObject;
  seller?: { url?: string; proven: boolean };
}

/** All that the principal's signature covers. */
export interface ApprovalRequest extends ApprovalSubject {
  gateway: string;
  policy_revision?: string;
  /** The rules that ask. */
  reasons: Reason[];
  created_at: string;
  expires_at: string;
  /** Drawn by the enclave, so that nobody else can foresee the hash. */
  salt: string;
}

const APPROVAL_STATES = ['pending', 'approved', 'denied', 'used', 'withdrawn', 'expired'] as const;

export type ApprovalState = (typeof APPROVAL_STATES)[number];
export type ApprovalVerdict = 'approve' | 'deny';

export interface Approval {
  decision_id: string;
  state: ApprovalState;
  request_hash: string;
  request: ApprovalRequest;
}

export const approvalOperations = {
  'approval.list': section({
    decision_id: values.label.optional(),
    state: oneOf(...APPROVAL_STATES).optional(),
    limit: wholeNumber(1, 200).default(200),
  }),
  'approval.answer': section({
    decision_id: values.label,
    request_hash: z.string().max(64),
    verdict: z.enum(['approve', 'deny']),
  }),
};

export interface ApprovalResults {
  'approval.list': Approval[];
  'approval.answer': Approval;
}

/** The decision in a tool's result that waits for a person. A call that met a 402 has its payment's. */
export function pendingIn(result: JsonObject): Required<Decision> | undefined {
  return [result, result.payment].find(
    (each) => isObject(each) && each.decision === 'pending' && isObject(each.approval),
  ) as Required<Decision> | undefined;
}

export function approvalHash(request: ApprovalRequest): string {
  return hashJson(request);
}

/**
 * A version 7 UUID whose 74 free bits are the start of the hash. So whoever knows the id can tell
 * whether they are being shown the request that it was given to.
 */
export function approvalId(request: ApprovalRequest): string {
  const time = Date.parse(request.created_at).toString(16).padStart(12, '0');
  const hash = approvalHash(request);
  const variant = (8 + (Number.parseInt(hash.charAt(3), 16) % 4)).toString(16);
  const groups = [`7${hash.slice(0, 3)}`, `${variant}${hash.slice(4, 7)}`, hash.slice(7, 19)];
  return [time.slice(0, 8), time.slice(8), ...groups].join('-');
}
