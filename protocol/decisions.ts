import { z } from 'zod';

/** Why a decision came out as it did. The codes are public API. */
export const reasonCodes = [
  'allowed_by_rule',
  'approval_required',
  'denied_by_rule',
  'no_matching_rule',
  'rule_cap_exceeded',
  'outside_schedule',
  'signature_required',
  'rule_error',
  'value_required',
  'fact_unavailable',
  'reputation_not_linked',
  'reputation_no_data',
  'reputation_link_broken',
  'policy_unavailable',
  'budget_exceeded',
  'frozen',

  'delegation_not_found',
  'delegation_ambiguous',
  'delegation_invalid',
  'delegation_conflict',
  'delegation_revoked',
  'delegation_expired',
  'delegation_not_yet_valid',
  'delegation_unverifiable',
  'issuer_not_trusted',
  'subject_mismatch',
  'action_not_delegated',
  'target_not_delegated',
  'chain_not_delegated',
  'delegation_cap_exceeded',

  'approved',
  'approval_pending',
  'approval_denied',
  'approval_expired',
  'approval_used',
  'approval_withdrawn',
  'approval_mismatch',
  'approval_not_found',
  'approval_too_large',
  'too_many_approvals',

  'challenge_malformed',
  'challenge_unavailable',
  'scheme_unsupported',
  'chain_unknown',
  'asset_unknown',
  'asset_mismatch',
  'amount_invalid',
  'seller_not_named',
  'seller_unproven',
  'allowance_exceeded',
  'allowance_ended',
  'wallet_missing',
  'egress_refused',
  'host_unresolved',
  'reserved_for_secret',

  'request_malformed',
  'request_unsupported',
  'request_unavailable',
  'request_expired',
  'client_unknown',
  'redirect_uri_mismatch',
  'pkce_required',
  'account_mismatch',
  'verifier_unproven',
  'query_unsatisfied',
  'holder_key_unavailable',

  'card_unavailable',
  'entry_exists',
  'entry_not_found',
  'entry_not_yours',
  'too_many_cards',

  'reserved_action',
  'idempotency_conflict',
  'row_damaged',
  'context_not_found',
  'field_not_found',
  'proof_only',
  'bound_not_allowed',
  'secret_missing',
  'predicate_false',
  'internal_error',
] as const;

export type ReasonCode = (typeof reasonCodes)[number];

export interface Reason {
  code: ReasonCode;
  message: string;
  /** The id of the rule or limit behind it. */
  rule?: string;
}

// On the wire a code is any string, so that an older client can read a newer gateway.
const reason = z.object({ code: z.string(), message: z.string(), rule: z.string().optional() });

export const decision = z.object({
  decision: z.enum(['allow', 'deny', 'pending']),
  decision_id: z.string(),
  reasons: z.array(reason),
  /** With "pending": until when a person can answer, and where. */
  approval: z.object({ expires_at: z.string(), url: z.string().optional() }).optional(),
});

export const budgetStatus = z.object({
  id: z.string(),
  per: z.string(),
  window: z.string(),
  max_usd: z.string().optional(),
  remaining_usd: z.string().optional(),
  max_requests: z.number().optional(),
  remaining_requests: z.number().optional(),
  resets_at: z.string().optional(),
});

export const weighedRule = z.object({
  id: z.string(),
  effect: z.string(),
  matched: z.boolean(),
  why: z.string().optional(),
});

export type Decision = z.infer<typeof decision>;
export type Outcome = Decision['decision'];
export type BudgetStatus = z.infer<typeof budgetStatus>;
export type WeighedRule = z.infer<typeof weighedRule>;
