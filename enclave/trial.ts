// The middle of the pipeline: a delegation, the policy and, where that asks, the person.
import type { Approval } from '../protocol/approvals.js';
import type { Reason } from '../protocol/decisions.js';
import type { ActionRequest } from '../protocol/requests.js';
import { isAskedByAll } from './approvals/asking.js';
import { difference, subjectOf, wishOf } from './approvals/subject.js';
import { approvalToUse, mismatch } from './approvals/using.js';
import { type Choice, chooseDelegation, type Selector } from './credentials/delegations.js';
import { excess } from './credentials/terms.js';
import { Denial, type Petition } from './grant.js';
import type { Step } from './step.js';
import { denial, type Weighing, weigh } from './weigh.js';

/** How a request fares. Reaching this changes nothing. */
export interface Trial<Request extends ActionRequest> {
  request: Request;
  choice: Choice;
  weighing: Weighing;
  /** The one that the agent brought, if it is for this very request. */
  approval?: Approval;
}

export async function tryPetition<Request extends ActionRequest>(
  step: Step,
  petition: Petition<Request>,
): Promise<Trial<Request>> {
  const { tool, request: asked, selector, approvalId } = petition;
  const approval = approvalId === undefined ? undefined : await approvalToUse(step, approvalId);
  if (approval && 'code' in approval) throw new Denial(approval);

  const candidates = 'candidates' in asked ? await asked.candidates(step) : [asked];
  if (approval === undefined) return tryEach(step, candidates, selector);

  const differences = candidates.map((each) =>
    difference(approval.request, wishOf(step.caller, tool, each)),
  );
  const request = candidates[differences.indexOf(undefined)];
  if (request === undefined) throw new Denial(mismatch(differences[0] as string));
  return tryApproved(step, tool, await tryOne(step, request, selector), approval);
}

/** The first form that is allowed, else the first that a person could approve, else the first. */
async function tryEach<Request extends ActionRequest>(
  step: Step,
  candidates: Request[],
  selector: Selector,
): Promise<Trial<Request>> {
  const trials: Trial<Request>[] = [];
  for (const request of candidates) {
    const trial = await tryOne(step, request, selector);
    if (trial.weighing.outcome === 'allow') return trial;
    trials.push(trial);
  }
  const approvable = trials.find(({ weighing }) => weighing.outcome === 'pending');
  return (approvable ?? trials[0]) as Trial<Request>;
}

async function tryOne<Request extends ActionRequest>(
  step: Step,
  request: Request,
  selector: Selector,
): Promise<Trial<Request>> {
  const choice = await chooseDelegation(step, selector, (each) => excess(each, request));
  step.stopwatch?.lap('delegation');
  const weighing = choice.refusals
    ? denial(choice.refusals)
    : await weigh(step, choice.delegation, request);
  step.stopwatch?.lap('policy');
  return { request, choice, weighing };
}

/** An approval answers the rules that ask. It overrides no denial, and widens nothing. */
function tryApproved<Request extends ActionRequest>(
  { caller }: Step,
  tool: string,
  trial: Trial<Request>,
  approval: Approval,
): Trial<Request> {
  const { request, choice, weighing } = trial;
  if (choice.refusals || weighing.outcome === 'deny') return trial;
  const subject = subjectOf(wishOf(caller, tool, request), choice.delegation);
  const differing = difference(approval.request, subject);
  if (differing) return { ...trial, weighing: denial([mismatch(differing)]) };

  if (weighing.outcome === 'allow') return { ...trial, approval };
  if (approval.state !== 'approved' || !isAskedByAll(approval.request, weighing.reasons))
    return trial;
  const reasons = weighing.reasons.map(
    ({ rule }): Reason => ({
      code: 'approved',
      message: 'The person you act for approved this.',
      rule,
    }),
  );
  return { ...trial, approval, weighing: { ...weighing, outcome: 'allow', reasons } };
}
