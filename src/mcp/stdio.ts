import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { hasCode } from '../../protocol/errors.js';
import type { Host } from '../host.js';
import type { ToolSource } from './server.js';
import { StdioTransport } from './stdio-transport.js';
import { createWatchingServer } from './tool-watch.js';

/** Serves one agent until its input ends or `stop` resolves. */
export async function serveOverStdio(
  host: Host,
  accessKey: string,
  write: (text: string) => void,
  stop: Promise<void>,
): Promise<void> {
  const open = async () => {
    const proof = { access_key: accessKey };
    const { sid } = await host.enclave.call('session.open', { transport: 'stdio' }, proof);
    return { ...proof, sid };
  };
  let session = await open();

  const inSession = async <T>(use: (tools: ToolSource) => Promise<T>): Promise<T> => {
    try {
      return await use(host.toolsFor(session));
    } catch (error) {
      // Dropped at the cap on sessions. An HTTP client would connect again; this one cannot.
      if (!hasCode(error, 'session_unknown')) throw error;
      session = await open();
      return use(host.toolsFor(session));
    }
  };
  const source: ToolSource = {
    call: (...call) => inSession((tools) => tools.call(...call)),
    names: () => inSession((tools) => tools.names()),
  };

  await serveTools(source, write, stop);
  // A session that cannot be closed now is dropped at the cap.
  await host.enclave.call('session.close', { on_purpose: false }, session).catch(() => {});
}

export async function serveTools(
  source: ToolSource,
  write: (text: string) => void,
  stop?: Promise<void>,
): Promise<void> {
  const transport = new StdioTransport(process.stdin, write);
  const server = serveStdio(() => createWatchingServer(source), { transport });
  await Promise.race(stop ? [transport.finished, stop] : [transport.finished]);
  await server.close();
}
