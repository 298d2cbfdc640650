// What the specification asks for, where the stock clients would not notice a fault.
import { PassThrough } from 'node:stream';
import { Client as ModernClient } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import {
  JSONRPCMessageSchema,
  ToolListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { beforeAll, expect, test } from 'vitest';
import { StdioTransport } from '../../dist/src/mcp/stdio-transport.js';
import { atEnd } from '../support/cli.ts';
import { Home } from '../support/home.ts';
import { bearer, connectMcp, eventually, serve, stdioParameters } from '../support/server.ts';

const names = (tools) => tools.map(({ name }) => name);

let home, server, agent;
beforeAll(async () => {
  home = await Home.create();
  agent = await home.agent();
  server = await serve(home);
});

test('a refusal whose id is not known is still a message that clients can read', async () => {
  const env = { TRUST_GATEWAY_ACCESS_KEY: agent.access_key };
  const { json: overStdio } = await home.cli(['serve', '--stdio'], { env, input: '{' });
  const { body: overHttp } = await server.post('/mcp', '{', bearer(agent.access_key));
  for (const message of [overStdio, overHttp]) {
    expect(JSONRPCMessageSchema.parse(message).error.code).toBe(-32700);
  }
});

test('a cursor is refused, since none was given out', async () => {
  const client = await connectMcp('http', { server, agent });
  await expect(client.listTools({ cursor: '2' })).rejects.toMatchObject({ code: -32602 });
});

test('an event stream tells proxies not to buffer it', async () => {
  const response = await fetch(`${server.url}/sse`, { headers: bearer(agent.access_key) });
  await response.body.cancel();
  expect(response.headers.get('x-accel-buffering')).toBe('no');
});

test('a requestState that is no pending request is not handed back as a result', async () => {
  const _meta = {
    'io.modelcontextprotocol/protocolVersion': '2026-07-28',
    'io.modelcontextprotocol/clientCapabilities': {},
  };
  const requestState = JSON.stringify({ decision: 'allow', decision_id: 'x', reasons: [] });
  const params = { name: 'request_authorization', requestState, _meta };
  const { body } = await server.post(
    '/mcp',
    { jsonrpc: '2.0', id: 1, method: 'tools/call', params },
    {
      ...bearer(agent.access_key),
      accept: 'application/json, text/event-stream',
      'mcp-protocol-version': '2026-07-28',
      'mcp-method': 'tools/call',
      'mcp-name': params.name,
    },
  );
  expect(body.result).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('not one that this gateway gave') }],
  });
});

test.each([
  [
    'a cancelled request',
    ['ping', { id: 1 }],
    ['notifications/cancelled', { params: { requestId: 1 } }],
  ],
  ['a subscription', ['subscriptions/listen', { id: 1 }]],
])('at the end of its input, stdio does not wait for %s', async (_, ...messages) => {
  const input = new PassThrough();
  const transport = new StdioTransport(input, () => {});
  await transport.start();
  const ended = new Promise((resolve) => input.on('end', () => setImmediate(resolve, 'waits')));
  const lines = messages.map(([method, rest]) =>
    JSON.stringify({ jsonrpc: '2.0', method, ...rest }),
  );
  input.end(lines.join('\n'));
  expect(await Promise.race([transport.finished, ended])).toBeUndefined();
});

test('over stdio, clients of either era hear that a wallet has added the tool pay', async () => {
  const heard = {};
  const legacy = await connectMcp('stdio', { home, agent });
  legacy.setNotificationHandler(ToolListChangedNotificationSchema, async () => {
    heard.legacy = names((await legacy.listTools()).tools);
  });
  const onChanged = (_, tools) => {
    heard.modern = names(tools);
  };
  const modern = new ModernClient(
    { name: 'test', version: '1.0.0' },
    { versionNegotiation: { mode: { pin: '2026-07-28' } }, listChanged: { tools: { onChanged } } },
  );
  atEnd(() => modern.close());
  await modern.connect(new StdioClientTransport(stdioParameters(home, agent)));
  expect(names((await modern.listTools()).tools)).not.toContain('pay');

  await home.operator('wallet.create', { principal: home.principal });
  const withPay = expect.arrayContaining(['pay']);
  await eventually(() => heard).toEqual({ legacy: withPay, modern: withPay });
});
