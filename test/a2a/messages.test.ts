import { beforeAll, describe, expect, test } from 'vitest';
import { AUDIENCE, Home, outcome, swap } from '../support/home.ts';
import { bearer, eventually, serve } from '../support/server.ts';
import {
  A2A_ON,
  calling,
  connect,
  DIALECTS,
  message,
  partOf,
  payloadsOf,
  wireMessage,
} from './support.ts';

let home, server, agent;

beforeAll(async () => {
  home = await Home.create({ config: A2A_ON });
  agent = await home.agent({ maxUsd: 1000 });
  server = await serve(home);
});

describe.each(DIALECTS)('the stock client of %s over %s', (version, binding) => {
  let client;
  beforeAll(async () => {
    client = await connect(server.url, agent, version, binding);
    expect([client.protocolVersion, client.transport.protocolName]).toEqual([version, binding]);
  });

  test('gets a token', async () => {
    const request = calling('request_authorization', swap(), { contextId: 'trading' });
    const reply = await client.sendMessage(request);
    expect(reply.contextId).toBe('trading');
    expect((await server.redeem(partOf(reply).token, AUDIENCE)).body.sub).toBe(agent.did);
  });

  test('gets a token by streaming', async () => {
    const stream = client.sendMessageStream(calling('request_authorization', swap()));
    const [{ value }, ...more] = await payloadsOf(stream);
    expect((await server.redeem(partOf(value).token, AUDIENCE)).status).toBe(200);
    expect(more).toEqual([]);
  });

  test('hears a denial as a result', async () => {
    const reply = await client.sendMessage(
      calling('request_authorization', swap({ value_usd: 2000 })),
    );
    expect(outcome(partOf(reply))).toBe('deny: delegation_cap_exceeded');
  });

  test('is told how to call a tool when it sends text', async () => {
    const reply = await client.sendMessage(message([{ text: 'May I swap?' }]));
    expect(partOf(reply, 'text')).toContain('{"tool": "get_context", "arguments": {}}');
    const { tools } = partOf(reply);
    expect(tools.map(({ name }) => name)).toEqual((await agent.call('tools.list')).tools);
    expect(tools[1].input_schema.required).toEqual(['action']);
  });

  test.each([
    [[{ data: { tool: 'swap' } }], 'There is no tool "swap". There are: verify_credential'],
    [[{ data: { tool: 'get_context', argument: {} } }], 'Did you mean "arguments"?'],
    [[{ data: { action: 'swap' } }], 'A data part is {"tool": NAME'],
    [[{ data: { tool: 'check_policy', arguments: {} } }], 'action: It is required.'],
    [[{ data: { tool: 'get_context' } }, { data: { tool: 'get_context' } }], 'one data part'],
    [[], 'Send a message with parts.'],
  ])('is told what is wrong with %j', async (parts, advice) => {
    const refusal = { name: 'RequestMalformedError', message: expect.stringContaining(advice) };
    await expect(client.sendMessage(message(parts))).rejects.toMatchObject(refusal);
    await expect(payloadsOf(client.sendMessageStream(message(parts)))).rejects.toMatchObject(
      refusal,
    );
  });

  test('is told that files are not read (3.1.1)', async () => {
    const parts = [{ data: { tool: 'get_context' } }, { url: 'https://files.example/a.pdf' }];
    await expect(client.sendMessage(message(parts))).rejects.toMatchObject({
      name: 'ContentTypeNotSupportedError',
    });
  });

  test('is refused push notifications', async () => {
    const listing = client.transport.listTaskPushNotificationConfig({ taskId: 'any' });
    await expect(listing).rejects.toMatchObject({ name: 'PushNotificationNotSupportedError' });
  });

  test('gets the extended card', async () => {
    const { skills } = await client.getAgentCard();
    expect(skills.map(({ id }) => id)).toContain('request_authorization');
  });
});

const CONTEXT = wireMessage([{ data: { tool: 'get_context' } }]);
const rpc = (method, params = CONTEXT) => ({ jsonrpc: '2.0', id: 7, method, params });
const post = (path, body, headers) =>
  server.post(path, body, { ...bearer(agent.access_key), ...headers });

test.each([
  ['1.0.1', 'SendMessage', undefined],
  ['', 'SendMessage', undefined],
  ['0.3.0', 'SendMessage', -32601],
  ['1.0', 'message/send', -32601],
  ['1.0', 'Nonsense', -32601],
  ['2.0', 'SendMessage', -32009],
])('version %j and the method %s give the error %s', async (version, method, code) => {
  const inHeader = await post('/a2a', rpc(method), { 'a2a-version': version });
  const inQuery = await post(`/a2a?A2A-Version=${version}`, rpc(method));
  for (const { status, body } of [inHeader, inQuery]) {
    expect([status, body.id, body.error?.code]).toEqual([200, 7, code]);
  }
});

