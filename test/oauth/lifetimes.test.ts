// What time and settings do to a grant. The gateway's clock is moved forward.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { afterAuthentication, identify } from '../../dist/enclave/identity/authenticate.js';
import { tidy } from '../../dist/enclave/ledger/housekeeping.js';
import { sha256Hex } from '../../protocol/json.ts';
import { limits } from '../../protocol/limits.ts';
import { DAY, HOUR, MINUTE } from '../../protocol/time.ts';
import { scratchFolder } from '../support/cli.ts';
import { asGateway, openDatabase, withRowKey } from '../support/databases.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { eventually, serve } from '../support/server.ts';
import { approving, connectStock, HandClient, Provider, refusal } from './support.ts';

const shiftFile = join(scratchFolder(), 'shift');
let home, server, agent, client;

function shiftClock(milliseconds) {
  writeFileSync(`${shiftFile}.new`, String(milliseconds));
  renameSync(`${shiftFile}.new`, shiftFile);
}

beforeAll(async () => {
  shiftClock(0);
  home = await Home.create();
  const env = {
    NODE_OPTIONS: `--import=${new URL('../faults/clock-shift.js', import.meta.url)}`,
    CLOCK_SHIFT_FILE: shiftFile,
  };
  [server, agent] = await Promise.all([serve(home, { env }), home.agent()]);
  client = await HandClient.register(home, server);
});

beforeEach(() => shiftClock(0));

test.each(['Streamable HTTP', 'HTTP+SSE', '2026-07-28'])(
  "the stock client's session over %s outlives its access token",
  async (kind) => {
    const provider = new Provider();
    const mcp = await connectStock(kind, server.url, provider, approving(home, agent));
    const call = async () => {
      const result = await mcp.callTool({ name: 'request_authorization', arguments: swap() });
      return outcome(result.structuredContent);
    };
    expect(await call()).toBe('allow');
    const first = provider.tokens();

    shiftClock(2 * HOUR);
    expect(refusal(await client.call(first))).toMatch(/^401 access_token_expired/);
    expect(await call()).toBe('allow');
    const sids = (await home.records({ decision: 'allow', limit: 2 })).map(({ sid }) => sid);
    expect(new Set(sids).size).toBe(1);
  },
);

test('refreshes that overlap count as one, and one that follows the answer is a reuse', async () => {
  const first = await client.grant(agent);
  const parameters = {
    client_id: client.id,
    grant_type: 'refresh_token',
    refresh_token: first.refresh_token,
  };
  // On one pipe they overlap however slow the machine is.
  const refresh = () => home.enclave('oauth.token', { origin: server.url, parameters });
  const [one, other] = await Promise.all([refresh(), refresh()]);
  expect(other.tokens.access_token).toBe(one.tokens.access_token);
  expect((await home.records())[0]).toMatchObject({
    type: 'oauth_tokens',
    details: { grant_id: first.id, generation: 2, merged: true },
  });

  expect((await client.refresh(other.tokens)).status).toBe(200);
  expect(refusal(await client.refresh(one.tokens))).toMatch(/has been used before/);
});

test('the uses of a code never count as one', async () => {
  const { code } = await client.code(agent);
  const replies = await Promise.all([client.exchange(code), client.exchange(code)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 400]);
});

test('a request expires', async () => {
  shiftClock(-11 * MINUTE);
  const fromPage = (call, body) =>
    server.post(`/console/api/${call}`, body, { origin: server.url });
  const query = String(new URLSearchParams(client.parameters()));
  const { request, ticket } = (await fromPage('begin', { query, via: '' })).body;
  shiftClock(0);
  const approval = home.operator('oauth.approve', { request, agent: agent.name });
  await expect(approval).rejects.toThrow('This request has expired');
  expect(refusal(await fromPage('collect', { ticket }))).toMatch(/^409 consent_closed/);
});

test('a code and a refresh token expire', async () => {
  const [{ code }, tokens] = [await client.code(agent), await client.grant(agent)];
  shiftClock(6 * MINUTE);
  expect(refusal(await client.exchange(code))).toMatch(/^400 invalid_grant: The code has expired/);
  shiftClock(29 * DAY);
  const renewed = (await client.refresh(tokens)).body;
  shiftClock(60 * DAY);
  expect(refusal(await client.refresh(renewed))).toMatch(/The refresh token has expired/);
});

