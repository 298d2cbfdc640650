import type { Measurement, Statement, TcbStatus } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import type { ConnectionOptions } from '../client/gateway-api.js';

export interface AttestationOptions extends ConnectionOptions {
  /** Of the code that you have reviewed. Take none of them from the gateway. */
  measurements: Record<Measurement, string | readonly string[]>;
  /** Intel's collateral for the gateway's platform, as dcap-qvl writes it. */
  collateral?: object;
  /** A PCCS to fetch the collateral from, in its place. There is no default. */
  pccs?: string | URL;
  /** TCB statuses to accept beside UpToDate. */
  allowTcb?: readonly TcbStatus[];
  /** A PEM certificate in place of Intel's root. Whoever holds its key can attest anything. */
  insecureTestRoot?: string;
}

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
