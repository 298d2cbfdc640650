// Every grant goes this way, once, top to bottom:
//
//   authenticate → delegation → policy → [ charge budgets + append audit record ] → release
//
// All of it is one transaction, and the ledger hands back its result only after the commit.
import type { Decision, Reason } from '../protocol/decisions.js';
import { hasCode, toGatewayError } from '../protocol/errors.js';
import { hashJson } from '../protocol/json.js';
import { formatUsd } from '../protocol/money.js';
import type { ActionRequest } from '../protocol/requests.js';
import { exactTarget, formatTarget } from '../protocol/targets.js';
import type { AgentCall } from './calls.js';
import type { Delegation } from './credentials/chain.js';
import {
  type Choice,
  chooseDelegation,
  delegationById,
  type Selector,
} from './credentials/delegations.js';
import { insertCredential } from './credentials/store.js';
import { charge } from './ledger/charges.js';
import { findRelease, type Release, saveRelease } from './ledger/idempotency.js';
import { timeOrderedId } from './ledger/ids.js';
import type { Judgement } from './policy/evaluate.js';
import { runStep, type Step } from './step.js';
import { denial, type Weighing, weigh } from './weigh.js';

export interface Petition {
  request: ActionRequest;
  selector: Selector;
}

/** One kind of grant: how its request was derived, and what it releases. */
export interface Grant<Released extends object> extends Petition {
  tool: string;
  idempotencyKey?: string;
  /** Set when the tool refuses this request whatever the policy says. */
  refusal?: Reason;
  /** Builds what is released, only once the request is allowed. It may throw a `Denial`. */
  release(step: Step, delegation: Delegation, decisionId: string): Promise<Released>;
}

/** Turns an allowed request into a recorded denial, with nothing charged. */
export class Denial {
  readonly reason: Reason;

  constructor(reason: Reason) {
    this.reason = reason;
  }
}

export async function decide<Released extends object>(
  call: AgentCall,
  grant: Grant<Released>,
): Promise<Decision & Partial<Released>> {
  let isAuthenticated = false;
  try {
    return await runStep(call, (step) => {
      isAuthenticated = true;
      return decideIn(step, grant);
    });
  } catch (error) {
    if (!isAuthenticated || hasCode(error, 'ledger_unavailable')) throw error;
    // The transaction has been undone. What remains is to deny, on record.
    const { message } = toGatewayError(error);
    const reason = error instanceof Denial ? error.reason : { code: 'internal_error', message };
    return runStep(call, async (step) => conclude(step, grant, denial([reason as Reason])));
  }
}

/** The pipeline without its last two steps. */
export async function dryRun(
  step: Step,
  petition: Petition,
): Promise<{ choice: Choice; weighing: Weighing }> {
  const choice = await chooseDelegation(step, petition.selector, petition.request);
  step.stopwatch?.lap('delegation');
  const weighing = choice.refusals
    ? denial(choice.refusals)
    : await weigh(step, choice.delegation, petition.request);
  step.stopwatch?.lap('policy');
  return { choice, weighing };
}

async function decideIn<Released extends object>(
  step: Step,
  grant: Grant<Released>,
): Promise<Decision & Partial<Released>> {
  const { sql, now, caller, gateway } = step;
  const { tool, idempotencyKey: key, request } = grant;
  if (grant.refusal) return conclude(step, grant, denial([grant.refusal]));

  const retryKey = key === undefined ? undefined : { agent: caller.did, tool, key };
  const earlier =
    retryKey && (await findRelease<Decision & Released>(step, gateway.keyring, retryKey));
  if (earlier) return repeat(step, grant, earlier);

  const { choice, weighing } = await dryRun(step, grant);
  const decision = conclude(step, grant, weighing, choice.delegation);
  if (choice.refusals || weighing.outcome !== 'allow') return decision;

  const { credential } = choice.delegation;
  if (choice.isNew) await insertCredential(sql, credential, now);
  await charge(sql, weighing.accounts, { usd: request.value ?? 0n, requests: 1 }, now);
  step.stopwatch?.lap('charge');

  const released = await grant.release(step, choice.delegation, decision.decision_id);
  step.stopwatch?.lap('release');
  const result = Object.assign(decision, released);
  if (retryKey) {
    const release = { requestHash: hashOf(step, grant), credentialId: credential.id, result };
    await saveRelease(step, gateway.keyring, retryKey, release);
  }
  return result;
}

/** A retry gets the first answer again, as long as the authority behind it still stands. */
async function repeat<Released extends object>(
  step: Step,
  grant: Grant<Released>,
  earlier: Release<Decision & Released>,
): Promise<Decision & Partial<Released>> {
  if (earlier.requestHash !== hashOf(step, grant)) {
    const message =
      'This idempotency_key was used with other arguments. Repeat those exactly, or use a new key for a new request.';
    return conclude(step, grant, denial([{ code: 'idempotency_conflict', message }]));
  }
  const choice = await delegationById(step, earlier.credentialId);
  if (choice.refusals) return conclude(step, grant, denial(choice.refusals), choice.delegation);

  const details = { decision_id: earlier.result.decision_id, sid: step.caller.sid };
  step.record({ type: 'retry', agent: step.caller.did, details });
  return earlier.result;
}

/** The only maker of a grant's decisions, so that there is none without a record. */
function conclude<Released extends object>(
  { record, caller, policy, now }: Step,
  { tool, request }: Grant<Released>,
  { outcome, reasons }: Judgement,
  delegation?: Delegation,
): Decision & Partial<Released> {
  const decision: Decision = { decision: outcome, decision_id: timeOrderedId(now), reasons };
  record({
    type: 'decision',
    decision_id: decision.decision_id,
    decision: outcome,
    reasons,
    tool,
    agent: caller.did,
    agent_name: caller.name,
    sid: caller.sid,
    signed_by: caller.key?.id,
    principal: delegation?.principal,
    via: delegation?.via.length ? delegation.via : undefined,
    credential_id: delegation?.credential.id,
    action: request.actionAsSent,
    target: formatTarget(request.target),
    value_usd: request.value === undefined ? undefined : formatUsd(request.value),
    params_hash: request.paramsHash,
    policy_revision: policy?.revision,
  });
  return decision as Decision & Partial<Released>;
}

/** Of the normalised request, so that 500 and "500" are the same arguments. */
function hashOf({ caller }: Step, { request, selector }: Petition): string {
  const { action, target, value, paramsHash } = request;
  return hashJson({
    action,
    target: [formatTarget(target), exactTarget(target)],
    value: value?.toString(),
    paramsHash,
    signedBy: caller.key?.id,
    delegation: selector.id ?? selector.presented?.digest,
  });
}
