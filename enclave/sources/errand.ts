// Reads a source for a request that has been allowed, charged and recorded.
import { toGatewayError } from '../../protocol/errors.js';
import type { Question } from '../../protocol/predicates.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import { type Answer, attest, type Errand, prove } from './answers.js';
import { openFields } from './permission.js';
import { fieldOf, type Reading, readSource } from './reading.js';

export async function runErrand(
  gateway: Gateway,
  errand: Errand,
  question: Question | undefined,
): Promise<Answer> {
  const { decisionId, agent, name, source, secrets } = errand;
  const fields = question ? [question.predicate.field] : openFields(source);
  const { reading, failure } = await read(gateway, errand, fields);

  // The record is made before the statement is weighed, so it reads the same for true and false.
  await gateway.ledger.transact(async ({ record }) => {
    const details = {
      decision_id: decisionId,
      source: name,
      origin: source.url.origin,
      secrets: secrets.map((secret) => secret.name),
      ...(question ? { predicate: question.predicate, audience: question.audience } : { fields }),
      certificate: reading?.certificate,
      fetched_at: reading && formatTimestamp(reading.fetchedAt),
      failure: failure?.code,
    };
    record({ type: 'reading', agent, details });
  });

  if (reading === undefined) return { failure };
  const answering = question
    ? prove(gateway, errand, reading, question)
    : attest(gateway, errand, reading);
  return answering.catch(failed);
}

async function read(
  { settings }: Gateway,
  errand: Errand,
  fields: string[],
): Promise<Answer & { reading?: Reading }> {
  try {
    const reading = await readSource(settings, errand);
    for (const field of fields) fieldOf(reading, field);
    return { reading };
  } catch (error) {
    return failed(error);
  }
}

function failed(error: unknown): Answer {
  const { code, message } = toGatewayError(error);
  return { failure: { code, message } };
}
