// `call_api`: the enclave makes a request for an agent, with secrets that the agent never sees.
// What the pipeline releases is only the right to make it, and that stays in this process.
import type { Decision, Reason } from '../../protocol/decisions.js';
import { hasCode, quote } from '../../protocol/errors.js';
import { formatTarget, type UrlTarget } from '../../protocol/targets.js';
import type { ToolArguments, ToolResult } from '../../protocol/tools.js';
import { type Answer, findAnswer, forgetAnswer } from '../api/answers.js';
import { type Errand, runErrand } from '../api/errand.js';
import { type ApiRequest, apiRequestOf } from '../api/request.js';
import type { AgentCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import { Denial, type Grant, type Granted } from '../grant.js';
import { afterAuthentication } from '../identity/authenticate.js';
import { decide } from '../pipeline.js';
import { matchReason } from '../policy/evaluate.js';
import { runStep, type Step } from '../step.js';
import { tryPetition } from '../trial.js';
import { openSecrets, usurperIn } from '../vault/attach.js';

type Arguments = ToolArguments<'call_api'>;
type Result = ToolResult<'call_api'>;

const OUTCOME_UNKNOWN = {
  code: 'outcome_unknown',
  message:
    'This call was started, and is not made twice. It is still under way, was cut off, or its answer is no longer kept. Retry in a minute with the same idempotency_key, or check with the API before you use a new one.',
};

export function callApi(call: AgentCall, args: Arguments): Promise<Result> {
  // An approved call is kept as if it had a key, since it may have to wait for its payment too.
  const key = args.idempotency_key ?? (args.decision_id && `approved ${args.decision_id}`);
  return decideCall(call, args, key);
}

async function decideCall(call: AgentCall, args: Arguments, key?: string): Promise<Result> {
  const request = apiRequestOf(args);
  const selector = { id: args.credential_id };
  let released: Errand | undefined;
  const grant: Grant<object, ApiRequest> = {
    tool: 'call_api',
    request,
    selector,
    idempotencyKey: key,
    approvalId: args.decision_id,
    refusal: await plainRefusal(call.gateway, request.target),
    release: async (step, granted) => {
      released = await prepare(step, granted);
      return {};
    },
  };
  const decision = await decide(call, grant);
  if (decision.decision !== 'allow' || call.isRehearsal) return decision;

  const later = { ...call, claim: afterAuthentication(call.claim), stopwatch: undefined };
  const { decision_id: id } = decision;
  // A step can be undone after its release, so only the committed decision's id tells.
  const next =
    released?.decisionId === id
      ? released
      : await recall(later, request, decision, args.payment_decision_id);

  if (next instanceof Denial) return decide(later, { ...grant, refusal: next.reasons[0] });
  if (next !== undefined && 'secrets' in next) {
    // The call has one principal's secrets, and so is paid from no other's wallet.
    const payment = {
      selector: { ...selector, principal: next.principal },
      approvalId: args.payment_decision_id,
    };
    const outcome = await runErrand(later, next, { payment, keepsAnswer: key !== undefined });
    return { ...decision, ...outcome };
  }
  // With no key of the agent's own this is no retry, but a second use of an approval.
  if (args.idempotency_key === undefined) return decideCall(later, args);
  return { ...decision, ...(next?.outcome ?? { failure: OUTCOME_UNKNOWN }) };
}

/** Comes before the policy, so that no person is asked about a call that cannot be made. */
async function plainRefusal({ settings }: Gateway, url: UrlTarget): Promise<Reason | undefined> {
  const why = (await settings.egress()).objectionTo(new URL(url.origin));
  if (why === undefined) return undefined;
  return { code: 'egress_refused', message: `${formatTarget(url)} was not contacted: ${why}.` };
}

async function prepare(
  step: Step,
  { request, delegation, decisionId }: Omit<Granted<ApiRequest>, 'charges'>,
): Promise<Errand> {
  const { target, headers } = request;
  assertReachable(step, target);
  const { principal, credential } = delegation;
  const secrets = await openSecrets(step, principal, target.origin);
  const usurper = usurperIn({ query: target.query, headers }, secrets);
  if (usurper !== undefined) {
    const message = `The gateway puts a secret in ${quote(usurper)} itself. Leave it out.`;
    throw new Denial({ code: 'reserved_for_secret', message });
  }
  const agent = step.caller.did;
  return { decisionId, credentialId: credential.id, agent, principal, request, secrets };
}

/** Only for a request that is allowed, since looking a name up can itself carry data out. */
function assertReachable({ settings, outside }: Step, url: UrlTarget): void {
  const find = async () => {
    try {
      await (await settings.egress()).vet(formatTarget(url));
    } catch (error) {
      if (!hasCode(error, 'egress_refused', 'fetch_failed')) throw error;
      const code = error.code === 'fetch_failed' ? 'host_unresolved' : 'egress_refused';
      throw new Denial({ code, message: error.message });
    }
  };
  outside([{ key: 'egress', find }]);
}

/** A retry gets the stored answer, unless it brings the approval that the call stopped for. */
function recall(
  call: AgentCall,
  request: ApiRequest,
  { decision_id: decisionId, reasons }: Decision,
  approvalId: string | undefined,
): Promise<Answer | Errand | Denial | undefined> {
  const look = async (step: Step) => {
    const answer = await findAnswer(step.sql, step.gateway.keyring, decisionId);
    if (answer?.unpaid === undefined || answer.unpaid.approvalId !== approvalId) return answer;

    const delegation = await standingDelegation(step, request, answer.credentialId, reasons);
    const errand = await prepare(step, { request, delegation, decisionId });
    // Whoever comes at the same time now finds a call that is under way.
    await forgetAnswer(step.sql, decisionId);
    return { ...errand, unpaid: answer.unpaid };
  };
  return runStep(call, look).catch((error) => {
    if (error instanceof Denial) return error;
    throw error;
  });
}

/** The call has had its approval and its charge. Anything else that denies it or asks now counts. */
async function standingDelegation(
  step: Step,
  request: ApiRequest,
  id: string,
  granted: Decision['reasons'],
) {
  const petition = { tool: 'call_api', request, selector: { id } };
  const { choice, weighing } = await tryPetition(step, petition);
  if (choice.refusals) throw new Denial(...choice.refusals);
  const denials = weighing.outcome === 'deny' ? weighing.reasons : [];
  const objections = denials.filter(({ code }) => code !== 'budget_exceeded');
  if (objections.length > 0) throw new Denial(...objections);

  // From the rules themselves, since a budget's refusal takes the place of their reasons.
  const unasked = weighing.rules.find(
    ({ rule: { id, effect }, match }) =>
      effect === 'ask' &&
      match.result === 'match' &&
      !granted.some(({ code, rule }) => code === 'approved' && rule === id),
  );
  if (unasked) throw new Denial(matchReason(unasked.rule));
  return choice.delegation;
}
