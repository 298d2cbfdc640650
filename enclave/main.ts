// The enclave process. With a home it serves the table of operations; without one, the
// standalone commands. Either way it talks to its parent alone, and ends when the parent does.
import { Socket } from 'node:net';
import { CHANNEL_FD } from '../protocol/frames.js';
import { homeLayout } from '../protocol/home.js';
import { PASSPHRASE_VARIABLE } from '../protocol/key-file.js';
import { progressNotices } from '../protocol/progress.js';
import { Channel } from './channel.js';

// Whatever this process creates is for its owner alone.
process.umask(0o077);
// Ctrl-C reaches the whole process group. The host finishes its calls, and then closes the pipe.
process.on('SIGINT', () => {});
// By default this signal opens a debugger, on a port that any local user can reach.
process.on('SIGUSR1', () => {});

const passphrase = process.env[PASSPHRASE_VARIABLE];
delete process.env[PASSPHRASE_VARIABLE];

const channel = new Channel(new Socket({ fd: CHANNEL_FD }));
const [home] = process.argv.slice(2);

try {
  await (home === undefined ? serveStandalone() : serveHome(home));
  process.exit(0);
} catch (error) {
  await channel.fail(error);
  process.exit(1);
}

async function serveHome(path: string): Promise<void> {
  const [{ Gateway }, { dispatch }] = await Promise.all([
    import('./gateway.js'),
    import('./dispatch.js'),
  ]);
  const gateway = await Gateway.open(homeLayout(path), passphrase, (notice) =>
    channel.send({ notice }),
  );
  await channel.serve((message) => dispatch(gateway, message));
  await gateway.close();
}

async function serveStandalone(): Promise<void> {
  const { dispatchStandalone } = await import('./standalone.js');
  const progress = progressNotices((notice) => channel.send({ notice }));
  await channel.serve((message) => dispatchStandalone(message, passphrase, progress));
}
