// From discovery to the operator's answer.
import { beforeAll, describe, expect, test } from 'vitest';
import { Home } from '../support/home.ts';
import { bearer, eventually, serve } from '../support/server.ts';
import {
  approving,
  CALLBACK,
  connectStock,
  documentServer,
  HandClient,
  Provider,
  refusal,
} from './support.ts';

let home, server, agent, client, documents;

const failure = (call) => call.then(String, ({ code, message }) => `${code}: ${message}`);

beforeAll(async () => {
  documents = await documentServer();
  home = await Home.create({ config: { egress: documents.egress } });
  [server, agent] = await Promise.all([serve(home), home.agent()]);
  client = await HandClient.register(home, server);
});

test.each([
  ['/mcp', 'POST'],
  ['/sse', 'GET'],
])('a 401 from %s leads to the authorization server', async (path, method) => {
  const challenge = (await server.request(path, { method })).headers.get('www-authenticate');
  const metadata = `${server.url}/.well-known/oauth-protected-resource${path}`;
  expect(challenge).toBe(`Bearer realm="trust-gateway", resource_metadata="${metadata}"`);
  expect(await (await fetch(metadata)).json()).toMatchObject({
    resource: `${server.url}${path}`,
    authorization_servers: [server.url],
  });
  expect((await server.request('/.well-known/oauth-authorization-server')).body).toMatchObject({
    issuer: server.url,
    token_endpoint: `${server.url}/oauth/token`,
    code_challenge_methods_supported: ['S256'],
  });
});

test('the token endpoint takes only a form, which names its client once', async () => {
  const json = await server.post('/oauth/token', { grant_type: 'refresh_token' });
  expect(refusal(json)).toMatch(/^400 invalid_request: Send Content-Type/);

  const headers = { authorization: `Basic ${btoa('other:secret')}` };
  const twice = await client.refresh({ refresh_token: 'a' }, {}, { headers });
  expect(refusal(twice)).toMatch(/^400 invalid_request: .* again in the body/);
});

describe('registration', () => {
  test.each([
    [{ redirect_uris: undefined }, /invalid_client_metadata: redirect_uris: It is required/],
    [{ redirect_uris: ['http://client.example/'] }, /invalid_redirect_uri: .* must be https/],
    [{ redirect_uris: ['javascript:alert(1)'] }, /invalid_redirect_uri: .* must be https/],
    [{ redirect_uris: ['https:client.example/../x'] }, /invalid_redirect_uri: .* must be https/],
    [{ redirect_uris: [`${CALLBACK}#`] }, /invalid_redirect_uri: .* or fragment/],
    [{ redirect_uris: ['https://bank.example@client.example/'] }, /invalid_redirect_uri: .* user/],
    [{ redirect_uris: Array(200).fill(CALLBACK) }, /invalid_client_metadata: .* too long/],
    [{ client_name: 'Notes\u202e' }, /invalid_client_metadata: client_name: .* invisible/],
    [{ grant_types: ['client_credentials'] }, /invalid_client_metadata: .* authorization_code/],
    [{ token_endpoint_auth_method: 'private_key_jwt' }, /invalid_client_metadata: token_endpoint/],
  ])('refuses case %#', async (metadata, reason) => {
    const reply = await server.post('/oauth/register', { redirect_uris: [CALLBACK], ...metadata });
    expect(reply.status).toBe(400);
    expect(refusal(reply)).toMatch(reason);
  });

  test('refuses a large body before the enclave sees it', async () => {
    const reply = await server.post('/oauth/register', {
      redirect_uris: Array(9000).fill(CALLBACK),
    });
    expect(refusal(reply)).toMatch(/^413 invalid_request: The parameters are over the limit/);
  });
});

