// The operator's `wallet create` or a new rule adds a tool, and a client lists them only once.
import type { Server } from '@modelcontextprotocol/server';
import { createMcpServer, type ToolSource } from './server.js';

const LOOK_EVERY_MS = 3000;

/** A server that tells its client when the tools are no longer those that it was shown. */
export function createWatchingServer(source: ToolSource): Server {
  let shown: string | undefined;
  const server = createMcpServer({
    ...source,
    async names() {
      const names = await source.names();
      shown = names.join();
      return names;
    },
  });
  server.registerCapabilities({ tools: { listChanged: true } });

  const look = async () => {
    if (shown === undefined || (await source.names()).join() === shown) return;
    shown = undefined;
    await server.sendToolListChanged();
  };
  // A gateway that cannot be asked now is reported at the client's next call.
  const timer = setInterval(() => look().catch(() => {}), LOOK_EVERY_MS).unref();
  server.onclose = () => clearInterval(timer);
  return server;
}
