import { existsSync } from 'node:fs';
import { describeBundle } from '../../../protocol/bundles.js';
import { homeLayout } from '../../../protocol/home.js';
import { Enclave } from '../../link/enclave.js';
import type { Invocation } from '../invocation.js';
import { command, fields, success, warning } from '../output.js';
import { attend, socketPath, stopSignal } from '../serving.js';

/** This process only logs for the enclave and restarts it. No call passes through it. */
export async function serve(cli: Invocation, flags: { socket: string }): Promise<void> {
  const socket = socketPath('--socket', flags.socket);
  const enclave = new Enclave({ home: cli.requireHome(), listenOn: socket });
  try {
    const { status, log } = await attend(enclave);
    const stop = stopSignal();
    const { principalKey } = homeLayout(cli.home);
    cli.print({ socket, ...status, enclave_pid: enclave.pid }, () => [
      success(`The enclave listens on ${socket}`),
      ...fields({
        home: cli.home,
        policy: status.policy_revision?.slice(0, 12),
        bundle: status.bundle && describeBundle(status.bundle),
        isolation: 'level 2 from hosts that are neither this user nor root; each host says which',
      }),
      existsSync(principalKey)
        ? warning(`Whoever can read ${principalKey} can delegate. Keep it elsewhere.`)
        : undefined,
      '',
      "Start a host as another user in the socket's group:",
      command(`trust-gateway serve --enclave ${socket}`),
    ]);
    await stop;
    log.info({ event: 'stopping' }, 'Stopping. Calls under way will be answered.');
  } finally {
    await enclave.close();
  }
}
