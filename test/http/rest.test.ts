import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { beforeAll, describe, expect, test } from 'vitest';
import { GatewayClient } from '../../src/client/index.ts';
import { ALLOW_ALL, CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { bearer, claimsOf, connectMcp, eventually, serve } from '../support/server.ts';

const PUBLIC_URL = 'https://gateway.example.com/agents';
let home, server, agent;

beforeAll(async () => {
  const limits = [{ id: 'daily', per: 'agent', window: '24h', max_usd: 1_000_000 }];
  home = await Home.create({
    policy: { ...ALLOW_ALL, limits },
    config: { public_url: PUBLIC_URL },
  });
  agent = await home.agent();
  server = await serve(home);
});

async function withHeaders(path, headers) {
  const [response] = await once(httpRequest(`${server.url}${path}`, { headers }).end(), 'response');
  return [response.statusCode, JSON.parse(await text(response)).error?.code];
}

describe('results', () => {
  test('are bare, 200 for any decision, and match the OpenAPI document', async () => {
    const { body: api } = await server.request('/openapi.json');
    expect(api.servers).toEqual([{ url: PUBLIC_URL }]);
    const ajv = new Ajv2020({ allowUnionTypes: true });
    const calls = [
      ['request_authorization', swap(), { decision: 'allow' }],
      ['request_authorization', swap({ value_usd: 2_000_000 }), { decision: 'deny' }],
      ['check_policy', swap(), { budgets: [{ id: 'daily' }] }],
      ['get_context', {}, { agent: { name: agent.name } }],
      ['verify_credential', { credential: 'not one' }, { valid: false }],
    ];
    for (const [name, args, expected] of calls) {
      const { status, body } = await server.tool(agent, name, args);
      expect({ status, body }).toMatchObject({ status: 200, body: expected });
      const { requestBody, responses } = api.paths[`/v1/tools/${name}`].post;
      expect(ajv.validate(requestBody.content['application/json'].schema, args)).toBe(true);
      expect(ajv.validate(responses[200].content['application/json'].schema, body)).toBe(true);
    }
  });

  test('numbers may come as strings, and arguments left out as null', async () => {
    const args = swap({ value_usd: '500.00', chain_id: '1', target: null, params: null });
    const { body } = await server.tool(agent, 'request_authorization', args);
    expect(claimsOf(body.token)).toMatchObject({ max_usd: '500', chain_id: 1 });
  });

  test('reach the typed client, which throws only when there is no decision', async () => {
    const client = new GatewayClient({ url: server.url, accessKey: agent.access_key });
    expect((await client.requestAuthorization(swap())).token).toMatch(/^v4\.public\./);
    expect(outcome(await client.checkPolicy(swap({ value_usd: 2e6 })))).toBe(
      'deny: budget_exceeded',
    );
    expect((await client.getContext()).agent.did).toBe(agent.did);
    expect((await client.verifyCredential({ credential_id: agent.credentialId })).valid).toBe(true);

    const failure = (promise) => promise.catch(({ code }) => code);
    expect(await failure(client.checkPolicy(swap({ value_usd: -1 })))).toBe('invalid_arguments');
    expect(await failure(client.checkPolicy(swap({ value_usd: Number.NaN })))).toBe('invalid_json');
    const offline = new GatewayClient({
      url: server.url,
      accessKey: 'k',
      fetch: () => Promise.reject(),
    });
    expect(await failure(offline.getContext())).toBe('gateway_unreachable');
    expect(() => new GatewayClient({ url: 'http://example.com', accessKey: 'k' })).toThrow(
      'https://',
    );
  });
});

describe('bad input is refused by name, and charges nothing', () => {
  const raw = (member) =>
    JSON.stringify(swap({ value_usd: undefined })).replace(/}$/, `,${member}}`);
  const nested = (depth) => raw(`"params":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);
  const url = (target) => ({ action: 'buy', target, value_usd: 1 });

  test.each([
    ['a negative amount', swap({ value_usd: -5 }), 400, 'must not be negative'],
    ['a huge amount', swap({ value_usd: 1e30 }), 400, 'above the largest amount'],
    ['an infinite amount', raw('"value_usd":1e999'), 400, 'too large to represent'],
    ['a spelt-out amount', swap({ value_usd: 'five hundred' }), 400, 'is not an amount'],
    ['seven decimals', swap({ value_usd: 0.0000001 }), 400, 'more than six decimals'],
    ['a boolean amount', swap({ value_usd: true }), 400, 'value_usd: It must be a number'],
    ['a shortened address', swap({ target_contract: '0x1f98…F984' }), 400, 'is not an address'],
    ['a contract with no chain', swap({ chain_id: undefined }), 400, 'chain_id: It is required'],
    ['a fractional chain', swap({ chain_id: 1.5 }), 400, 'is not a chain id'],
    ['no target', { action: 'swap' }, 400, 'Give target_contract with chain_id, or target'],
    ['two targets', swap({ target: 'https://example.com' }), 400, 'not both'],
    ['a URL with a chain', { ...url('https://example.com'), chain_id: 1 }, 400, 'not both'],
    ['a context target', url('context:age'), 400, 'get_context only'],
    ['a URL with a user name', url('https://a.example@b.example'), 400, 'user name'],
    [
      'a URL that encoding makes long',
      url(`https://a.example/${'界'.repeat(300)}`),
      400,
      'longer than 2048',
    ],
    [
      'params of too many values',
      swap({ params: { a: Array(10_000).fill(0) } }),
      400,
      'limit of 10000 values',
    ],
    ['no action', { target_contract: CONTRACT, chain_id: 1 }, 400, 'action: It is required'],
    ['an invisible character', swap({ action: 'sw\u200bap' }), 400, 'invisible'],
    ['params that are a list', swap({ params: [] }), 400, 'params: It must be an object'],
    ['params that JSON rounds', raw('"params":{"wei":1000000000000000001}'), 400, 'as a string'],
    ['half a surrogate pair', raw('"params":{"a":"\\ud800"}'), 400, 'canonical JSON'],
    ['an id and a credential', swap({ credential_id: 'a', credential: {} }), 400, 'not both'],
    ['a list for a body', '[]', 400, 'It must be a mapping'],
    ['cut-off JSON', JSON.stringify(swap()).slice(0, -9), 400, 'malformed or cut off'],
    ['nesting of 65', nested(64), 400, 'limit of 64'],
    ['nesting of 100,000', nested(100_000), 400, 'limit of 64'],
    ['3 MiB', swap({ params: { a: 'x'.repeat(3 << 20) } }), 413, 'limit of 1 MiB'],
    [
      'what grows past a frame',
      raw(`"params":{"a":[${Array(200_000).fill('1e15')}]}`),
      413,
      'limit',
    ],
  ])('%s', async (_, body, status, message) => {
    const left = async () => (await agent.call('get_context')).budgets;
    const before = await left();
    const reply = await server.tool(agent, 'request_authorization', body);
    expect([reply.status, reply.body.error.message]).toEqual([
      status,
      expect.stringContaining(message),
    ]);
    expect(await left()).toEqual(before);
  });

  test('nesting of 64 is within the limit', async () => {
    const { body } = await server.tool(agent, 'check_policy', nested(63));
    expect(outcome(body)).toBe('deny: value_required');
  });

  test.each([
    ['keep-alive', 'content-length: 8388608', (body) => body],
    ['close', 'content-length: 8388608', (body) => body],
    ['close', 'transfer-encoding: chunked', (body) => `800000\r\n${body}\r\n0\r\n\r\n`],
  ])('a 413 reaches a client that sends it all first (%s, %s)', async (mode, framing, frame) => {
    const { host, port } = new URL(server.url);
    const socket = connect(Number(port), '127.0.0.1');
    const head = [
      'POST /v1/tools/check_policy HTTP/1.1',
      `host: ${host}`,
      `authorization: Bearer ${agent.access_key}`,
      `connection: ${mode}`,
      framing,
    ];
    await new Promise((resolve, reject) => {
      socket.on('error', reject);
      socket.write(`${head.join('\r\n')}\r\n\r\n${frame('x'.repeat(8 << 20))}`, resolve);
    });
    const [reply] = await once(socket, 'data');
    socket.destroy();
    expect(String(reply)).toMatch(/^HTTP\/1.1 413/);
  });
});

