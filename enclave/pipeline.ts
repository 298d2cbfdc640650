// Every grant goes this way, once, top to bottom:
//
//   authenticate → delegation → policy → [ charge budgets + append audit record ] → release
//
// All of it is one transaction, and the ledger hands back its result only after the commit.
import type { Decision, Reason } from '../protocol/decisions.js';
import { hasCode, toGatewayError } from '../protocol/errors.js';
import { hashJson } from '../protocol/json.js';
import { toRecorded } from '../protocol/recorded-requests.js';
import type { ActionRequest } from '../protocol/requests.js';
import { exactTarget, formatTarget } from '../protocol/targets.js';
import { ask } from './approvals/asking.js';
import { pendingResult } from './approvals/page.js';
import { setApprovalState } from './approvals/store.js';
import { subjectOf, wishOf } from './approvals/subject.js';
import { Superseded } from './bundles/mark.js';
import type { AgentCall } from './calls.js';
import type { Delegation } from './credentials/chain.js';
import { insertCredential } from './credentials/store.js';
import { Denial, type Grant, type Petition } from './grant.js';
import { frozen } from './identity/freezes.js';
import { charge } from './ledger/charges.js';
import { findRelease, type Release, saveRelease } from './ledger/idempotency.js';
import { timeOrderedId } from './ledger/ids.js';
import { keepParticulars } from './ledger/particulars.js';
import { rehearse } from './rehearsal.js';
import { authorityBehind } from './retries.js';
import { runStep, type Step } from './step.js';
import { tryPetition } from './trial.js';
import { denial, lackOfBundle, type Weighing } from './weigh.js';

type Asked = Pick<Petition, 'tool' | 'request'>;

export async function decide<Released extends object, Request extends ActionRequest>(
  call: AgentCall,
  grant: Grant<Released, Request>,
): Promise<Decision & Partial<Released>> {
  const decision = await (call.isRehearsal ? rehearse(call, grant) : decideOnRecord(call, grant));
  return decision as Decision & Partial<Released>;
}

async function decideOnRecord<Request extends ActionRequest>(
  call: AgentCall,
  grant: Grant<object, Request>,
): Promise<Decision> {
  let isAuthenticated = false;
  try {
    return await runStep(call, (step) => {
      isAuthenticated = true;
      return decideIn(step, grant);
    });
  } catch (error) {
    if (error instanceof Superseded) throw error;
    if (!isAuthenticated || hasCode(error, 'ledger_unavailable')) throw error;
    // The transaction has been undone. What remains is to deny, on record.
    const code = hasCode(error, 'row_damaged') ? 'row_damaged' : 'internal_error';
    const failure: Reason = { code, message: toGatewayError(error).message };
    const reasons = error instanceof Denial ? error.reasons : [failure];
    return runStep(call, async (step) => conclude(step, grant, denial(reasons)));
  }
}

async function decideIn<Request extends ActionRequest>(
  step: Step,
  grant: Grant<object, Request>,
): Promise<Decision> {
  const { sql, now, caller, gateway } = step;
  const { tool, idempotencyKey: key } = grant;
  const refusal = lackOfBundle(step) ?? grant.refusal ?? (await frozen(step));
  if (refusal) return conclude(step, grant, denial([refusal]));

  const retryKey = key === undefined ? undefined : { agent: caller.did, tool, key };
  const earlier = retryKey && (await findRelease<Decision>(step, gateway.keyring, retryKey));
  if (earlier) return repeat(step, grant, earlier);

  const { request, choice, weighing, approval } = await tryPetition(step, grant);
  if (choice.refusals || weighing.outcome === 'deny') {
    return conclude(step, { tool, request }, weighing, { delegation: choice.delegation });
  }
  const { delegation } = choice;
  if (weighing.outcome === 'pending') return putToPerson(step, tool, request, weighing, delegation);

  const approvalId = approval?.state === 'approved' ? approval.decision_id : undefined;
  const decision = await conclude(step, { tool, request }, weighing, { delegation, approvalId });
  const { credential } = delegation;
  if (choice.isNew) await insertCredential(sql, credential, now);
  if (approval) await setApprovalState(step, approval.decision_id, 'used');
  const usage = { usd: request.value ?? 0n, requests: 1 };
  const charges = await charge(sql, weighing.accounts, usage, now);
  step.stopwatch?.lap('charge');

  const decisionId = decision.decision_id;
  const released = await grant.release(step, { request, delegation, decisionId, charges });
  step.stopwatch?.lap('release');
  const result = Object.assign(decision, released);
  if (retryKey) {
    const release = { requestHash: hashOf(step, grant), credentialId: credential.id, result };
    await saveRelease(step, gateway.keyring, retryKey, release);
  }
  return result;
}