test.each([
  ['0.3', '/a2a/rest/message:send'],
  ['1.0', '/a2a/rest/v1/message:send'],
])('version %s is not served at %s (3.6.2)', async (version, path) => {
  const { status, body } = await post(path, CONTEXT, { 'a2a-version': version });
  expect([status, (body.error ?? body).message]).toEqual([400, expect.stringContaining('/v1')]);
});

test("under version 1.0, a refusal's data is a list of typed details (9.5)", async () => {
  for (const key of [bearer('tg_unknown'), { authorization: '' }]) {
    const { body } = await post('/a2a', rpc('SendMessage'), { 'a2a-version': '1.0', ...key });
    expect(body.error.data).toEqual([
      {
        '@type': 'type.googleapis.com/google.rpc.ErrorInfo',
        reason: 'UNAUTHENTICATED',
        domain: 'trust-gateway',
      },
    ]);
  }
});

test.each([
  ['/a2a', rpc('ListTasks', {}), ({ result }) => result],
  ['/a2a/rest/tasks', undefined, (body) => body],
])('the last page from %s has an empty nextPageToken (3.1.4)', async (path, call, pageIn) => {
  const headers = bearer(agent.access_key);
  const { body } = await (call ? post(path, call) : server.request(path, { headers }));
  expect(pageIn(body)).toMatchObject({ tasks: [], nextPageToken: '' });
});

test('a method of the other version is called so', async () => {
  const { body } = await post('/a2a', rpc('message/send'), { 'a2a-version': '1.0' });
  expect(body.error.message).toContain('A2A 1.0 has no method "message/send"');
});

test.each([
  ['{', 400, -32700],
  [[rpc('SendMessage')], 400, -32600],
  [rpc('SendMessage', []), 200, -32602],
  [rpc('SendMessage', { message: { parts: [null] } }), 200, -32602],
  [rpc('SendMessage', { message: { parts: [{ text: 'No id.' }] } }), 200, -32602],
  [
    rpc('message/send', {
      message: { ...CONTEXT.message, role: 'user', parts: [{ kind: 'file' }] },
    }),
    200,
    -32602,
  ],
  [rpc('GetTask', {}), 200, -32602],
  [rpc('ListTasks', { pageSize: 0 }), 200, -32602],
  [rpc('ListTasks', { pageToken: '1' }), 200, -32602],
])('a malformed request is refused: %#', async (request, status, code) => {
  const { body, ...response } = await post('/a2a', request);
  expect([response.status, body.error.code]).toEqual([status, code]);
});

describe.each([
  ['/a2a', rpc('SendMessage'), ({ error }) => error.data.code],
  ['/a2a', rpc('SendStreamingMessage'), ({ error }) => error.data.code],
  ['/a2a/rest/message:send', CONTEXT, ({ error }) => error.details[0].reason.toLowerCase()],
  ['/a2a/rest/v1/message:stream', CONTEXT, ({ data }) => data.code],
])('as on every route, %s refuses (%#)', (path, request, codeIn) => {
  test.each([
    [{ authorization: '' }, 401, 'unauthenticated'],
    [bearer('tg_unknown'), 401, 'unauthenticated'],
    [{ 'request-signature': 'forged' }, 401, 'signature_invalid'],
    [{ 'content-encoding': 'gzip' }, 415, 'unsupported_media_type'],
  ])('%j', async (headers, status, code) => {
    const response = await post(path, request, headers);
    expect([response.status, codeIn(response.body)]).toEqual([status, code]);
    expect(response.headers.has('www-authenticate')).toBe(status === 401);
  });

  test('another origin', async () => {
    const { status, body } = await post(path, request, { origin: 'https://evil.example' });
    expect([status, body.error.code]).toEqual([403, 'origin_not_allowed']);
  });

  test('a body over the limit', async () => {
    const { status, body } = await post(path, { ...request, padding: 'x'.repeat(1 << 20) });
    expect([status, codeIn(body)]).toEqual([413, 'request_too_large']);
  });
});

test('the rate limit holds', async () => {
  home.writeConfig({ rate_limit: { per_second: 1 } });
  await eventually(async () => (await post('/a2a', rpc('SendMessage'))).body).toMatchObject({
    id: 7,
    error: { data: { code: 'rate_limited' } },
  });
});
