import { once } from 'node:events';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect } from 'vitest';
import { atEnd, CLI, environment, startCli } from './cli.ts';

/** Waits for something that will happen, however slow the machine is. */
export function eventually(read) {
  return expect.poll(read, { timeout: 30_000, interval: 50 });
}

export function bearer(key) {
  return { authorization: `Bearer ${key}` };
}

/** Runs `trust-gateway serve` on a free loopback port. */
export async function serve(home, { args = [], env = {}, ...options } = {}) {
  const flags = ['--port', '0', '--json', '--home', home.path, ...args];
  const { child, output, closed } = startCli(['serve', ...flags], env, options);
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await closed)[0];
  };
  atEnd(stop);
  await Promise.race([once(child.stdout, 'data'), closed]);
  const { url, enclave_pid: enclavePid } = JSON.parse(output.stdout);
  if (url === undefined) throw new Error(`serve did not start: ${output.stdout}${output.stderr}`);

  const request = async (path, init) => {
    const response = await fetch(`${url}${path}`, init);
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  };
  const post = (path, body, headers = {}) =>
    request(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });

  return {
    url,
    pid: child.pid,
    enclavePid,
    output,
    stop,
    exited: closed.then(([code]) => code),
    request,
    post,
    tool: (agent, name, body = {}) => post(`/v1/tools/${name}`, body, bearer(agent.access_key)),
    redeem: (token, audience) => post('/v1/tokens/redeem', { token, audience }),
  };
}

export function stdioParameters(home, agent) {
  return {
    command: process.execPath,
    args: [CLI, 'serve', '--stdio', '--home', home.path],
    env: environment({ TRUST_GATEWAY_ACCESS_KEY: agent.access_key }),
  };
}

/** The stock MCP client, over "stdio", "sse" or "http". */
export async function connectMcp(kind, { home, server, agent, capabilities = {} }) {
  const options = { requestInit: { headers: bearer(agent.access_key) } };
  const transport = {
    stdio: () => new StdioClientTransport(stdioParameters(home, agent)),
    sse: () => new SSEClientTransport(new URL(`${server.url}/sse`), options),
    http: () => new StreamableHTTPClientTransport(new URL(`${server.url}/mcp`), options),
  }[kind]();
  const client = new Client({ name: 'test', version: '1.0.0' }, { capabilities });
  atEnd(() => client.close());
  await client.connect(transport);
  // From here on the client holds each result against its tool's output schema.
  await client.listTools();
  return client;
}

/** Serves an Express app or a request listener on loopback, and gives its URL. */
export async function listen(server) {
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  atEnd(() => listening.close().closeAllConnections());
  return `http://127.0.0.1:${listening.address().port}`;
}

/** A v4.public token's claims, unverified. */
export function claimsOf(token) {
  return JSON.parse(Buffer.from(token.split('.')[2], 'base64url').subarray(0, -64).toString());
}
