// A bridge for MCP clients that cannot sign: it serves stdio, and signs each call on its way out.
import { invalid } from '../../../protocol/errors.js';
import { GatewayClient } from '../../client/index.js';
import { serveTools } from '../../mcp/stdio.js';
import { loadSigner } from '../../signer/key-files.js';
import type { Invocation } from '../invocation.js';
import { accessKeyFromEnvironment, takeStdout } from '../stdio.js';

interface Flags {
  key: string;
  as?: string;
  gatewayDid?: string;
}

export async function connect(_: Invocation, url: string, flags: Flags): Promise<void> {
  const accessKey = accessKeyFromEnvironment();
  const write = takeStdout();
  const signer = await loadSigner(flags.key, { as: flags.as });

  let client: GatewayClient;
  try {
    const base = url.replace(/\/(mcp|sse)\/?$/, '');
    client = new GatewayClient({ url: base, accessKey, signer, gatewayDid: flags.gatewayDid });
  } catch {
    throw invalid("Give the gateway's URL. It must be https://, unless it is on loopback.");
  }
  // A wrong URL or key shows now, in the client's log, and not at the model's first call.
  await client.getContext();
  await serveTools(
    { call: (name, args) => client.call(name, args), names: () => client.listTools() },
    write,
  );
}
