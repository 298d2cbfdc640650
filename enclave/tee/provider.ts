import { invalid } from '../../protocol/errors.js';
import type { Tee } from './tee.js';

export const TEE_VARIABLE = 'TRUST_GATEWAY_TEE';

/** The choice is the environment's, which a TEE measures, and never that of a file in the home. */
export async function chosenTee(): Promise<Tee | undefined> {
  const choice = process.env[TEE_VARIABLE];
  if (!choice) return undefined;
  const socket = /^dstack:(\/.+)$/.exec(choice)?.[1];
  if (socket === undefined) {
    throw invalid(
      `${TEE_VARIABLE} must name the provider and its socket, as in dstack:/var/run/dstack.sock`,
    );
  }
  return new (await import('./dstack.js')).Dstack(socket);
}
