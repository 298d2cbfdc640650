// The answer to a relying party's nonce. The nonce is all of it that a caller chooses.
import { reportDataOf } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import type { OperationArguments, OperationResults } from '../../protocol/operations.js';
import type { Gateway } from '../gateway.js';

const MAX_IN_LINE = 8;

let line: Promise<unknown> = Promise.resolve();
let inLine = 0;

export async function attest(
  gateway: Gateway,
  { nonce }: OperationArguments<'attestation'>,
): Promise<OperationResults['attestation']> {
  const { isolation, keyring } = gateway;
  // Only the TEE that gave the keys is asked, so keys from a file never get a quote.
  const { tee } = keyring;
  if (tee === undefined) return { tee: 'none', isolation };

  return inTurn(async () => {
    const statement = await (await import('./statement.js')).drawStatement(gateway, nonce);
    return { tee: tee.name, isolation, statement, ...(await tee.quote(reportDataOf(statement))) };
  });
}

/** Quotes are slow and anyone may ask, so they go one at a time, and only a few may wait. */
async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (inLine >= MAX_IN_LINE) {
    const message = `${MAX_IN_LINE} requests are waiting for a quote. Try again shortly.`;
    throw new GatewayError('rate_limited', message);
  }
  inLine += 1;
  const turn = line.then(work).finally(() => {
    inLine -= 1;
  });
  line = turn.catch(() => {});
  return turn;
}
