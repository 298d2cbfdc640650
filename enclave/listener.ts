// Serves the table of operations to hosts on a Unix socket. Who may connect is up to the socket's
// permissions, and connecting grants nothing: each call is authenticated as it is on the pipe.
import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, unlinkSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { dirname } from 'node:path';
import { GatewayError, invalidFile, systemCode } from '../protocol/errors.js';
import { describeFileError } from '../protocol/file-errors.js';
import type { Notice } from '../protocol/frames.js';
import { limits } from '../protocol/limits.js';
import { Channel, type Handle } from './channel.js';

const OWNER_AND_GROUP = 0o660;
/** How long a host that is turned away has to read why. */
const REFUSAL_WAIT_MS = 1000;

export class Listener {
  readonly #server = createServer();
  readonly #hosts = new Set<Channel>();

  /** Hosts report a level of isolation that rests on these checks. */
  static async open(home: string, path: string, handle: Handle): Promise<Listener> {
    assertOwnFolder(home, 0o077, `Other users can enter it. Run: chmod 700 ${home}`);
    assertOwnFolder(
      dirname(path),
      0o022,
      'Other users could put a socket of their own there. Use a folder with mode 750.',
    );
    await removeStaleSocket(path);

    const listener = new Listener(handle);
    try {
      await once(listener.#server.listen({ path }), 'listening');
    } catch (error) {
      throw cannotListen(path, describeFileError(error));
    }
    chmodSync(path, OWNER_AND_GROUP);
    return listener;
  }

  private constructor(handle: Handle) {
    this.#server.on('connection', (socket) => void this.#serve(socket, handle));
  }

  broadcast(notice: Notice): void {
    for (const host of this.#hosts) host.send({ notice });
  }

  /** Takes no more calls, and answers those under way. */
  async close(): Promise<void> {
    this.#server.close();
    await Promise.all([...this.#hosts].map((host) => host.finish()));
  }

  async #serve(socket: Socket, handle: Handle): Promise<void> {
    const host = new Channel(socket);
    if (this.#hosts.size >= limits.hostsPerEnclave) {
      setTimeout(() => socket.destroy(), REFUSAL_WAIT_MS).unref();
      const message = `The enclave serves its limit of ${limits.hostsPerEnclave} hosts. Stop one.`;
      return host.fail(new GatewayError('enclave_unavailable', message));
    }
    this.#hosts.add(host);
    await host.serve(handle);
    // It keeps its place until its calls are done, or hanging up would be a way round its bounds.
    await host.settled();
    this.#hosts.delete(host);
  }
}

function assertOwnFolder(folder: string, forbiddenMode: number, whenOpen: string): void {
  const refuse = (message: string) => invalidFile([{ file: folder, message }]);
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw refuse('There is no such folder. Make it first.');
  if (stats.uid !== process.geteuid?.()) {
    throw refuse('It belongs to another user. Run the enclave as its owner, or chown it.');
  }
  if ((stats.mode & forbiddenMode) !== 0) throw refuse(whenOpen);
}

/** An enclave that was killed leaves its socket behind. Nothing else is ever removed. */
async function removeStaleSocket(path: string): Promise<void> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return;
  if (!stats.isSocket()) throw cannotListen(path, 'It is not a socket, and was left as it is.');

  const probe = connect({ path });
  const refusal = await once(probe, 'connect').then(() => undefined, systemCode);
  probe.destroy();
  if (refusal !== 'ECONNREFUSED') throw cannotListen(path, 'It is in use. Choose another path.');
  unlinkSync(path);
}

function cannotListen(path: string, why: string): GatewayError {
  return new GatewayError('cannot_listen', `Cannot listen on ${path}. ${why}`);
}
