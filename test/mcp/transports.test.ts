import {
  Client as ModernClient,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { PublicProtocol } from 'paseto';
import { ImportPublicKeyFactory, VerifyFactory } from 'paseto/v4/public';
import { verify as verifyElsewhere } from 'paseto-ts/v4';
import { beforeAll, describe, expect, test } from 'vitest';
import { atEnd } from '../support/cli.ts';
import { AUDIENCE, CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { bearer, connectMcp, serve, stdioParameters } from '../support/server.ts';

const CREDENTIAL_ID = 'did:zkme:0xAbCd000000000000000000000000000000001234#agent-delegation-001';
const THE_CALL = {
  name: 'request_authorization',
  arguments: {
    action: 'swap',
    target_contract: '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984',
    chain_id: 1,
    value_usd: 500,
    credential_id: CREDENTIAL_ID,
  },
};

let home, server, agent, publishedKey;

beforeAll(async () => {
  const rules = [{ id: 'swaps', effect: 'allow', actions: ['swap'], max_usd: 1000 }];
  home = await Home.create({ policy: { rules } });
  agent = (await home.cli(['agent', 'add', 'trader', '--json'])).json;
  await home.cli(['delegate', '--agent', 'trader', '--actions', 'swap', '--id', CREDENTIAL_ID]);
  server = await serve(home);
  [publishedKey] = (await server.request('/.well-known/paseto-keys.json')).body.keys;
});

async function connectModern(transport) {
  const versionNegotiation = { mode: { pin: '2026-07-28' } };
  const client = new ModernClient({ name: 'test', version: '1.0.0' }, { versionNegotiation });
  atEnd(() => client.close());
  await client.connect(transport);
  await client.listTools();
  return client;
}

const clients = {
  stdio: () => connectMcp('stdio', { home, agent }),
  'HTTP+SSE': () => connectMcp('sse', { server, agent }),
  'Streamable HTTP': () => connectMcp('http', { server, agent }),
  'stdio, 2026-07-28': () => connectModern(new StdioClientTransport(stdioParameters(home, agent))),
  'Streamable HTTP, 2026-07-28': () =>
    connectModern(
      new StreamableHTTPClientTransport(new URL(`${server.url}/mcp`), {
        requestInit: { headers: bearer(agent.access_key) },
      }),
    ),
};

describe.each(Object.keys(clients))('the stock client over %s', (kind) => {
  let client;
  const call = (name, args) => client.callTool({ name, arguments: args });
  beforeAll(async () => {
    client = await clients[kind]();
  });

  test('gets a token that two PASETO libraries verify with the published key', async () => {
    const { structuredContent: result, content } = await client.callTool(THE_CALL);
    expect(JSON.parse(content[0].text)).toEqual(result);

    const v4 = new PublicProtocol(VerifyFactory, ImportPublicKeyFactory);
    const { claims, footer } = await v4.Verify(
      await v4.ImportPublicKey(publishedKey.key),
      result.token,
    );
    expect(JSON.parse(Buffer.from(footer).toString())).toEqual({ kid: publishedKey.kid });
    expect(claims).toEqual({
      iss: home.did,
      sub: agent.did,
      aud: AUDIENCE,
      iat: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
      nbf: claims.iat,
      exp: result.expires_at,
      jti: expect.any(String),
      sid: expect.any(String),
      action: 'swap',
      target: CONTRACT.toLowerCase(),
      chain_id: 1,
      max_usd: '500',
      params_hash: '44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a',
      credential_id: CREDENTIAL_ID,
      decision_id: result.decision_id,
    });
    expect(Date.parse(claims.exp) - Date.parse(claims.iat)).toBe(300_000);
    expect((await verifyElsewhere(publishedKey.key, result.token)).payload).toEqual(claims);
  });

  test('gets a denial as a normal result', async () => {
    const result = await call('request_authorization', swap({ value_usd: 1000.01 }));
    expect(result.isError).toBeFalsy();
    expect(outcome(result.structuredContent)).toBe('deny: rule_cap_exceeded');
    expect(result.structuredContent.token).toBeUndefined();
  });

  test('gets isError, with the cause, for unusable arguments', async () => {
    const result = await call('request_authorization', swap({ valueUsd: 5 }));
    expect(result.isError).toBe(true);
    expect(JSON.parse(result.content[0].text).error).toEqual({
      code: 'invalid_arguments',
      message: expect.stringContaining('Did you mean "value_usd"?'),
    });
    await expect(call('sign_anything', {})).rejects.toThrow('There is no tool "sign_anything"');
  });

  test('can use the other three tools', async () => {
    const check = await call('check_policy', swap({ value_usd: '500', chain_id: '1' }));
    expect(check.structuredContent.rules).toEqual([
      { id: 'swaps', effect: 'allow', matched: true },
    ]);
    const context = await call('get_context', {});
    expect(context.structuredContent.delegations).toMatchObject([{ id: CREDENTIAL_ID }]);
    const report = await call('verify_credential', { credential_id: CREDENTIAL_ID });
    expect(report.structuredContent).toMatchObject({
      valid: true,
      trusted: true,
      subject: agent.did,
    });
  });

  test('is told the limit of an oversized or deep call, and is served afterwards', async () => {
    const huge = { text: 'x'.repeat(3 * 1024 * 1024) };
    await expect(call('check_policy', swap({ params: huge }))).rejects.toThrow('limit of 1 MiB');
    const deep = JSON.parse(`${'{"a":'.repeat(100)}1${'}'.repeat(100)}`);
    await expect(call('check_policy', swap({ params: deep }))).rejects.toThrow('limit of 64');
    expect((await call('check_policy', swap())).structuredContent.decision).toBe('allow');
  });
});

test('the four tools are listed with schemas and annotations, in about 2,400 tokens', async () => {
  const { tools } = await (await connectMcp('http', { server, agent })).listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
    ['verify_credential', true],
    ['request_authorization', false],
    ['check_policy', true],
    ['get_context', true],
  ]);
  for (const tool of tools) expect(tool.outputSchema.type).toBe('object');
  // At about four characters a token.
  expect(JSON.stringify(tools).length).toBeLessThan(9700);
});