describe('an authorization request', () => {
  test.each([
    [{ client_id: 'unknown' }, /^401 invalid_client: .* not registered here/],
    [{ client_id: 'http://client.example/id.json' }, /^401 invalid_client/],
    [{ client_id: 'https://client.example/a/../id.json' }, /^401 invalid_client/],
    [{ redirect_uri: `${CALLBACK}/` }, /^400 invalid_redirect_uri: .* not one that this client/],
    [{ redirect_uri: 'https://client.example:8443/callback' }, /^400 invalid_redirect_uri/],
    [{ response_type: 'token' }, /^400 unsupported_response_type/],
    [{ code_challenge: '' }, /^400 invalid_request: code_challenge: It is required/],
    [{ code_challenge_method: 'plain' }, /^400 invalid_request: .* must be S256/],
    [{ resource: 'https://other.example/mcp' }, /^400 invalid_target: .* is not this gateway/],
  ])('with %j fails, and redirects nowhere', async (overrides, reason) => {
    const reply = await client.authorize(overrides);
    expect(refusal(reply)).toMatch(reason);
    expect(reply.headers.get('location')).toBeNull();
  });

  test('may leave out the one redirect URI that it registered (OAuth 2.1, 4.1.1)', async () => {
    const { request } = await client.begin({ redirect_uri: undefined });
    expect((await home.operator('oauth.show', { request })).redirect_uri).toBe(CALLBACK);
    const redirect_uris = [CALLBACK, `${CALLBACK}/2`];
    const undecided = await HandClient.register(home, server, { redirect_uris });
    expect(refusal(await undecided.authorize({ redirect_uri: '' }))).toMatch(
      /redirect_uri: It is required/,
    );
  });

  test('may not repeat a parameter', async () => {
    const reply = await server.request('/oauth/authorize?state=a&state=b');
    expect(refusal(reply)).toBe("400 invalid_request: The parameter 'state' is given twice.");
  });

  test('may choose its port on loopback, and nothing else', async () => {
    const redirect_uris = ['http://127.0.0.1:1234/done?app=1'];
    const native = await HandClient.register(home, server, { redirect_uris });
    const statusOf = async (uri) => (await native.authorize({ redirect_uri: uri })).status;
    expect(await statusOf('http://127.0.0.1:4321/done?app=1')).toBe(303);
    expect(await statusOf('http://127.0.0.1:4321/done?app=2')).toBe(400);
    expect(await statusOf('http://localhost:1234/done?app=1')).toBe(400);

    const { request } = await native.begin({ redirect_uri: redirect_uris[0] });
    expect((await home.cli(['oauth', 'show', request])).stdout).toContain('any program on that');
  });

  test('has no issuer that the host makes up', async () => {
    const args = { origin: 'https://other.example', parameters: client.parameters() };
    expect(await failure(home.enclave('oauth.begin', args))).toMatch(/needs public_url/);
  });
});

test('a stranger makes the gateway neither write nor fetch', async () => {
  const before = (await home.records()).length;
  const registered = await HandClient.register(home, server);
  for (const stranger of [registered, new HandClient(home, server, documents.publish())]) {
    expect((await stranger.authorize()).status).toBe(303);
    expect(await (await stranger.begin()).collect()).toBeUndefined();
    expect(refusal(await stranger.exchange('tgc_guess'))).toMatch(/code was not issued here/);
    expect((await stranger.post('/oauth/revoke', { token: 'guess' })).status).toBe(200);
  }
  expect(documents.fetched).toEqual([]);
  expect(await home.records()).toHaveLength(before);
  expect(home.database().prepare('SELECT * FROM oauth_grants').all()).toEqual([]);
});

describe('an answer', () => {
  test('by command reaches only the browser that asked, once, and is on record', async () => {
    const [{ request, id, collect }, twin] = [await client.begin(), await client.begin()];
    const shown = await home.cli(['oauth', 'show', request]);
    expect(shown.stdout).toMatch(/Notes\n.*unverified\n.*https:\/\/client.example\/callback/);
    const { json } = await home.cli(['oauth', 'approve', request, '--agent', agent.name, '--json']);
    expect(json).toMatchObject({ grant_id: id, agent: agent.name });

    expect(Object.fromEntries(new URL(await collect()).searchParams)).toEqual({
      code: expect.stringMatching(/^tgc_/),
      state: 'a b&c',
      iss: server.url,
    });
    expect(await twin.collect()).toBeUndefined();
    const asTicket = { ticket: request.replace('tgq_', 'tgt_') };
    expect(await failure(home.enclave('oauth.collect', asTicket))).toMatch(/did not begin/);
    expect(await failure(home.operator('oauth.deny', { request }))).toMatch(/answered already/);
    expect((await home.records())[0]).toMatchObject({
      operation: 'oauth.approve',
      details: { consent: { grant_id: id, agent: agent.did, redirect_uri: CALLBACK } },
    });
  });

  test('of no is final, and on record', async () => {
    const { request, id, collect } = await client.begin();
    expect((await home.cli(['oauth', 'deny', request])).code).toBe(0);
    expect(await collect()).toBe(
      `${CALLBACK}?error=access_denied&state=a+b%26c&iss=${encodeURIComponent(server.url)}`,
    );
    const approval = home.operator('oauth.approve', { request, agent: agent.name });
    expect(await failure(approval)).toMatch(/^consent_closed/);
    const [record] = await home.records();
    expect(record).toMatchObject({ operation: 'oauth.deny', details: { grant_id: id } });
  });

  test('needs a whole request and a live agent', async () => {
    const [{ request }, revoked] = [await client.begin(), await home.agent(null)];
    await home.operator('agent.revoke', { agent: revoked.name });
    const approve = (args) => failure(home.operator('oauth.approve', { request, ...args }));
    expect(await approve({ agent: revoked.name })).toMatch(/is revoked/);
    expect(await approve({ agent: 'nobody' })).toMatch(/^not_found/);
    expect(await approve({ agent: agent.name, request: request.slice(0, -4) })).toMatch(
      /Copy the whole/,
    );
  });
});

