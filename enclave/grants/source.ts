// `get_context` on a source. The pipeline releases only the right to read it, so whatever the
// source says, and whether or not a statement holds, the request has been counted.
import type { JsonObject } from '../../protocol/json.js';
import type { Question } from '../../protocol/predicates.js';
import { type ActionRequest, toActionRequest } from '../../protocol/requests.js';
import { contextTarget } from '../../protocol/targets.js';
import type { ContextReading } from '../../protocol/tools.js';
import type { AgentCall } from '../calls.js';
import type { Petition } from '../grant.js';
import { identify } from '../identity/authenticate.js';
import { decide } from '../pipeline.js';
import { Prover } from '../predicates/prover.js';
import type { Errand } from '../sources/answers.js';
import { runErrand } from '../sources/errand.js';
import { openAccess } from '../sources/permission.js';

export interface Inquiry extends Omit<Petition, 'request'> {
  name: string;
  question: Question | undefined;
}

export async function consultSource(call: AgentCall, inquiry: Inquiry): Promise<ContextReading> {
  const consult = () => decideAndRead(call, inquiry);
  if (inquiry.question === undefined) return consult();
  const { did } = await identify(call.gateway.ledger.reader, call.claim);
  return Prover.of(call.gateway).queue.withPlace(did, consult);
}

async function decideAndRead(
  call: AgentCall,
  { name, question, ...petition }: Inquiry,
): Promise<ContextReading> {
  let errand: Errand | undefined;
  const decision = await decide(call, {
    ...petition,
    request: requestOf(name, question),
    release: async (step, { delegation, decisionId }) => {
      const access = await openAccess(step, name, delegation.principal, question?.predicate);
      errand = { ...access, decisionId };
      return {};
    },
  });
  // A step can be undone after its release, so only the committed decision's id tells.
  if (errand?.decisionId !== decision.decision_id) return decision;
  return { ...decision, ...(await runErrand(call.gateway, errand, question)) };
}

/** It has no nonce, so that an approval outlasts the relying party's session. */
export function requestOf(
  name: string,
  question: Omit<Question, 'nonce'> | undefined,
): ActionRequest {
  const params = question && paramsOf(question);
  return toActionRequest({ action: 'get_context', target: contextTarget(name), params });
}

/** A bound has so few digits that its double stands for it alone. */
function paramsOf({
  predicate: { field, at_least, at_most },
  audience,
}: Omit<Question, 'nonce'>): JsonObject {
  return {
    field,
    ...(at_least !== undefined && { at_least: Number(at_least) }),
    ...(at_most !== undefined && { at_most: Number(at_most) }),
    audience,
  };
}