test('a call that is under way outlives its access token', async () => {
  const { id, access_token: token } = await client.grant(agent);
  await asGateway(home, 'oauth_access_tokens', 'update', { grant_id: id }, { expires_at: 0 });
  const reader = await withRowKey(home, (await openDatabase(home)).reader);
  const claim = { keyHash: sha256Hex(token), isAccessToken: true };
  await expect(identify(reader, claim)).rejects.toMatchObject({ code: 'access_token_expired' });
  expect(await identify(reader, afterAuthentication(claim))).toMatchObject({ sid: id });
});

test('an expired access token does not hide from a stream that its session has gone', async () => {
  const { id, access_token: token } = await client.grant(agent);
  const { sid } = await home.enclave('session.open', { transport: 'sse' }, { access_key: token });
  await asGateway(home, 'oauth_access_tokens', 'update', { grant_id: id }, { expires_at: 0 });
  const check = () => home.enclave('session.check', {}, { access_key: token, sid });
  await expect(check()).rejects.toMatchObject({ code: 'access_token_expired' });
  await home.operator('session.end', { sid });
  await expect(check()).rejects.toMatchObject({ code: 'session_unknown' });
});

test("a grant outlives the cap on its agent's sessions", async () => {
  const busy = await home.agent();
  const tokens = await client.grant(busy);
  const open = () => busy.call('session.open', { transport: 'http' });
  await Promise.all(Array.from({ length: limits.sessionsPerAgent + 1 }, open));
  expect((await client.call(tokens)).status).toBe(200);
});

test('the commands list and revoke grants', async () => {
  const { id, ...tokens } = await client.grant(agent);
  const { stdout } = await home.cli(['oauth', 'list', '--agent', agent.name]);
  expect(stdout).toMatch(
    new RegExp(`${id} +${agent.name} +Notes \\(unverified\\) +client.example +active`),
  );
  expect((await home.cli(['oauth', 'revoke', id, '--json'])).json.status).toBe('revoked');
  expect((await client.call(tokens)).status).toBe(401);
  await expect(home.operator('oauth.revoke', { grant_id: 'none' })).rejects.toThrow('no grant');
});

test("an agent's grants share its rate limit", async () => {
  const limited = await home.agent();
  const grants = [];
  for (let count = 0; count < 12; count++) grants.push(await client.grant(limited));
  home.writeConfig({ rate_limit: { per_second: 1 } });
  // Each token is used once, which a limit of its own would allow.
  const statuses = () => Promise.all(grants.map(async (each) => (await client.call(each)).status));
  await eventually(async () =>
    (await Promise.all([1, 2, 3, 4].map(() => server.tool(agent, 'get_context')))).map(
      ({ status }) => status,
    ),
  ).toContain(429);
  expect(await statuses()).toContain(429);
});

test('with OAuth off there is no endpoint, and no access token works', async () => {
  home.writeConfig({ rate_limit: { per_second: 1000 } });
  const fresh = await home.agent();
  const tokens = await client.grant(fresh);
  home.writeConfig({ oauth: { enabled: false } });
  await eventually(
    async () => (await server.request('/.well-known/oauth-authorization-server')).status,
  ).toBe(404);
  expect((await client.refresh(tokens)).status).toBe(404);
  expect(refusal(await client.call(tokens))).toMatch(/^401 unauthenticated/);
  const { headers } = await server.post('/mcp', {});
  expect(headers.get('www-authenticate')).toBe('Bearer realm="trust-gateway"');
  await eventually(() => client.begin().catch(({ message }) => message)).toMatch(/OAuth is off/);
});

test('expired grants are forgotten', async () => {
  const database = await openDatabase(home);
  const left = (table) => database.reader.all(`SELECT * FROM ${table}`);
  expect(await left('oauth_grants')).not.toEqual([]);
  await database.exclusively((sql) => tidy({ sql, now: Date.now() + 100 * DAY }));
  expect(await left('oauth_grants')).toEqual([]);
  expect(await left('oauth_access_tokens')).toEqual([]);
  expect(await left("sessions WHERE transport = 'oauth'")).toEqual([]);
});
