// The other end of a connection: an enclave that is started here, or one that listens on a socket.
import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { GatewayError, systemCode } from '../../protocol/errors.js';
import { CHANNEL_FD } from '../../protocol/frames.js';

export const ACCESS_KEY_VARIABLE = 'TRUST_GATEWAY_ACCESS_KEY';

const ENCLAVE_MAIN = fileURLToPath(new URL('../../enclave/main.js', import.meta.url));

const NOT_RUNNING = 'Start it with: trust-gateway enclave serve --socket PATH';
const ADVICE: Record<string, string> = {
  ENOENT: `There is no such socket. ${NOT_RUNNING}`,
  ECONNREFUSED: `Nothing listens there. ${NOT_RUNNING}`,
  EACCES: "This user may not open it. Add the user to the socket's group.",
};

/** A home to start an enclave on, perhaps with a socket for other hosts; or a socket to join. */
export type Place = string | { home: string; listenOn: string } | { socket: string };

export interface Peer {
  readonly stream: Duplex;
  /** Known only of a child. */
  readonly pid: number | undefined;
  /** Resolves when it has gone, with the reason if it was never reached. */
  readonly gone: Promise<GatewayError | undefined>;
  abort(): void;
}

export function reach(place: Place | undefined): Peer {
  if (place === undefined) return startChild([]);
  if (typeof place === 'string') return startChild([place]);
  return 'socket' in place ? joinSocket(place.socket) : startChild([place.home, place.listenOn]);
}

export function socketOf(place: Place): string | undefined {
  return typeof place === 'object' && 'socket' in place ? place.socket : undefined;
}

function startChild(args: string[]): Peer {
  const child = spawn(process.execPath, [ENCLAVE_MAIN, ...args], {
    // The enclave's stdout is our stderr, so that nothing it loads can write into a protocol.
    stdio: ['ignore', 2, 2, 'pipe'],
    env: { ...process.env, [ACCESS_KEY_VARIABLE]: undefined },
  });
  const stream = child.stdio[CHANNEL_FD] as Duplex;
  // A broken pipe is followed by the process's end.
  stream.on('error', () => {});
  const gone = new Promise<undefined>((resolve) => {
    const end = () => resolve(undefined);
    child.on('error', end).on('close', end);
  });
  return { stream, pid: child.pid, gone, abort: () => child.kill('SIGKILL') };
}

function joinSocket(path: string): Peer {
  const stream = connect({ path });
  let refusal: GatewayError | undefined;
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.syscall !== 'connect') return;
    const code = systemCode(error) ?? 'unknown';
    const message = `Cannot reach the enclave at ${path}. ${ADVICE[code] ?? `(${code})`}`;
    refusal = new GatewayError('enclave_unavailable', message);
  });
  const gone = new Promise<GatewayError | undefined>((resolve) =>
    stream.on('close', () => resolve(refusal)),
  );
  return { stream, pid: undefined, gone, abort: () => stream.destroy() };
}
