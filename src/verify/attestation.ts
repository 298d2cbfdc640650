import type { Statement } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import type { AttestationOptions } from './attestation-options.js';

/**
 * Asks a gateway for a fresh quote, and gives the keys to pin if the expected code, on sound
 * hardware, holds them. Otherwise it throws a `GatewayError`.
 */
export async function verifyAttestation(
  gateway: string | URL,
  options: AttestationOptions,
): Promise<Statement> {
  const { challenge } = await import('./attestation-check.js');
  const { statement, errors } = await challenge(gateway, options);
  if (statement !== undefined) return statement;
  throw GatewayError.from(errors[0] ?? { code: 'internal_error', message: 'There is no verdict.' });
}