describe('a metadata document', () => {
  const show = async (url) => {
    const { request } = await new HandClient(home, server, url).begin();
    return home.operator('oauth.show', { request });
  };

  test('is fetched on record, and kept unless it says otherwise', async () => {
    const kept = documents.publish();
    expect((await show(kept)).client).toEqual({ name: 'Notes', document: kept });
    expect((await home.records())[0]).toMatchObject({ type: 'fetch', details: { urls: [kept] } });
    const unkept = documents.publish({}, { headers: { 'cache-control': 'no-store' } });
    for (const url of [kept, unkept, unkept]) await show(url);
    expect(documents.fetched).toEqual([kept, unkept, unkept].map((url) => new URL(url).pathname));
  });

  test.each([
    [{ client_id: 'https://other.example/id.json' }, {}, /client_id is not its own URL/],
    [{ redirect_uris: ['https://other.example/'] }, {}, /^invalid_redirect_uri/],
    [{ client_name: undefined }, {}, /client_name: It is required/],
    [{ token_endpoint_auth_method: 'private_key_jwt' }, {}, /must be none/],
    [{ logo_uri: 'x'.repeat(20_000) }, {}, /over the limit of 16384 bytes/],
    [{}, { body: '<html>' }, /not a JSON object/],
    [{}, { status: 302, headers: { location: '/client-0.json' } }, /answered 302/],
  ])('is refused in case %#', async (members, reply, reason) => {
    const { request, collect } = await new HandClient(
      home,
      server,
      documents.publish(members, reply),
    ).begin();
    const approval = home.operator('oauth.approve', { request, agent: agent.name });
    expect(await failure(approval)).toMatch(reason);
    expect(await collect()).toBeUndefined();
  });

  test('is subject to the egress rules, and to a limit', async () => {
    const unlisted = await documentServer();
    const url = unlisted.publish();
    expect(await failure(show(url))).toMatch(/^egress_refused/);
    for (let round = 0; round < 30; round++) await failure(show(url));
    expect(await failure(show(url))).toMatch(/^rate_limited: At most 30/);
    expect(unlisted.fetched).toEqual([]);
  });
});

test('under a public_url with a path, the stock client finds its way', async () => {
  const issuer = `${server.url}/trust`;
  home.writeConfig({ public_url: issuer });
  const read = async (path) => (await server.request(`/.well-known/oauth-${path}`)).body;
  await eventually(() => read('authorization-server/trust')).toMatchObject({ issuer });
  expect(await read('protected-resource/trust/mcp')).toMatchObject({ resource: `${issuer}/mcp` });
  const { headers } = await server.request('/trust/sse', { headers: bearer('tga_guess') });
  expect(headers.get('www-authenticate')).toContain(
    `resource_metadata="${issuer}/.well-known/oauth-protected-resource/sse", error="invalid_token"`,
  );
  const resource = `${issuer.replace('http', 'HTTP')}/mcp/`;
  const location = (await client.authorize({ resource })).headers.get('location');
  expect(location).toMatch(/:\d+\/trust\/console\/connect.*\?response_type=code/);

  await eventually(() => failure(client.begin())).toMatch(/^invalid_target/);
  const provider = new Provider({ method: 'client_secret_basic' });
  const mcp = await connectStock('2026-07-28', issuer, provider, approving(home, agent));
  const { structuredContent } = await mcp.callTool({ name: 'get_context', arguments: {} });
  expect(structuredContent.agent).toMatchObject({ did: agent.did });
});
