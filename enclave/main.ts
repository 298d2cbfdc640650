// The enclave process. With a home it serves the table of operations, to its parent and, if it is
// given a socket, to the hosts that connect there. Without a home it serves the standalone
// commands, to its parent alone. Either way it ends when the parent does.
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { CHANNEL_FD, type Notice } from '../protocol/frames.js';
import { homeLayout } from '../protocol/home.js';
import { PASSPHRASE_VARIABLE, passphraseFrom } from '../protocol/passphrase.js';
import { progressNotices } from '../protocol/progress.js';
import { Channel, type Handle } from './channel.js';
import type { Listener } from './listener.js';

// Whatever this process creates is for its owner alone.
process.umask(0o077);
// Ctrl-C and a service manager's stop reach the whole process group. The parent finishes its
// calls, and then closes the pipe.
process.on('SIGINT', () => {});
process.on('SIGTERM', () => {});
// By default this signal opens a debugger, on a port that any local user can reach.
process.on('SIGUSR1', () => {});

const channel = new Channel(new Socket({ fd: CHANNEL_FD }));
const [home, socket] = process.argv.slice(2);
let passphrase: string | undefined;

try {
  passphrase = passphraseFrom(process.env, readFileSync);
  delete process.env[PASSPHRASE_VARIABLE];
  await (home === undefined ? serveStandalone() : serveHome(home));
  process.exit(0);
} catch (error) {
  await channel.fail(error);
  process.exit(1);
}

async function serveHome(path: string): Promise<void> {
  const [{ Gateway }, { dispatch }, { startChores }] = await Promise.all([
    import('./gateway.js'),
    import('./dispatch.js'),
    import('./chores.js'),
  ]);
  let listener: Listener | undefined;
  const notify = (notice: Notice) => {
    channel.send({ notice });
    listener?.broadcast(notice);
  };
  const gateway = await Gateway.open(homeLayout(path), passphrase, notify);
  const stopChores = startChores(gateway, notify);
  const handle: Handle = (message) => dispatch(gateway, message);
  if (socket !== undefined) {
    gateway.isolation = 'socket';
    listener = await (await import('./listener.js')).Listener.open(path, socket, handle);
  }
  await channel.serve(handle);
  await listener?.close();
  stopChores();
  await gateway.close();
}

async function serveStandalone(): Promise<void> {
  const { dispatchStandalone } = await import('./standalone.js');
  const progress = progressNotices((notice) => channel.send({ notice }));
  await channel.serve((message) => dispatchStandalone(message, passphrase, progress));
}
