import { brotliCompressSync, gzipSync } from 'node:zlib';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { GatewayClient } from '../../src/client/index.ts';
import { outcomesOf, SECRET, setSecret, startApi } from '../support/api.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { connectMcp, eventually, serve } from '../support/server.ts';

const [api, open, node, unlisted] = await Promise.all([1, 2, 3, 4].map(() => startApi()));
let home, agent;

beforeAll(async () => {
  home = await Home.create({
    policy: {
      rules: [
        { id: 'all', effect: 'allow' },
        { id: 'admin', effect: 'deny', targets: [`${api.url}/admin`] },
        { id: 'keep', effect: 'deny', actions: ['call_api'], when: 'request.method == "DELETE"' },
      ],
    },
    config: {
      egress: { allow: [api.host, open.host, node.host] },
      chains: { 1: { rpc_url: node.url } },
    },
  });
  agent = await home.agent();
  await setSecret(home, 'key', api.url, { delivery: { as: 'header', header: 'X-Api-Key' } });
  await setSecret(home, 'sig', api.url, { delivery: { as: 'query', parameter: 'api_sig' } });
});
beforeEach(() => {
  for (const { requests } of [api, open]) requests.length = 0;
});

const call = (path, args) => agent.call('call_api', { url: `${api.url}${path}`, ...args });

function answered(handler, server = api) {
  server.routes['/route'] = handler;
  return agent.call('call_api', { url: `${server.url}/route` });
}

describe('an allowed call', () => {
  test('is made as it was weighed, after its decision is on record, and is audited', async () => {
    let recordsThen;
    api.routes['/b~'] = async (_, response) => {
      recordsThen = await home.records({ limit: 1 });
      response.writeHead(201, { 'x-id': ['1', '2'], 'set-cookie': 'session=1' }).end('mäde');
    };
    const args = { method: 'post', headers: { 'X-Trace': 7 }, body: { name: 'in-body' } };
    const result = await call('/a/../b%7e?q=1#part', args);

    expect(result.response).toEqual({
      status: 201,
      headers: { 'x-id': '1, 2', date: expect.any(String) },
      body: 'mäde',
    });
    expect(api.requests).toMatchObject([
      {
        method: 'POST',
        url: `/b~?q=1&api_sig=${encodeURIComponent(SECRET)}`,
        body: '{"name":"in-body"}',
        headers: { 'x-api-key': SECRET, 'x-trace': '7', 'content-type': 'application/json' },
      },
    ]);
    const { decision_id: id } = result;
    expect(recordsThen).toMatchObject([
      { decision_id: id, action: 'call_api', method: 'POST', target: `${api.url}/b~` },
    ]);
    const sizes = { requests: 1, request_bytes: 18, response_bytes: 5 };
    expect(await outcomesOf(home, result)).toEqual([
      { decision_id: id, status: 201, secrets: ['key', 'sig'], ...sizes },
    ]);
    expect(JSON.stringify(await home.records())).not.toContain('in-body');
  });

  test('works from a stock MCP client and from the typed client', async () => {
    const server = await serve(home);
    const mcp = await connectMcp('http', { server, agent });
    const args = { url: open.url, method: 'PUT', body: 'a=1', headers: { 'Content-Type': 'a/b' } };
    const { structuredContent } = await mcp.callTool({ name: 'call_api', arguments: args });
    const client = new GatewayClient({ url: server.url, accessKey: agent.access_key });
    for (const result of [structuredContent, await client.callApi(args)]) {
      expect(result).toMatchObject({ decision: 'allow', response: { status: 200, body: 'ok' } });
    }
    expect(open.requests[1]).toMatchObject({ body: 'a=1', headers: { 'content-type': 'a/b' } });
    await server.stop();
  });

  test('follows no redirect', async () => {
    const { response } = await answered(({ url }, it) =>
      it.writeHead(307, { location: `${open.url}${url}` }).end(),
    );
    expect(response).toMatchObject({
      status: 307,
      headers: { location: `${open.url}/route?api_sig=[redacted]` },
    });
    expect(open.requests).toEqual([]);
  });

  test.each([
    ['is cut off', (_, it) => it.destroy(), 'may have acted'],
    ['is too large', (_, it) => it.end(Buffer.alloc(2 << 20, 'a')), 'limit of 1 MiB'],
  ])('whose answer %s stays allowed, with a failure on record', async (_, handler, why) => {
    const result = await answered(handler);
    expect([result.decision, result.response]).toEqual(['allow', undefined]);
    expect(result.failure).toEqual({ code: 'fetch_failed', message: expect.stringContaining(why) });
    expect(result.failure.message).not.toContain('api_sig');
    expect(await outcomesOf(home, result)).toMatchObject([{ failure: 'fetch_failed' }]);
  });

  test('takes a 402 that is not x402 for an answer like any other', async () => {
    const result = await answered((_, it) => it.writeHead(402).end('{"error":"card_declined"}'));
    expect([result.response.status, result.payment]).toEqual([402, undefined]);
  });
});

