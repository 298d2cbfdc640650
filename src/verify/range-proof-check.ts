import { ed25519PublicKey } from '../../protocol/did-key.js';
import { type ErrorCode, GatewayError } from '../../protocol/errors.js';
import { hashJson } from '../../protocol/json.js';
import {
  predicate as predicateShape,
  proofBinding,
  type RangeProof,
  rangeProof,
} from '../../protocol/predicates.js';
import { check, formatFault, listOf, section, text } from '../../protocol/shapes.js';
import { parseFingerprint } from '../../protocol/sources.js';
import { parseTimestamp, SECOND } from '../../protocol/time.js';
import * as values from '../../protocol/values.js';
import { readKeyStatement } from '../../verification/predicates/key-statement.js';
import { RangeProofs } from '../../verification/predicates/range-proofs.js';
import { decodeBase64url } from '../../verification/values.js';
import { unchecked } from './expectations.js';
import type { ExpectedProof } from './range-proof-options.js';
import { processMemory } from './replay.js';

const CLOCK_SKEW = 30 * SECOND;

const expectation = section({
  issuer: text((did) => ed25519PublicKey(did) && did),
  source: values.label,
  predicate: predicateShape,
  nonce: proofBinding,
  audience: proofBinding,
  maxAge: values.duration,
  origin: values.origin.optional(),
  certificates: listOf(text(parseFingerprint)).optional(),
  agent: values.did.optional(),
  principal: values.did.optional(),
});

type Expectation = ReturnType<typeof expectation.parse>;

export async function checkRangeProof(
  input: unknown,
  { replay = processMemory, ...asked }: ExpectedProof,
): Promise<RangeProof['fact']> {
  const checked = check(expectation, asked);
  if (checked.faults) throw new TypeError(checked.faults.map(formatFault).join(' '));
  const expected = checked.value;

  const proof = rangeProof.safeParse(input).data;
  if (proof === undefined) throw refusal('proof_invalid', 'It is not a range proof.');
  assertAnswers(proof, expected);
  await assertSound(proof, expected.issuer);
  const staleAt = assertFresh(proof, expected.maxAge);

  // One request can put several questions under one nonce.
  const { issuer, source, predicate, audience, nonce } = expected;
  const use = `nonce ${hashJson({ issuer, source, predicate, audience, nonce })}`;
  if (replay !== unchecked && (await replay.claim(use, new Date(staleAt))) !== true) {
    throw refusal('proof_already_used', 'Its nonce has been used for this question.');
  }
  return proof.fact;
}

function assertAnswers(proof: RangeProof, expected: Expectation): void {
  const { fact } = proof;
  const { origin = fact.origin, agent = fact.agent, principal = fact.principal } = expected;
  const { predicate, certificates = [fact.certificate] } = expected;
  const hasBounds = proof.at_least === predicate.at_least && proof.at_most === predicate.at_most;
  const comparisons: [ErrorCode, string, boolean][] = [
    ['proof_wrong_issuer', 'issuer', fact.issuer === expected.issuer],
    ['proof_wrong_source', 'source', fact.source === expected.source],
    ['proof_wrong_source', 'origin', fact.origin === origin],
    ['proof_wrong_certificate', 'certificate', certificates.includes(fact.certificate)],
    ['proof_wrong_subject', 'agent', fact.agent === agent],
    ['proof_wrong_subject', 'principal', fact.principal === principal],
    ['proof_wrong_field', 'field', fact.field === predicate.field],
    ['proof_wrong_bound', 'bound', hasBounds],
    ['proof_wrong_nonce', 'nonce', proof.nonce === expected.nonce],
    ['proof_wrong_audience', 'audience', proof.audience === expected.audience],
  ];
  for (const [code, member, isAsAsked] of comparisons) {
    if (!isAsAsked) throw refusal(code, `Its ${member} is not the one that was expected.`);
  }
}

async function assertSound(proof: RangeProof, issuer: string): Promise<void> {
  const key = readKeyStatement(proof.key, issuer);
  if (key === undefined) throw refusal('proof_wrong_issuer', 'The issuer did not sign its key.');
  const bytes = decodeBase64url(proof.proof);
  if (bytes === undefined || !(await RangeProofs.load()).verify(proof, bytes, key)) {
    throw refusal('proof_invalid', 'It does not verify.');
  }
}

/** Gives the time from which the proof is too old. */
function assertFresh({ fact }: RangeProof, maxAge: number): number {
  const fetchedAt = parseTimestamp(fact.fetched_at);
  if (fetchedAt > Date.now() + CLOCK_SKEW) {
    throw refusal('proof_invalid', 'Its reading is dated in the future.');
  }
  if (Date.now() < fetchedAt + maxAge) return fetchedAt + maxAge;
  throw refusal('proof_too_old', `Its reading, of ${fact.fetched_at}, is older than maxAge.`);
}

function refusal(code: ErrorCode, why: string): GatewayError {
  return new GatewayError(code, `The proof is refused. ${why}`);
}
