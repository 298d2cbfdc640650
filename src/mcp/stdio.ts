import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { hasCode } from '../../protocol/errors.js';
import type { Host } from '../host.js';
import { createMcpServer, type ToolCaller } from './server.js';
import { StdioTransport } from './stdio-transport.js';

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

  const callTool: ToolCaller = async (name, args) => {
    try {
      return await host.callTool(name, args, session);
    } catch (error) {
      // Dropped at the cap on sessions. An HTTP client would connect again; this one cannot.
      if (!hasCode(error, 'session_unknown')) throw error;
      session = await open();
      return host.callTool(name, args, session);
    }
  };

  const transport = new StdioTransport(process.stdin, write);
  const server = serveStdio(() => createMcpServer(callTool), { transport });
  await Promise.race([transport.finished, stop]);
  await server.close();
  // A session that cannot be closed now is dropped at the cap.
  await host.enclave.call('session.close', { on_purpose: false }, session).catch(() => {});
}