describe('no request is made', () => {
  const hits = () => [api, node, unlisted].flatMap(({ requests }) => requests);

  test.each([
    ['a rule on the method', '/', { method: 'delete' }, 'denied_by_rule'],
    ['a rule on the path', '/x/../ADMIN/users', {}, 'denied_by_rule'],
    ['plain HTTP', '', { url: unlisted.url }, 'egress_refused'],
    ['a private address', '', { url: `https://${unlisted.host}` }, 'egress_refused'],
    ["a chain's node", '', { url: node.url }, 'egress_refused'],
    ["the secret's header", '/', { headers: { X_API_KEY: 'a' } }, 'reserved_for_secret'],
    ...['api_sig', 'API.SIG', 'api%5Fsig', 'api_sig[0]', 'a=1;api_sig'].map((name) => [
      `the secret's parameter as ${name}`,
      `/?${name}=a`,
      {},
      'reserved_for_secret',
    ]),
  ])('against %s, and the denial is on record', async (_, path, args, code) => {
    const result = await call(path, args);
    expect(outcome(result)).toBe(`deny: ${code}`);
    expect(await home.records({ limit: 1 })).toMatchObject([{ decision_id: result.decision_id }]);
    expect(hits()).toEqual([]);
  });

  test('beyond the delegation', async () => {
    const narrow = await home.agent({ actions: ['call_api'], targets: [open.url] });
    const result = await narrow.call('call_api', { url: api.url });
    expect([outcome(result), hits()]).toEqual(['deny: target_not_delegated', []]);
  });

  const HEADERS = `Host hOST Authorization Range If-Range Accept-Encoding accept_encoding
    Accept-Charset Connection Keep-Alive TE Upgrade Expect Transfer-Encoding Content-Length
    Proxy-Authorization X-HTTP-Method-Override X-Method-Override X-HTTP-Method Forwarded Via
    X-Forwarded-Host X.Forwarded.For X-Original-URL X-Rewrite-URL X-Real-IP X-PAYMENT
    Payment-Signature`.split(/\s+/);

  test.each([
    ...HEADERS.map((name) => [{ headers: { [name]: 'a' } }, `"${name}" cannot be set`]),
    [{ headers: { 'Host ': 'a' } }, 'not the name of a header'],
    [{ headers: { a: 'b\r\nHost: c' } }, 'no line break'],
    [{ headers: { a: 'b', A: 'c' } }, 'given twice'],
    [{ method: 'TRACE' }, 'not a method'],
    [{ method: 'connect' }, 'not a method'],
    [{ url: 'https://api.example/?%5Fmethod=DELETE' }, '_method'],
    [{ url: 'https://user@api.example/' }, 'user name'],
    [{ url: 'context:name' }, 'not a URL'],
    [{ body: 'a' }, 'A GET has none'],
    [{ method: 'POST', body: [2 ** 60] }, 'loses digits'],
  ])('with %j', async (args, why) => {
    const error = { code: 'invalid_arguments', message: expect.stringContaining(why) };
    await expect(call('/', args)).rejects.toMatchObject(error);
    expect(hits()).toEqual([]);
  });
});

test('check_policy and policy explain take the method, for call_api alone', async () => {
  const check = (method) =>
    agent.call('check_policy', { action: 'call_api', target: api.url, method });
  expect(outcome(await check('DELETE'))).toBe('deny: denied_by_rule');
  expect(outcome(await check(undefined))).toBe('allow');
  await expect(agent.call('check_policy', swap({ method: 'GET' }))).rejects.toThrow('call_api');

  const flags = ['--action', 'call_api', '--target', api.url, '--method', 'delete', '--json'];
  expect((await home.cli(['policy', 'explain', ...flags])).json.reasons[0].rule).toBe('keep');
});

