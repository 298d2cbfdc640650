// The wallet's format for range proofs, an extension of DCQL.
import { z } from 'zod';
import type { Approval } from '../../protocol/approvals.js';
import type { Reason } from '../../protocol/decisions.js';
import { hasCode } from '../../protocol/errors.js';
import { hashJson } from '../../protocol/json.js';
import {
  fieldName,
  PROOF_FORMAT,
  PROOF_TYPE,
  predicate as predicateShape,
  type Question,
} from '../../protocol/predicates.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { formatTarget } from '../../protocol/targets.js';
import { findApprovals } from '../approvals/store.js';
import type { Delegation } from '../credentials/chain.js';
import { Denial } from '../grant.js';
import { consultSource, requestOf } from '../grants/source.js';
import { afterAuthentication } from '../identity/authenticate.js';
import { malformed } from '../presentations/inquiry.js';
import type { Format } from '../presentations/offers.js';
import type { Step } from '../step.js';
import { PREDICATE_FALSE } from './answers.js';

const TOOL = 'get_context';
const meta = z.object({ source: fieldName, predicate: predicateShape });

const AWAITS_PERSON: Reason = {
  code: 'approval_pending',
  message:
    'The question has been put to the person you act for. Repeat this call once they approve.',
};

export const offerRangeProof: Format = async (step, query, delegation) => {
  const checked = check(meta, query.meta);
  if (checked.faults) throw malformed(`In meta, ${checked.faults.map(formatFault).join(' ')}`);
  const { source, predicate } = checked.value;
  if (!step.settings.config.sources.get(source)?.fields.has(predicate.field)) return [];

  const { keyring } = step.gateway;
  const approved = await findApprovals(step, keyring, {
    agent: step.caller.did,
    state: 'approved',
    limit: step.settings.config.approvals.max_pending,
  });
  const disclosure = {
    id: `context:${source}`,
    format: PROOF_FORMAT,
    types: [PROOF_TYPE],
    issuer: keyring.did,
    about: 'principal' as const,
    claims: [predicate.field],
    paths: [],
    predicate: JSON.parse(JSON.stringify(predicate)),
  };
  const present = ({ nonce, audience }: Omit<Question, 'predicate'>) =>
    proofFor(step, delegation, source, { predicate, nonce, audience }, approved);
  const traits = { size: 1, hasValues: true, isBound: false, identifiesAgent: true };
  return [{ disclosure, ...traits, algorithms: {}, present }];
};

/**
 * A `get_context` of its own, which is committed whatever becomes of the presentation. A denial
 * of that charges nothing, so a false statement would otherwise be a free answer.
 */
async function proofFor(
  { gateway, claim }: Step,
  { credential }: Delegation,
  name: string,
  question: Question,
  approved: Approval[],
) {
  const call = { gateway, claim: afterAuthentication(claim) };
  const own = approved.filter(({ request }) => request.credential_id === credential.id);
  const approvalId = approvalFor(name, question, own);
  const inquiry = { tool: TOOL, selector: { id: credential.id }, approvalId, name, question };
  const { decision, reasons, proof, failure } = await consultSource(call, inquiry).catch(unproved);
  if (proof !== undefined) return proof;
  if (decision === 'pending') throw new Denial(AWAITS_PERSON);
  if (failure === undefined) throw new Denial(...(reasons as Reason[]));
  const isFalse = failure.code === PREDICATE_FALSE.code;
  throw new Denial(isFalse ? PREDICATE_FALSE : { ...failure, code: 'fact_unavailable' });
}

/** The prover refuses these before there is a decision. */
function unproved(error: unknown): never {
  if (!hasCode(error, 'rate_limited', 'proof_library_missing')) throw error;
  throw new Denial({ code: 'fact_unavailable', message: (error as Error).message });
}

/** The agent's `decision_id` is the presentation's. The pipeline checks the one that is found. */
function approvalFor(name: string, question: Question, approved: Approval[]): string | undefined {
  const { target, paramsHash } = requestOf(name, question);
  return approved.find(
    ({ request }) =>
      request.target === formatTarget(target) && hashJson(request.params) === paramsHash,
  )?.decision_id;
}
