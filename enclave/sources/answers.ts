// From a reading to what an agent is given: a credential, or a range proof.
import type { Reason } from '../../protocol/decisions.js';
import { draftCredential, newCredentialId } from '../../protocol/drafts.js';
import type { Question } from '../../protocol/predicates.js';
import { FACT_TYPE, type Field } from '../../protocol/sources.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { ContextReading } from '../../protocol/tools.js';
import { satisfies } from '../../verification/predicates/scale.js';
import type { Gateway } from '../gateway.js';
import { Prover } from '../predicates/prover.js';
import { openFields } from './permission.js';
import { type Access, fieldOf, type Reading } from './reading.js';

export type Answer = Pick<ContextReading, 'data' | 'proof' | 'failure'>;

/** A request whose decision has been committed. */
export interface Errand extends Access {
  decisionId: string;
}

export const PREDICATE_FALSE: Reason = {
  code: 'predicate_false',
  message: 'The statement is false, so there is no proof. This question has been counted.',
};

export async function attest(
  { keyring }: Gateway,
  { name, source, principal: subject }: Errand,
  reading: Reading,
): Promise<Answer> {
  const value = Object.fromEntries(openFields(source).map((it) => [it, fieldOf(reading, it)]));
  const claims = {
    source: name,
    origin: source.url.origin,
    certificate: reading.certificate,
    fetchedAt: formatTimestamp(reading.fetchedAt),
    fields: value,
  };
  const id = newCredentialId();
  const validUntil = reading.fetchedAt + source.lifetime;
  const issuer = keyring.did;
  const draft = draftCredential(issuer, { type: FACT_TYPE, id, subject, claims, validUntil });
  const credential = await keyring.signFacts(draft);
  const expiresAt = formatTimestamp(validUntil);
  return {
    data: { name, value, issuer, subject, credential_id: id, expires_at: expiresAt, credential },
  };
}

export async function prove(
  gateway: Gateway,
  { name, source, principal, agent }: Errand,
  reading: Reading,
  { predicate: { field, ...bounds }, nonce, audience }: Question,
): Promise<Answer> {
  const { decimals } = source.fields.get(field) as Field;
  const value = fieldOf(reading, field) as string;
  if (!satisfies(value, bounds, decimals)) return { failure: PREDICATE_FALSE };

  const fact = {
    issuer: gateway.keyring.did,
    agent,
    principal,
    source: name,
    origin: source.url.origin,
    certificate: reading.certificate,
    fetched_at: formatTimestamp(reading.fetchedAt),
    field,
    decimals,
  };
  const assertion = { fact, ...bounds, nonce, audience };
  return { proof: await Prover.of(gateway).prove(agent, assertion, value) };
}