describe('an echo of the secret', () => {
  test('is removed from headers and body, and the status text is not passed on', async () => {
    const { response } = await answered(({ headers, url }, it) =>
      it
        .writeHead(401, SECRET, { 'x-seen': btoa(`key ${SECRET}`) })
        .end(JSON.stringify({ key: headers['x-api-key'], url })),
    );
    expect(JSON.parse(response.body)).toEqual({
      key: '[redacted]',
      url: '/route?api_sig=[redacted]',
    });
    expect(response.headers['x-seen']).toContain('[redacted]');
    expect(JSON.stringify(response)).not.toContain('4471');
  });

  test('is removed from a long body, of which only the latest are kept for retries', async () => {
    const filler = '%41 '.repeat(5000);
    api.routes['/long'] = (_, it) => it.end(`${filler}${encodeURIComponent(SECRET)}`);
    const call = (key) =>
      agent.call('call_api', { url: `${api.url}/long`, idempotency_key: `long-${key}` });
    for (let key = 0; key <= 32; key++) {
      expect((await call(key)).response.body).toBe(`${filler}[redacted]`);
    }
    expect([(await call(0)).failure.code, (await call(1)).response.status]).toEqual([
      'outcome_unknown',
      200,
    ]);
  });

  const encoded = (coding, body) => (_, it) =>
    it.writeHead(200, { 'content-encoding': coding }).end(body);

  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('is removed from a body in %s, which was not asked for', async (coding, pack) => {
    const { response } = await answered(encoded(coding, pack(`is ${SECRET}`)));
    expect(response.body).toBe('is [redacted]');
    expect(api.requests[0].headers['accept-encoding']).toBe('identity');
  });

  test.each([
    ['UTF-16', encoded('identity', Buffer.from(SECRET, 'utf16le')), 'not UTF-8'],
    ['undeclared gzip', encoded('identity', gzipSync(SECRET)), 'not UTF-8'],
    ['an unknown coding', encoded('other', 'abc'), 'compressed'],
    ['gzip that unpacks to 8 MiB', encoded('gzip', gzipSync('a'.repeat(8 << 20))), '1 MiB'],
  ])('cannot hide in %s: the body is withheld', async (_, handler, why) => {
    expect(await answered(handler)).toMatchObject({
      response: { status: 200, body: '' },
      failure: { code: 'body_withheld', message: expect.stringContaining(why) },
    });
  });

  test('cannot come from an origin that has none, so bytes from there are passed on', async () => {
    const { response } = await answered((_, it) => it.end(Buffer.from([0, 255])), open);
    expect(response).toMatchObject({ body: 'AP8=', body_encoding: 'base64' });
  });
});

describe('an idempotency key', () => {
  const order = (key, changes) => ({
    url: `${api.url}/order`,
    method: 'POST',
    body: { n: 1 },
    idempotency_key: key,
    ...changes,
  });

  test('makes one call in a race, and then gives its answer again', async () => {
    const results = await Promise.all([1, 2, 3, 4].map(() => agent.call('call_api', order('a'))));
    const made = results.find(({ response }) => response);
    for (const { decision_id: id, response, failure } of results) {
      expect(id).toBe(made.decision_id);
      expect(response?.body ?? failure.code).toMatch(/^(ok|outcome_unknown)$/);
    }
    expect(await agent.call('call_api', order('a'))).toEqual(made);
    for (const changes of [{ body: { n: 2 } }, { method: 'PUT' }, { headers: { a: 'b' } }]) {
      const result = await agent.call('call_api', order('a', changes));
      expect(outcome(result)).toBe('deny: idempotency_conflict');
    }
    expect(api.requests).toHaveLength(1);
  });

  test('does not repeat a call whose enclave was killed', async () => {
    api.routes['/order'] = () => {};
    const server = await serve(home);
    const cutOff = server.tool(agent, 'call_api', order('b'));
    await eventually(() => api.requests).toHaveLength(1);
    process.kill(server.enclavePid, 'SIGKILL');
    expect((await cutOff).status).toBe(503);

    const retry = await agent.call('call_api', order('b'));
    expect(retry).toMatchObject({ decision: 'allow', failure: { code: 'outcome_unknown' } });
    expect(api.requests).toHaveLength(1);
  });
});