/** Answers at once. The agent comes back with the decision's id when the person has answered. */
async function putToPerson(
  step: Step,
  tool: string,
  request: ActionRequest,
  judgement: Weighing,
  delegation: Delegation,
): Promise<Decision> {
  const subject = subjectOf(wishOf(step.caller, tool, request), delegation);
  const asked = await ask(step, subject, judgement.reasons);
  if (asked.refusal) {
    const refused = { ...denial([asked.refusal]), facts: judgement.facts };
    return conclude(step, { tool, request }, refused, { delegation });
  }

  const id = asked.approval.decision_id;
  if (asked.isNew) await conclude(step, { tool, request }, judgement, { delegation, id });
  else recordRetry(step, id);
  return pendingResult(step.settings.config, asked);
}

/** A retry gets the first answer again, as long as the authority behind it still stands. */
async function repeat(
  step: Step,
  petition: Petition,
  earlier: Release<Decision>,
): Promise<Decision> {
  if (earlier.requestHash !== hashOf(step, petition)) {
    const message =
      'This idempotency_key was used with other arguments. Repeat those exactly, or use a new key for a new request.';
    return conclude(step, petition, denial([{ code: 'idempotency_conflict', message }]));
  }
  const { refusals, delegation } = await authorityBehind(step, petition.tool, earlier.credentialId);
  if (refusals) return conclude(step, petition, denial(refusals), { delegation });

  recordRetry(step, earlier.result.decision_id);
  return earlier.result;
}

function recordRetry({ record, caller }: Step, decisionId: string): void {
  record({
    type: 'retry',
    agent: caller.did,
    details: { decision_id: decisionId, sid: caller.sid },
  });
}

/** The only maker of a grant's decisions, so that there is none without a record. */
async function conclude(
  step: Step,
  { tool, request }: Asked,
  { outcome, reasons, facts }: Weighing,
  basis: { delegation?: Delegation; approvalId?: string; id?: string } = {},
): Promise<Decision> {
  const { record, caller, policy, now } = step;
  const { delegation, approvalId, id = timeOrderedId(now) } = basis;
  record({
    type: 'decision',
    decision_id: id,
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
    approval: approvalId,
    ...('outline' in request ? request.outline : toRecorded(request)),
    policy_revision: policy?.revision,
    bundle: step.gateway.bundle,
    steps_us: step.stopwatch,
  });
  if (facts) await keepParticulars(step, id, facts);
  return { decision: outcome, decision_id: id, reasons };
}

/** Of the normalised request, so that 500 and "500" are the same arguments. */
function hashOf({ caller }: Step, { request, selector }: Petition): string {
  return hashJson({
    ...('identity' in request ? { derivedFrom: request.identity } : identityOf(request)),
    signedBy: caller.key?.id,
    delegation: selector.id ?? selector.presented?.digest,
  });
}

function identityOf({ action, target, method, value, paramsHash, terms }: ActionRequest) {
  return {
    action,
    target: [formatTarget(target), exactTarget(target)],
    method,
    value: value?.toString(),
    paramsHash,
    terms,
  };
}