describe('requests', () => {
  const codeOf = ({ status, body }) => [status, body.error.data?.code ?? body.error.code];

  test('need a known access key', async () => {
    const none = await server.post('/v1/tools/get_context', {});
    expect(codeOf(none)).toEqual([401, 'unauthenticated']);
    expect(none.headers.get('www-authenticate')).toMatch(/^Bearer/);
    // The key is checked before the arguments.
    const unknown = await server.tool({ access_key: 'tg_unknown' }, 'check_policy', { a: 1 });
    expect(codeOf(unknown)).toEqual([401, 'unauthenticated']);
  });

  test('for what is not there get a JSON refusal', async () => {
    const key = bearer(agent.access_key);
    expect(codeOf(await server.tool(agent, 'agent.add'))).toEqual([404, 'unknown_tool']);
    expect(codeOf(await server.tool(agent, 'constructor'))).toEqual([404, 'unknown_tool']);
    expect(codeOf(await server.request('/nothing'))).toEqual([404, 'not_found']);
    expect(codeOf(await server.request('/mcp', { headers: key }))).toEqual([
      405,
      'method_not_allowed',
    ]);
    const asText = await server.post('/mcp', {}, { ...key, 'content-type': 'text/plain' });
    expect(codeOf(asText)).toEqual([415, 'unsupported_media_type']);
    const zipped = await server.post(
      '/v1/tools/get_context',
      {},
      { ...key, 'content-encoding': 'gzip' },
    );
    expect(codeOf(zipped)).toEqual([415, 'unsupported_media_type']);
  });

  test('pass under public_url and loopback at the bound port, and no other Host or Origin', async () => {
    const { port } = new URL(server.url);
    for (const headers of [
      { host: 'gateway.example.com', origin: 'https://gateway.example.com' },
      { host: `localhost:${port}`, origin: `http://localhost:${port}` },
    ]) {
      expect(await withHeaders('/agents/healthz', headers)).toEqual([200, undefined]);
    }
    for (const host of ['rebound.example', `rebound.example:${port}`, 'localhost:1']) {
      expect(await withHeaders('/healthz', { host })).toEqual([403, 'host_not_allowed']);
    }
    for (const origin of ['https://evil.example', 'http://localhost:1', 'null']) {
      expect(await withHeaders('/healthz', { origin })).toEqual([403, 'origin_not_allowed']);
    }
  });

  test("over SSE are pointed to public_url's path", async () => {
    const client = await connectMcp('sse', { server, agent });
    expect(client.transport._endpoint.pathname).toBe('/agents/messages');
  });

  test('for readiness and metrics need no key', async () => {
    const ready = await server.request('/readyz');
    expect(ready).toMatchObject({ status: 200, body: { ready: true, isolation: 'child-process' } });
    const { body } = await server.request('/metrics');
    expect(body).toMatch(/^trust_gateway_calls_total\{tool="check_policy",outcome="deny"} \d/m);
  });
});

test('the rate limit turns one agent away, charges it nothing, and spares the others', async () => {
  const limited = await Home.create({ config: { rate_limit: { per_second: 2 } } });
  const [noisy, quiet] = [await limited.agent(), await limited.agent()];
  const gateway = await serve(limited);
  const request = (caller) => gateway.tool(caller, 'request_authorization', swap());

  const replies = await Promise.all(Array.from({ length: 60 }, () => request(noisy)));
  const refused = replies.filter(({ status }) => status === 429);
  expect(refused[0].body.error).toMatchObject({
    code: 'rate_limited',
    message: expect.stringContaining('2 calls a second'),
  });
  expect(refused[0].headers.get('retry-after')).toBe('1');
  expect(60 - refused.length).toBeGreaterThanOrEqual(4);
  expect(await limited.records({ decision: 'allow' })).toHaveLength(60 - refused.length);

  expect((await request(quiet)).status).toBe(200);
  await eventually(async () => (await request(noisy)).status).toBe(200);
});

test("the principals' route leads to no other operation", async () => {
  const { status, body } = await server.post('/v1/principal/agent.add', { name: 'intruder' });
  expect([status, body.error.message]).toEqual([404, 'A principal has no such operation.']);
});
