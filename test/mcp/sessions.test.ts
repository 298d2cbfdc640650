import { beforeAll, expect, test } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { runCli } from '../support/cli.ts';
import { AUDIENCE, Home, swap } from '../support/home.ts';
import { bearer, claimsOf, connectMcp, eventually, serve } from '../support/server.ts';

let home, server;
beforeAll(async () => {
  home = await Home.create();
  server = await serve(home);
});

async function tokenFrom(client) {
  const result = await client.callTool({ name: 'request_authorization', arguments: swap() });
  return result.structuredContent.token;
}

async function redemption(token) {
  const { status, body } = await server.redeem(token, AUDIENCE);
  return body.error?.message ?? status;
}

const ENDED = 'The token no longer holds: its session was ended.';

test('each MCP session has a sid of its own, and REST has one for the access key', async () => {
  const agent = await home.agent();
  const clients = await Promise.all(
    ['http', 'http', 'sse'].map((kind) => connectMcp(kind, { server, agent })),
  );
  const overRest = async () =>
    (await server.tool(agent, 'request_authorization', swap())).body.token;
  const mint = () => Promise.all([...clients.map(tokenFrom), overRest()]);

  const sids = (await mint()).map((token) => claimsOf(token).sid);
  expect(new Set(sids).size).toBe(4);
  expect((await mint()).map((token) => claimsOf(token).sid)).toEqual(sids);
});

test("the agent's DELETE fails that session's tokens, and no other's", async () => {
  const agent = await home.agent();
  const [ending, staying] = await Promise.all(
    [1, 2].map(() => connectMcp('http', { server, agent })),
  );
  const tokens = [await tokenFrom(ending), await tokenFrom(staying)];
  const { sessionId } = ending.transport;
  await ending.transport.terminateSession();

  expect(await Promise.all(tokens.map(redemption))).toEqual([ENDED, 200]);
  const again = await server.post(
    '/mcp',
    { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'get_context' } },
    { ...bearer(agent.access_key), 'mcp-session-id': sessionId },
  );
  expect([again.status, again.body.error.data.code]).toEqual([404, 'session_ended']);
});

test.each(['stdio', 'sse'])('a dropped %s connection leaves its tokens good', async (kind) => {
  const agent = await home.agent();
  const client = await connectMcp(kind, { home, server, agent });
  const token = await tokenFrom(client);
  await client.close();
  await eventually(() => home.operator('session.list', { agent: agent.name })).toHaveLength(1);
  expect(await redemption(token)).toBe(200);
});

test("an operator can end a session, also the access key's, which then gets another", async () => {
  const agent = await home.agent();
  const { token } = await agent.request();
  expect((await home.cli(['session', 'end', claimsOf(token).sid])).code).toBe(0);
  expect(await redemption(token)).toBe(ENDED);
  expect(await redemption((await agent.request()).token)).toBe(200);
});

test('rotating the access key ends every session', async () => {
  const agent = await home.agent();
  const client = await connectMcp('http', { server, agent });
  const tokens = [await tokenFrom(client), (await agent.request()).token];
  const rotated = await home.operator('agent.rotate', { agent: agent.name });

  expect(await Promise.all(tokens.map(redemption))).toEqual([ENDED, ENDED]);
  await expect(tokenFrom(client)).rejects.toMatchObject({ code: 401 });
  expect((await server.tool(rotated, 'request_authorization', swap())).body.decision).toBe('allow');
});

test("one agent can neither use nor end another's session", async () => {
  const [owner, other] = [await home.agent(), await home.agent()];
  const { sid } = await owner.call('session.open', { transport: 'http' });
  const unknown = { code: 'session_unknown' };
  await expect(other.call('get_context', {}, sid)).rejects.toMatchObject(unknown);
  await expect(other.call('session.close', { on_purpose: true }, sid)).rejects.toMatchObject(
    unknown,
  );

  const stream = await connectMcp('sse', { server, agent: owner });
  const { pathname, search } = stream.transport._endpoint;
  const ping = { jsonrpc: '2.0', id: 1, method: 'ping' };
  const posted = await server.post(pathname + search, ping, bearer(other.access_key));
  expect([posted.status, posted.body.error.data]).toEqual([404, unknown]);
});

test('at the cap the longest-idle session is dropped, and its tokens stay good', async () => {
  const agent = await home.agent();
  const open = async () => (await agent.call('session.open', { transport: 'http' })).sid;
  const pause = () => new Promise((resolve) => setTimeout(resolve, 120));
  const [busy, idle] = [await open(), await open()];
  const { token } = await agent.call('request_authorization', swap(), idle);
  await pause();
  await Promise.all(Array.from({ length: limits.sessionsPerAgent - 2 }, open));
  await agent.call('get_context', {}, busy);

  await open();
  await expect(agent.call('get_context', {}, idle)).rejects.toMatchObject({
    code: 'session_unknown',
  });
  expect((await agent.call('get_context', {}, busy)).agent.name).toBe(agent.name);
  expect(await redemption(token)).toBe(200);
});

test('over stdio, bad lines are answered, and so is a last call before the input ends', async () => {
  const agent = await home.agent();
  const call = { jsonrpc: '2.0', id: 3, method: 'tools/call', params: { name: 'get_context' } };
  const input = ['{"jsonrpc":"2.0","id":1,"method":"pi', '[2]', '', JSON.stringify(call)].join(
    '\r\n',
  );
  const env = { TRUST_GATEWAY_ACCESS_KEY: agent.access_key };
  const { code, stdout } = await home.cli(['serve', '--stdio'], { env, input });

  expect(code).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 1, error: { code: -32700, data: { code: 'invalid_json' } } },
    { error: { code: -32600 } },
    { id: 3, result: { structuredContent: { agent: { name: agent.name } } } },
  ]);
});

test.each([
  [{}, 'Set TRUST_GATEWAY_ACCESS_KEY'],
  [{ TRUST_GATEWAY_ACCESS_KEY: 'tg_unknown' }, 'access key is missing or unknown'],
])('stdio does not start without a known key (%j)', async (env, message) => {
  const run = await runCli(['serve', '--stdio', '--json', '--home', home.path], { env });
  expect(run).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
