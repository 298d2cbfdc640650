// An inquiry with an answer, in the form in which delegation and policy weigh it.
import { PRESENT_ACTION } from '../../protocol/presentations.js';
import { type ActionRequest, toActionRequest } from '../../protocol/requests.js';
import type { Delegation } from '../credentials/chain.js';
import { chooseDelegation, type Selector } from '../credentials/delegations.js';
import { excess } from '../credentials/terms.js';
import { Denial } from '../grant.js';
import { requireAgent } from '../identity/agent-store.js';
import type { Step } from '../step.js';
import { weigh } from '../weigh.js';
import { type Answer, answersTo, claimsIn, isBound } from './answers.js';
import { type Inquiry, refusal, type Verifier } from './inquiry.js';

export interface PresentationRequest<Asked extends Inquiry> extends ActionRequest {
  inquiry: Asked;
  answer: Answer;
}

export async function requestsFor<Asked extends Inquiry>(
  step: Step,
  selector: Selector,
  inquiry: Asked,
): Promise<PresentationRequest<Asked>[]> {
  const delegation = await delegationFor(step, selector, inquiry);
  const answers = await answersTo(step, inquiry, delegation, async (offer) => {
    const alone = requestOf(inquiry, new Map([['', offer]]));
    return (await weigh(step, delegation, alone)).outcome === 'allow';
  });
  const keepsOwnKey = (await requireAgent(step.sql, step.caller.did)).sealed_key === null;
  const possible = answers.filter((answer) => !(keepsOwnKey && isBound(answer)));
  if (possible.length > 0) {
    return possible.map((answer) => ({ ...requestOf(inquiry, answer), inquiry, answer }));
  }
  // That nothing fits says something too, so it is told only where presenting is allowed.
  await assertMayDealWith(step, selector, inquiry);
  if (!keepsOwnKey || !needsHolder(inquiry)) throw unsatisfied();
  throw refusal(
    'holder_key_unavailable',
    "This request wants its holder's signature. You keep your own key, so the gateway cannot make that. Nothing was sent.",
  );
}

/** Whether presenting nothing at all to this verifier, at this origin, would be denied. */
export async function assertMayDealWith(step: Step, selector: Selector, verifier: Verifier) {
  const delegation = await delegationFor(step, selector, verifier);
  const { outcome, reasons } = await weigh(step, delegation, requestOf(verifier));
  if (outcome === 'deny') throw new Denial(...reasons);
}

export function unsatisfied(): Denial {
  return refusal(
    'query_unsatisfied',
    'No valid credentials of yours answer this query, in a form that the verifier accepts. Nothing was sent.',
  );
}

function needsHolder({ wanted }: Inquiry): boolean {
  if (typeof wanted !== 'object') return wanted !== undefined;
  return wanted.credentials.some((query) => query.require_cryptographic_holder_binding);
}

async function delegationFor(step: Step, selector: Selector, verifier: Verifier) {
  const request = requestOf(verifier);
  const fits = (delegation: Delegation) => excess(delegation, request);
  const choice = await chooseDelegation(step, selector, fits);
  if (choice.refusals) throw new Denial(...choice.refusals);
  return choice.delegation;
}

/** It has no nonce, so that an approval outlasts the verifier's session. */
function requestOf({ clientId, target }: Verifier, answer: Answer = new Map()): ActionRequest {
  const offers = [...answer.values()];
  return toActionRequest({
    action: PRESENT_ACTION,
    target,
    params: {
      verifier: clientId,
      claims: claimsIn(answer),
      credentials: offers.map(({ disclosure }) => disclosure),
      identifies_agent: offers.some(({ identifiesAgent }) => identifiesAgent),
    },
  });
}