test('no schema has a list of types, which some models refuse', async () => {
  const { tools } = await (await connectMcp('http', { server, agent })).listTools();
  expect(JSON.stringify(tools)).not.toContain('"type":[');
  expect(tools[1].inputSchema.properties.chain_id).toEqual({
    anyOf: [{ type: 'number' }, { type: 'string' }],
  });
});

test.each(['2024-11-05', '2025-03-26', '2025-06-18', '2025-11-25'])(
  'revision %s is negotiated as asked, and served',
  async (protocolVersion) => {
    const headers = { ...bearer(agent.access_key), accept: 'application/json, text/event-stream' };
    const params = {
      protocolVersion,
      capabilities: {},
      clientInfo: { name: 'test', version: '1' },
    };
    const opened = await server.post(
      '/mcp',
      { jsonrpc: '2.0', id: 1, method: 'initialize', params },
      headers,
    );
    expect(opened.body.result.protocolVersion).toBe(protocolVersion);

    const reply = await server.post(
      '/mcp',
      { jsonrpc: '2.0', id: 'a', method: 'tools/call', params: THE_CALL },
      {
        ...headers,
        'mcp-session-id': opened.headers.get('mcp-session-id'),
        'mcp-protocol-version': protocolVersion,
      },
    );
    expect(reply.body).toMatchObject({
      id: 'a',
      result: { structuredContent: { decision: 'allow' } },
    });
  },
);

test.each(['sse', 'http'])('an unknown key cannot connect over %s', async (kind) => {
  const stranger = { access_key: 'tg_unknown' };
  await expect(connectMcp(kind, { server, agent: stranger })).rejects.toMatchObject({ code: 401 });
});
