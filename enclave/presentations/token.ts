// Builds the `vp_token` of a request that has been allowed.
import type { VpToken } from '../../protocol/presentations.js';
import type { Granted } from '../grant.js';
import { agentKey, requireAgent } from '../identity/agent-store.js';
import { signerOf } from '../keys/sign-credential.js';
import type { Step } from '../step.js';
import { hasValues, isBound } from './answers.js';
import type { Inquiry } from './inquiry.js';
import type { Holder } from './offers.js';
import { type PresentationRequest, unsatisfied } from './requests.js';

export async function buildToken(step: Step, request: PresentationRequest<Inquiry>) {
  const { inquiry, answer, paramsHash } = request;
  if (answer.size === 0) return undefined;
  if (!hasValues(answer)) throw unsatisfied();

  const holder = isBound(answer) ? await holderOf(step) : undefined;
  const binding = { nonce: inquiry.nonce as string, audience: inquiry.clientId, holder };
  const find = async (): Promise<VpToken> => {
    const entries = [...answer].map(async ([id, offer]) => [id, [await offer.present(binding)]]);
    return Object.fromEntries(await Promise.all(entries));
  };
  // By what was weighed, in case the step comes to another answer when it is run again.
  return step.outside([{ key: `vp_token ${paramsHash} ${[...answer.keys()]}`, find }])[0];
}

/** A decision's record has only the hash of its params, so this one says what was disclosed. */
export function recordDisclosure(
  { record, caller }: Step,
  { request, decisionId }: Granted<PresentationRequest<Inquiry>>,
) {
  const credentials = [...request.answer.values()].map(({ disclosure }) => disclosure);
  // A client id may be a URL, whose query may hold a secret.
  const verifier = request.inquiry.clientId.replace(/[?#].*/, '');
  const details = { event: 'disclosed', decision_id: decisionId, verifier, credentials };
  record({ type: 'presentation', agent: caller.did, details });
  return credentials.map(({ id, claims }) => ({ credential_id: id, claims }));
}

/** An agent that keeps its own key is never offered a bound answer. */
async function holderOf({ sql, gateway, caller }: Step): Promise<Holder> {
  const key = agentKey(gateway.keyring, await requireAgent(sql, caller.did));
  return { did: caller.did, ...signerOf(key as Buffer) };
}
