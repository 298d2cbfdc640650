// Every grant goes this way, once, top to bottom:
//
//   authenticate → delegation → policy → [ charge budgets + append audit record ] → release
//
// All of it is one transaction, and the ledger hands back its result only after the commit.
import type { RecordedRequest } from '../protocol/audit.js';
import type { Decision, Reason } from '../protocol/decisions.js';
import { hasCode, toGatewayError } from '../protocol/errors.js';
import { hashJson } from '../protocol/json.js';
import { toRecorded } from '../protocol/recorded-requests.js';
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
import { excess } from './credentials/terms.js';
import { charge, type Place } from './ledger/charges.js';
import { findRelease, type Release, saveRelease } from './ledger/idempotency.js';
import { timeOrderedId } from './ledger/ids.js';
import type { Judgement } from './policy/evaluate.js';
import { runStep, type Step } from './step.js';
import { denial, type Weighing, weigh } from './weigh.js';

export interface Petition<Request extends ActionRequest = ActionRequest> {
  request: Request;
  selector: Selector;
}

/** One kind of grant: how its request is derived, and what it releases. */
export interface Grant<Released extends object, Request extends ActionRequest = ActionRequest> {
  tool: string;
  request: Request | Derivation<Request>;
  selector: Selector;
  idempotencyKey?: string;
  /** Set when the tool refuses this request whatever the policy says. */
  refusal?: Reason;
  /** Builds what is released, only once the request is allowed. It may throw a `Denial`. */
  release(step: Step, granted: Granted<Request>): Promise<Released>;
}

/** For a request that the arguments do not state, and that the enclave has to work out. */
export interface Derivation<Request extends ActionRequest> {
  /** What a record says while there is no request yet. */
  outline: RecordedRequest;
  /** The same for two calls that ask for the same thing. */
  identity: unknown;
  /** The forms that it can take, best first, and at least one. It may throw a `Denial`. */
  candidates(step: Step): Promise<Request[]>;
}

export interface Granted<Request extends ActionRequest = ActionRequest> {
  request: Request;
  delegation: Delegation;
  decisionId: string;
  charges: Place[];
}

/** Ends a call in a recorded denial, with nothing charged. */
export class Denial {
  readonly reasons: Reason[];

  constructor(...reasons: Reason[]) {
    this.reasons = reasons;
  }
}

interface Trial<Request extends ActionRequest> {
  request: Request;
  choice: Choice;
  weighing: Weighing;
}

export async function decide<Released extends object, Request extends ActionRequest>(
  call: AgentCall,
  grant: Grant<Released, Request>,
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
    const failure: Reason = { code: 'internal_error', message: toGatewayError(error).message };
    const reasons = error instanceof Denial ? error.reasons : [failure];
    return runStep(call, async (step) => conclude<Released>(step, grant, denial(reasons)));
  }
}

/** The pipeline without its last two steps. */
export async function dryRun<Request extends ActionRequest>(
  step: Step,
  { request, selector }: Petition<Request>,
): Promise<Trial<Request>> {
  const choice = await chooseDelegation(step, selector, (each) => excess(each, request));
  step.stopwatch?.lap('delegation');
  const weighing = choice.refusals
    ? denial(choice.refusals)
    : await weigh(step, choice.delegation, request);
  step.stopwatch?.lap('policy');
  return { request, choice, weighing };
}

async function decideIn<Released extends object, Request extends ActionRequest>(
  step: Step,
  grant: Grant<Released, Request>,
): Promise<Decision & Partial<Released>> {
  const { sql, now, caller, gateway } = step;
  const { tool, idempotencyKey: key } = grant;
  if (grant.refusal) return conclude<Released>(step, grant, denial([grant.refusal]));

  const retryKey = key === undefined ? undefined : { agent: caller.did, tool, key };
  const earlier =
    retryKey && (await findRelease<Decision & Released>(step, gateway.keyring, retryKey));
  if (earlier) return repeat(step, grant, earlier);

  const { request, choice, weighing } = await bestTrial(step, grant);
  const decision = conclude<Released>(step, { tool, request }, weighing, choice.delegation);
  if (choice.refusals || weighing.outcome !== 'allow') return decision;

  const { delegation } = choice;
  const { credential } = delegation;
  if (choice.isNew) await insertCredential(sql, credential, now);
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

/** The first form that is allowed, else the first that a person could approve, else the first. */
async function bestTrial<Request extends ActionRequest>(
  step: Step,
  { request: asked, selector }: Grant<object, Request>,
): Promise<Trial<Request>> {
  const trials: Trial<Request>[] = [];
  for (const request of 'candidates' in asked ? await asked.candidates(step) : [asked]) {
    const trial = await dryRun(step, { request, selector });
    if (trial.weighing.outcome === 'allow') return trial;
    trials.push(trial);
  }
  return (trials.find(({ weighing }) => weighing.outcome === 'pending') ??
    trials[0]) as Trial<Request>;
}

/** A retry gets the first answer again, as long as the authority behind it still stands. */
async function repeat<Released extends object, Request extends ActionRequest>(
  step: Step,
  grant: Grant<Released, Request>,
  earlier: Release<Decision & Released>,
): Promise<Decision & Partial<Released>> {
  if (earlier.requestHash !== hashOf(step, grant)) {
    const message =
      'This idempotency_key was used with other arguments. Repeat those exactly, or use a new key for a new request.';
    return conclude<Released>(step, grant, denial([{ code: 'idempotency_conflict', message }]));
  }
  const choice = await delegationById(step, earlier.credentialId);
  if (choice.refusals)
    return conclude<Released>(step, grant, denial(choice.refusals), choice.delegation);

  const details = { decision_id: earlier.result.decision_id, sid: step.caller.sid };
  step.record({ type: 'retry', agent: step.caller.did, details });
  return earlier.result;
}

/** The only maker of a grant's decisions, so that there is none without a record. */
function conclude<Released extends object>(
  { record, caller, policy, now }: Step,
  { tool, request }: Pick<Grant<object>, 'tool' | 'request'>,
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
    ...('outline' in request ? request.outline : toRecorded(request)),
    policy_revision: policy?.revision,
  });
  return decision as Decision & Partial<Released>;
}

/** Of the normalised request, so that 500 and "500" are the same arguments. */
function hashOf(
  { caller }: Step,
  { request, selector }: Pick<Grant<object>, 'request' | 'selector'>,
): string {
  return hashJson({
    ...('identity' in request ? { derivedFrom: request.identity } : identityOf(request)),
    signedBy: caller.key?.id,
    delegation: selector.id ?? selector.presented?.digest,
  });
}

function identityOf({ action, target, value, paramsHash }: ActionRequest) {
  return {
    action,
    target: [formatTarget(target), exactTarget(target)],
    value: value?.toString(),
    paramsHash,
  };
}
