// What `serve` and `enclave serve` have in common.
import { resolve } from 'node:path';
import { GatewayError, invalid } from '../../protocol/errors.js';
import type { Enclave } from '../link/enclave.js';

/** The system would cut a longer path short, and use another socket than the one named. */
const MAX_SOCKET_PATH_BYTES = 103;

export function socketPath(flag: string, value: string): string {
  if (process.platform === 'win32') throw invalid(`${flag} needs Unix sockets, as on Linux.`);
  if (value === '') throw invalid(`${flag} is empty.`);
  const path = resolve(value);
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES) return path;
  throw invalid(`${flag}: A socket's full path can have ${MAX_SOCKET_PATH_BYTES} bytes at most.`);
}

/** Waits until the enclave can decide, and from then on logs what it has to say. */
export async function attend(enclave: Enclave) {
  const [status, { createLogger }] = await Promise.all([enclave.ready(), import('../log.js')]);
  // An enclave that was running before may have rejected an edit, and kept its last good policy.
  const policyFault = status.policy_revision === undefined ? status.policy_error : undefined;
  const fault = policyFault ?? status.ledger_error;
  if (fault) throw GatewayError.from(fault);

  const log = createLogger();
  enclave.onNotice = ({ level, event, message }) => log[level]({ event }, message);
  // It serves all the same, so that a bundle can be installed and agents frozen meanwhile.
  const lack = status.bundle_error;
  if (lack) log.error({ event: 'bundle_unavailable' }, `Every request is denied. ${lack.message}`);
  return { status, log };
}

/** A repeat changes nothing: a signal to the group comes twice when a parent passes it on too. */
export function stopSignal(): Promise<void> {
  return new Promise((stop) => {
    process.on('SIGINT', () => stop());
    process.on('SIGTERM', () => stop());
  });
}
